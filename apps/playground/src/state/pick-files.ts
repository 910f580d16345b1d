/** A file that came in a folder has a path that starts with the folder's name. */
export interface PickedFile {
  readonly path: string;
  readonly file: File;
}

/** These are left out of a folder, as the command leaves them out. */
const IGNORED = /^(\.|node_modules$)/;

export function pickedIn(files: Iterable<File>): PickedFile[] {
  return [...files]
    .map((file) => ({ path: file.webkitRelativePath || file.name, file }))
    .filter(
      ({ path }) =>
        !path
          .split('/')
          .slice(1)
          .some((step) => IGNORED.test(step)),
    );
}

/** Lists what was dropped, with all that its folders hold. Call it before the event has ended. */
export async function droppedIn({ items }: DataTransfer): Promise<PickedFile[]> {
  const listings = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    return entry?.isDirectory ? filesUnder(entry) : pickedIn(file ? [file] : []);
  });
  return (await Promise.all(listings)).flat();
}

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((...ends) => (entry as FileSystemFileEntry).file(...ends));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A browser gives a long listing in parts, and an empty one at its end.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (entries.length === 0) return files;
    const listings = entries.filter(({ name }) => !IGNORED.test(name)).map(filesUnder);
    files.push(...(await Promise.all(listings)).flat());
  }
}
