import { exportSource } from '../../model/export-source.js';
import { optionsOf, setupOf } from '../../model/request.js';
import { save } from '../../state/download.js';
import { getState, setState, useSetup, useStore } from '../../state/store.js';
import { fileWorker } from '../../state/workers.js';
import { isReadOnly } from './source-view.js';

export function SourceTools({ onRevert }: { onRevert(): void }) {
  const report = useStore((state) => state.report);
  const wraps = useStore(({ wrapsSource }) => wrapsSource);
  const isEdited = useSetup().source !== undefined;
  const hint = isReadOnly(report)
    ? 'A saved report cannot be edited'
    : 'Edit it, and the views follow';
  return (
    <>
      {isEdited ? (
        <button type="button" className="quiet" onClick={onRevert}>
          Revert
        </button>
      ) : (
        <span className="muted aside">{hint}</span>
      )}
      <label className="switch">
        <input
          type="checkbox"
          checked={wraps}
          onChange={({ target }) => setState({ wrapsSource: target.checked })}
        />
        Wrap
      </label>
      <button
        type="button"
        title="Save a .srd file for Import in the Library painter"
        onClick={() => void saveSource()}
      >
        Save source
      </button>
    </>
  );
}

async function saveSource(): Promise<void> {
  const state = getState();
  const { report } = state;
  const encoding = optionsOf(state).encoding?.toString();
  const { value: original, error } = await fileWorker.run((engine) =>
    engine.sourceOf(report, encoding),
  );
  const source = setupOf(state).source ?? original;
  if (source !== undefined)
    save(`${report.name}.srd`, new Blob([exportSource(report.name, source)]));
  else if (error) setState({ refusals: [error] });
}
