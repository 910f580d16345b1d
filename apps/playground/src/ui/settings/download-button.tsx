import { counted, sizeText } from '../../model/words.js';
import { download } from '../../state/download.js';
import { type Download, setState, useStore } from '../../state/store.js';
import { Icon } from '../kit/icon.js';
import { Problem } from '../kit/problem.js';

/** One button starts and cancels, so that it keeps the keyboard's focus. */
export function DownloadButton({ output }: { output: string | undefined }) {
  const state = useStore((all) => all.download);
  const running = state?.stage === 'running' ? state : undefined;
  return (
    <>
      <button
        type="button"
        className={running ? 'wide' : 'wide primary'}
        disabled={!running && output === undefined}
        onClick={running?.cancel ?? (() => void download())}
      >
        <Icon name={running ? 'close' : 'download'} />
        <span>{running ? 'Cancel' : `Download ${output ?? ''}`}</span>
      </button>
      {running && (
        <div className="progress">
          <progress aria-label="Rows read" value={running.progress.fraction} />
          {counted(running.progress.rows, 'row')} read, {sizeText(running.progress.bytes)} written
        </div>
      )}
      <div className="result" role="status" aria-label="Download">
        {state && <Result state={state} />}
      </div>
    </>
  );
}

function Result({ state }: { state: Download }) {
  if (state.stage === 'running') return null;
  if (state.stage === 'cancelled') return 'Cancelled. Nothing was saved.';
  if (state.stage === 'failed') {
    return state.diagnostics.map((one, index) => <Problem key={index} diagnostic={one} brief />);
  }
  const warnings = state.diagnostics.filter(({ severity }) => severity === 'warning').length;
  return (
    <>
      Saved {state.name}, {sizeText(state.size)}.{' '}
      {warnings > 0 && (
        <button
          type="button"
          className="link"
          onClick={() => setState({ view: 'diagnostics', pane: 'report' })}
        >
          {counted(warnings, 'warning')}
        </button>
      )}
    </>
  );
}
