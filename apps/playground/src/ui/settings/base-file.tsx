import { useId } from 'react';
import { filesOnOffer } from '../../model/request.js';
import { type Base, hasExtension } from '../../model/workspace.js';
import { setBase } from '../../state/actions.js';
import { addFiles } from '../../state/add-files.js';
import { pickedIn } from '../../state/pick-files.js';
import { useChoices } from '../../state/store.js';
import { FileButton } from '../kit/file-button.js';

interface Props {
  label: string;
  base: Base;
  extensions: readonly string[];
}

/** Chooses the template or workbook, among the user's files or from disk. */
export function BaseFile({ label, base, extensions }: Props) {
  const id = useId();
  const files = filesOnOffer(useChoices()).filter((file) => hasExtension(file, extensions));

  async function take(picked: readonly File[]): Promise<void> {
    const [file] = await addFiles(pickedIn(picked));
    if (file) setBase({ ...base, file: file.name });
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="joined">
        <select
          id={id}
          value={base.file ?? ''}
          onChange={({ target }) => setBase({ ...base, file: target.value || undefined })}
        >
          <option value="">None</option>
          {files.map((file) => (
            <option key={file.id} value={file.name}>
              {file.name}
            </option>
          ))}
        </select>
        <FileButton takes="one" extensions={extensions} onPick={(picked) => void take(picked)}>
          Browse
        </FileButton>
      </div>
    </div>
  );
}
