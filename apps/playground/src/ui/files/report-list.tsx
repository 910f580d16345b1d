import type { KeyboardEvent, ReactNode } from 'react';
import { keyOf, type Report } from '../../model/workspace.js';
import { selectReport } from '../../state/actions.js';
import { useStore } from '../../state/store.js';

export interface Description {
  readonly title?: string;
  /** This stands at the end of the line. */
  readonly aside: ReactNode;
  readonly tip?: string;
}

interface Props {
  reports: readonly Report[];
  describe(report: Report): Description | undefined;
}

/**
 * The list is one stop for the Tab key, since a library may have hundreds of reports. The arrow
 * keys move within it.
 */
export function ReportList({ reports, describe }: Props) {
  const current = useStore(({ report }) => report);
  const stop = reports.includes(current) ? current : reports[0];
  return (
    <div className="report-list" onKeyDown={moveFocus}>
      {reports.map((report) => {
        const facts = describe(report);
        return (
          <button
            key={keyOf(report)}
            type="button"
            ref={report === current ? bringIntoView : undefined}
            title={facts?.tip ?? report.name}
            aria-current={report === current}
            tabIndex={report === stop ? 0 : -1}
            onClick={() => selectReport(report)}
          >
            <span>{facts?.title ?? report.name}</span>
            {facts?.aside}
          </button>
        );
      })}
    </div>
  );
}

function bringIntoView(button: HTMLElement | null): void {
  button?.scrollIntoView({ block: 'nearest' });
}

function moveFocus(event: KeyboardEvent): void {
  const { key, target } = event;
  if (key !== 'ArrowDown' && key !== 'ArrowUp') return;
  event.preventDefault();
  const { nextElementSibling, previousElementSibling } = target as HTMLElement;
  const next = key === 'ArrowDown' ? nextElementSibling : previousElementSibling;
  (next as HTMLElement | null)?.focus();
}
