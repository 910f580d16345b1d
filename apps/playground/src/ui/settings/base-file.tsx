import { useId } from 'react';
import { hasExtension } from '../../model/workspace.js';
import { setDestination } from '../../state/actions.js';
import { addFiles } from '../../state/open-files.js';
import { useStore } from '../../state/store.js';
import { FileButton } from '../kit/file-button.js';

/** Chooses the template or workbook, among the user's files or from disk. */
export function BaseFile({ label, extensions }: { label: string; extensions: readonly string[] }) {
  const id = useId();
  const base = useStore(({ destination }) => destination.base);
  const files = useStore((state) => state.files).filter(
    (file) => file.origin === 'own' && hasExtension(file, extensions),
  );

  async function take(picked: readonly File[]): Promise<void> {
    const [file] = await addFiles(picked);
    if (file) setDestination({ base: file.name });
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="joined">
        <select
          id={id}
          value={base ?? ''}
          onChange={({ target }) => setDestination({ base: target.value })}
        >
          <option value="">None</option>
          {files.map((file) => (
            <option key={file.id} value={file.name}>
              {file.name}
            </option>
          ))}
        </select>
        <FileButton extensions={extensions} onPick={(picked) => void take(picked)}>
          Browse
        </FileButton>
      </div>
    </div>
  );
}
