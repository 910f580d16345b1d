import type { Status } from '../../engine/survey.js';
import { keyOf, type Report } from '../../model/workspace.js';
import { useStore } from '../../state/store.js';
import type { Description } from './report-list.js';

/** The words are those of `dw2doc inspect`. */
export const MEANINGS: Readonly<Record<Status['status'], string>> = {
  ready: 'Converts with nothing missing',
  partial: 'Converts, but something is missing or unsupported',
  fails: 'Does not convert',
};

/** Gives a function that describes a report by its status. */
export function useStatusOf(): (report: Report) => Description {
  const statuses = useStore((state) => state.statuses);
  return (report) => {
    const found = statuses[keyOf(report)];
    if (!found) return { aside: <small aria-hidden="true">…</small> };
    const { status, style, reasons } = found;
    return {
      aside: <small className={`status ${status}`}>{status}</small>,
      tip: [`${report.name} ${style && `(${style})`}`, `${MEANINGS[status]}.`, ...reasons].join(
        '\n',
      ),
    };
  };
}
