import { counted, sizeText } from '../../model/words.js';
import { folderOf, type HeldFile, rootOf } from '../../model/workspace.js';
import { removeFiles } from '../../state/add-files.js';
import { useStore } from '../../state/store.js';
import { Icon, IconButton } from '../kit/icon.js';

/** A longer list starts folded, to leave room for the reports. */
const MAX_UNFOLDED = 5;

/** Lists what the user has opened. A folder is one line. */
export function FileList() {
  const roots = new Map<string, HeldFile[]>();
  for (const file of useStore(({ files }) => files)) {
    if (file.origin !== 'own') continue;
    const members = roots.get(rootOf(file.name)) ?? [];
    members.push(file);
    roots.set(rootOf(file.name), members);
  }
  const lines = [...roots].map(([name, files]) => <Line key={name} name={name} files={files} />);
  if (lines.length <= MAX_UNFOLDED) return lines;
  return (
    <details className="group">
      <summary>{counted(lines.length, 'file')}</summary>
      {lines}
    </details>
  );
}

function Line({ name, files }: { name: string; files: readonly HeldFile[] }) {
  const isFolder = files.some((file) => folderOf(file.name) !== '');
  const size = isFolder ? counted(files.length, 'file') : sizeText(files[0]?.blob.size ?? 0);
  const remove = () => removeFiles((file) => files.includes(file));
  return (
    <div className="own-file" title={name}>
      <Icon name={isFolder ? 'folder' : 'file'} />
      <span>{name}</span>
      <small>{size}</small>
      <IconButton icon="close" label={`Remove ${name}`} onClick={remove} />
    </div>
  );
}
