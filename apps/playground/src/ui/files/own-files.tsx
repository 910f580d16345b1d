import { useState } from 'react';
import { applicationOf, libraryKeyOf } from '../../model/application.js';
import { groupsOf } from '../../model/file-groups.js';
import { keyOf, type Report } from '../../model/workspace.js';
import { useStore } from '../../state/store.js';
import { DownloadAll } from './download-all.js';
import { FileList } from './file-list.js';
import { ReportList } from './report-list.js';
import { MEANINGS, useStatusOf } from './status.js';

export function OwnFiles() {
  const hasFiles = useStore(({ files }) => files.some(({ origin }) => origin === 'own'));
  const isOpening = useStore((state) => state.isOpening);
  const reports = useStore((state) => state.reports).filter(({ file }) => file.origin === 'own');
  return (
    <section aria-label="Your files" aria-busy={isOpening}>
      <h2>Your files</h2>
      {isOpening && <p className="invitation">Reading…</p>}
      {!hasFiles && !isOpening && (
        <p className="invitation">
          Drop your application's folder here, or a <code>.pbl</code>, <code>.srd</code> or{' '}
          <code>.psr</code>. Nothing leaves this machine.
        </p>
      )}
      {hasFiles && <FileList />}
      {reports.length > 1 ? <Searchable reports={reports} /> : <ByLibrary reports={reports} />}
    </section>
  );
}

function Searchable({ reports }: { reports: readonly Report[] }) {
  const statuses = useStore((state) => state.statuses);
  const [search, setSearch] = useState('');
  const [only, setOnly] = useState<string>();
  const words = search.toLowerCase().split(/\s+/);
  const statusOf = (report: Report) => statuses[keyOf(report)];
  const matching = reports.filter((report) => {
    const { status, style, reasons = [] } = statusOf(report) ?? {};
    const text = [report.name, report.file.name, status, style, ...reasons].join(' ').toLowerCase();
    return words.every((word) => text.includes(word));
  });
  const withStatus = (status: string) => matching.filter((one) => statusOf(one)?.status === status);
  const shown = only ? withStatus(only) : matching;
  return (
    <>
      <div className="finder">
        <input
          type="search"
          aria-label="Search reports"
          placeholder={`Search ${reports.length} reports`}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <div className="tally" role="group" aria-label="Statuses">
          {Object.entries(MEANINGS).map(([status, meaning]) => (
            <button
              key={status}
              type="button"
              className={`status ${status}`}
              title={meaning}
              aria-pressed={status === only}
              onClick={() => setOnly(status === only ? undefined : status)}
            >
              {withStatus(status).length} {status === 'fails' ? 'fail' : status}
            </button>
          ))}
        </div>
        <DownloadAll reports={shown} isAll={shown.length === reports.length} />
      </div>
      {shown.length === 0 && <p className="empty">No report matches.</p>}
      <ByLibrary reports={shown} />
    </>
  );
}

/** Lists reports under their libraries, in the order of the library list. */
function ByLibrary({ reports }: { reports: readonly Report[] }) {
  const { libraries } = useStore((state) => applicationOf(groupsOf('own', state).resources));
  const statusOf = useStatusOf();
  const groups = new Map<string, Report[]>();
  for (const report of reports) {
    const name = libraries.get(libraryKeyOf(report.file))?.name ?? '';
    groups.set(name, [...(groups.get(name) ?? []), report]);
  }
  return [...groups].map(([name, members]) =>
    name === '' ? (
      <ReportList key={name} reports={members} describe={statusOf} />
    ) : (
      <details key={name} className="group" open>
        <summary title={name}>
          <span>{name.split('/').at(-1)}</span> <small>{members.length}</small>
        </summary>
        <ReportList reports={members} describe={statusOf} />
      </details>
    ),
  );
}
