import { zipSync } from 'fflate';
import { removeFiles } from '../../state/add-files.js';
import { save } from '../../state/download.js';
import { getState, useStore } from '../../state/store.js';
import { IconButton } from '../kit/icon.js';
import { ReportList } from './report-list.js';
import { useStatusOf } from './status.js';

/** Lists the reports of the link that was last opened. */
export function LinkedFiles() {
  const reports = useStore((state) => state.reports).filter(({ file }) => file.origin === 'link');
  const statusOf = useStatusOf();
  if (reports.length === 0) return null;
  return (
    <section aria-label="From a link">
      <div className="heading">
        <h2>From a link</h2>
        <IconButton icon="download" label="Save the link's files" onClick={() => void saveAll()} />
        <IconButton
          icon="close"
          label="Remove the link's files"
          onClick={() => removeFiles(({ origin }) => origin === 'link')}
        />
      </div>
      <ReportList reports={reports} describe={statusOf} />
    </section>
  );
}

async function saveAll(): Promise<void> {
  const entries = getState()
    .files.filter(({ origin }) => origin === 'link')
    .map(async ({ name, blob }) => [name, new Uint8Array(await blob.arrayBuffer())] as const);
  const zip = zipSync(Object.fromEntries(await Promise.all(entries)));
  save('linked-files.zip', new Blob([zip as Uint8Array<ArrayBuffer>]));
}
