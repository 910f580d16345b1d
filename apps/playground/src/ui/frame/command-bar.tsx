import { commandLine } from '../../model/command-line.js';
import type { Request } from '../../model/request.js';
import { useRequest, useStore } from '../../state/store.js';
import { CopyField } from '../kit/copy-field.js';

const SHELL = navigator.userAgent.includes('Windows') ? 'powershell' : 'posix';

export function CommandBar() {
  const request = useRequest();
  const plugins = useStore((state) => state.plugins).map(({ main }) => main);
  return (
    <footer className="command-bar">
      <label htmlFor="command">Command</label>
      <CopyField id="command" text={commandLine(request, SHELL, plugins)}>
        <span className="muted">{reminderFor(request)}</span>
      </CopyField>
    </footer>
  );
}

function reminderFor({ report, source, edits, editedRows }: Request): string | undefined {
  if (report.file.origin === 'link') return "Save the link's files first";
  const isEdited = source !== undefined || edits.length > 0 || editedRows !== undefined;
  return isEdited ? 'Save what you edited first' : undefined;
}
