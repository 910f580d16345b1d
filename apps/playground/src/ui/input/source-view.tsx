import { useEffect, useState } from 'react';
import { diagnosticOf, type Outcome } from '../../engine/outcome.js';
import { hasExtension, type Report } from '../../model/workspace.js';
import { changeSetup } from '../../state/actions.js';
import { useSetup } from '../../state/store.js';
import { fileWorker } from '../../state/workers.js';
import { Problem } from '../kit/problem.js';
import { SourceEditor } from './source-editor.js';

/**
 * A saved report holds rows and nested reports beside its source, which would not fit an edited
 * one.
 */
export function isReadOnly({ file }: Report): boolean {
  return hasExtension(file, ['.psr']);
}

/** It reads the source once, so it needs a new key for another report or encoding. */
export function SourceView({ report, encoding }: { report: Report; encoding?: string }) {
  const { source: edited } = useSetup();
  const [original, setOriginal] = useState<Outcome<string | undefined>>();
  useEffect(() => {
    fileWorker
      .run((engine) => engine.sourceOf(report, encoding))
      .then(setOriginal, (error: unknown) => setOriginal({ error: diagnosticOf(error) }));
  }, []);

  if (!original) return null;
  const text = edited ?? original.value;
  if (text !== undefined) {
    const onChange = isReadOnly(report) ? undefined : (source: string) => changeSetup({ source });
    return <SourceEditor text={text} onChange={onChange} />;
  }
  if (original.error) return <Problem diagnostic={original.error} />;
  return <p className="empty">This kind of file has no source to show.</p>;
}
