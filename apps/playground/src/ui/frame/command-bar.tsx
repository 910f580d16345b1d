import { useRef, useState } from 'react';
import { commandLine } from '../../model/command-line.js';
import { requestFor } from '../../model/request.js';
import { useStore } from '../../state/store.js';
import { Icon } from '../kit/icon.js';

const SHELL = navigator.userAgent.includes('Windows') ? 'powershell' : 'posix';

export function CommandBar() {
  const command = useStore((state) => commandLine(requestFor(state), state.capabilities, SHELL));
  const isEdited = useStore((state) => {
    const { source, edits } = requestFor(state);
    return source !== undefined || Object.keys(edits).length > 0;
  });
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(command);
      setCopied(command);
    } catch {
      // Over plain HTTP a page has no clipboard, but the user can still copy a selection.
      field.current?.select();
    }
  }

  return (
    <footer className="command-bar">
      <label htmlFor="command">Command</label>
      <input ref={field} id="command" readOnly value={command} />
      {isEdited && <span className="muted">Save what you edited first</span>}
      <button type="button" className="quiet" onClick={() => void copy()}>
        <Icon name={copied === command ? 'done' : 'copy'} />
        <span aria-live="polite">{copied === command ? 'Copied' : 'Copy'}</span>
      </button>
    </footer>
  );
}
