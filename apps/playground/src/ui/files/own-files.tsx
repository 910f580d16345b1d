import { sizeText } from '../../model/words.js';
import { hasExtension, type HeldFile } from '../../model/workspace.js';
import { removeFile } from '../../state/open-files.js';
import { useStore } from '../../state/store.js';
import { IconButton } from '../kit/icon.js';
import { ReportList } from './report-list.js';

export function OwnFiles() {
  const own = useStore(({ files }) => files).filter(({ origin }) => origin === 'own');
  return (
    <>
      <h2>Your files</h2>
      {own.length === 0 && (
        <p className="invitation">
          Drop a <code>.srd</code>, <code>.pbl</code> or <code>.psr</code> here, with its rows,
          pictures and templates. Nothing leaves this machine.
        </p>
      )}
      {own.map((file) => (
        <OwnFile key={file.id} file={file} />
      ))}
    </>
  );
}

function OwnFile({ file }: { file: HeldFile }) {
  const reports = useStore((state) => state.reports).filter((report) => report.file === file);
  const isLibrary = useStore((state) => hasExtension(file, state.capabilities.libraryExtensions));
  const isReport = reports.length > 0 && !isLibrary;
  const size = sizeText(file.blob.size);
  return (
    <>
      <div className="own-file">
        {isReport ? (
          <ReportList reports={reports} describe={() => ({ title: file.name, style: size })} />
        ) : (
          <p title={file.name}>
            <span>{file.name}</span>
            <small>{size}</small>
          </p>
        )}
        <IconButton icon="close" label={`Remove ${file.name}`} onClick={() => removeFile(file)} />
      </div>
      {isLibrary && (
        <div className="library">
          <ReportList reports={reports} />
        </div>
      )}
    </>
  );
}
