import { useEffect, useState } from 'react';
import { attempt, type Outcome } from '../../engine/outcome.js';
import { type Link, MAX_LINK_LENGTH } from '../../model/link.js';
import { counted, sizeText } from '../../model/words.js';
import { makeLink } from '../../state/links.js';
import { useStore } from '../../state/store.js';
import { startWorker } from '../../state/workers.js';
import { CopyField } from '../kit/copy-field.js';
import { Dialog } from '../kit/dialog.js';
import { Problem } from '../kit/problem.js';

const IS_LOCAL = ['127.0.0.1', 'localhost'].includes(location.hostname);

export function ShareDialog({ onClose }: { onClose(): void }) {
  const [made, setMade] = useState<Outcome<{ url: string; link: Link }>>();
  useEffect(() => {
    const worker = startWorker();
    let isWanted = true;
    void attempt(() => makeLink(worker)).then((outcome) => isWanted && setMade(outcome));
    return () => {
      isWanted = false;
      worker.stop();
    };
  }, []);
  return (
    <Dialog title="Share this report" onClose={onClose}>
      {!made && <p className="muted">Finding the files that it uses…</p>}
      {made?.error && <Problem diagnostic={made.error} />}
      {made?.value && <Shared {...made.value} />}
    </Dialog>
  );
}

function Shared({ url, link }: { url: string; link: Link }) {
  const hasPlugins = useStore(({ plugins }) => plugins.length > 0);
  const fits = url.length <= MAX_LINK_LENGTH;
  const { editedRows, forgotten = [] } = link.setup;
  return (
    <>
      {fits ? (
        <>
          <div className="joined share">
            <label htmlFor="link">Link</label>
            <CopyField id="link" text={url} />
          </div>
          <p>
            Nothing is uploaded. The link itself holds these, and anyone who has it can read them:
          </p>
        </>
      ) : (
        <p role="alert">
          This report is too large for a link: it needs {counted(url.length, 'character')}, and a
          link may have {MAX_LINK_LENGTH.toLocaleString('en-US')}. Choose made-up rows, remove its
          pictures or template, or send these files instead:
        </p>
      )}
      <ul aria-label="In the link">
        {link.files.map(({ name, content }) => (
          <li key={name}>
            {name} <small>{content === undefined ? 'example' : sizeText(content.length)}</small>
          </li>
        ))}
        {editedRows && <li>{counted(editedRows.rows.length, 'edited row')}</li>}
        <li>The report's settings, arguments and global variables</li>
      </ul>
      {forgotten.length > 0 && <p className="muted">The password settings are left out.</p>}
      {hasPlugins && <p className="muted">Plugins are left out.</p>}
      {fits && IS_LOCAL && (
        <p className="muted">
          On another machine, the link opens while <code>dw2doc playground</code> runs there.
        </p>
      )}
    </>
  );
}
