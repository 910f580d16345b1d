import { counted } from '../../model/words.js';
import type { Report } from '../../model/workspace.js';
import { downloadAll } from '../../state/download-all.js';
import { useStore } from '../../state/store.js';
import { Icon } from '../kit/icon.js';

/** Downloads the reports that the search has left, as one zip. */
export function DownloadAll({ reports, isAll }: { reports: readonly Report[]; isAll: boolean }) {
  const state = useStore((all) => all.downloadAll);
  const format = useStore((all) => all.format).toUpperCase();
  const running = state?.stage === 'running' ? state : undefined;
  const offer = `Download ${isAll ? 'all' : `these ${reports.length}`} as ${format}`;
  return (
    <>
      <button
        type="button"
        disabled={!running && reports.length === 0}
        onClick={running?.cancel ?? (() => void downloadAll(reports))}
      >
        <Icon name={running ? 'close' : 'download'} />
        <span>{running ? `Cancel (${running.done} of ${running.of})` : offer}</span>
      </button>
      {running && <progress aria-label="Reports written" value={running.done} max={running.of} />}
      <p className="muted" role="status" aria-label="Download of all">
        {state?.stage === 'done' &&
          [
            `Saved ${counted(state.written, 'document')} in ${state.name}.`,
            state.madeUp > 0 && `Made-up rows: ${state.madeUp}.`,
            state.warned > 0 && `With warnings: ${state.warned}.`,
            state.failed > 0 && `Failed: ${state.failed}.`,
            state.madeUp + state.warned + state.failed > 0 && 'Its messages.txt says which.',
          ]
            .filter(Boolean)
            .join(' ')}
      </p>
    </>
  );
}
