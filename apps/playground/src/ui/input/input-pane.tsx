import { useState } from 'react';
import { keyOf } from '../../model/workspace.js';
import { changeSetup } from '../../state/actions.js';
import { setState, useOptions, useStore } from '../../state/store.js';
import { Tabs } from '../kit/tabs.js';
import { RowsChoice } from './rows-choice.js';
import { RowsView } from './rows-view.js';
import { SourceTools } from './source-tools.js';
import { SourceView } from './source-view.js';

export function InputPane() {
  const view = useStore(({ inputView }) => inputView);
  const report = useStore((state) => state.report);
  const encoding = useOptions().encoding?.toString();
  const [reverts, setReverts] = useState(0);

  function revert(): void {
    changeSetup({ source: undefined });
    setReverts(reverts + 1);
  }

  return (
    <Tabs
      label="Input"
      tabs={{ source: 'Source', rows: 'Rows' }}
      selected={view}
      onSelect={(inputView) => setState({ inputView })}
      tools={view === 'source' ? <SourceTools onRevert={revert} /> : <RowsChoice />}
    >
      {/* Hidden rather than removed, to keep its undo history. */}
      <div className="fill" hidden={view !== 'source'}>
        <SourceView
          key={[keyOf(report), report.file.id, encoding, reverts].join()}
          report={report}
          encoding={encoding}
        />
      </div>
      {view === 'rows' && <RowsView key={keyOf(report)} />}
    </Tabs>
  );
}
