import type { Capabilities } from './capabilities.js';
import { hasExtension, type HeldFile, type Origin, stemOf } from './workspace.js';

/** These are the files of one origin, by what they are for. */
export interface FileGroups {
  /** Nested reports, functions, pictures and fonts are found among these. */
  readonly resources: readonly HeldFile[];
  /** Each has the rows of the DataWindow that it is named after. Of two, the first is used. */
  readonly dataFiles: readonly HeldFile[];
  readonly font?: HeldFile;
}

export const FONT_EXTENSIONS = ['.ttf', '.otf', '.ttc'];

/** A folder may hold thousands of files, so each list of them is sorted out once. */
const known = new WeakMap<readonly HeldFile[], Map<Origin, FileGroups>>();

export function groupsOf(
  origin: Origin,
  { files, capabilities }: { files: readonly HeldFile[]; capabilities: Capabilities },
): FileGroups {
  const byOrigin = known.get(files) ?? new Map<Origin, FileGroups>();
  const beside = () => files.filter((file) => file.origin === origin);
  const groups = byOrigin.get(origin) ?? group(beside(), capabilities);
  known.set(files, byOrigin.set(origin, groups));
  return groups;
}

function group(files: readonly HeldFile[], { dataExtensions, formats }: Capabilities): FileGroups {
  const names = new Set(
    files.flatMap(({ reports = [] }) => reports).map((one) => one.toLowerCase()),
  );
  const mayBeRows = files.filter(({ name }) => names.has(stemOf(name).toLowerCase()));
  const others = [...dataExtensions, ...formats.flatMap((format) => format.templateExtensions)];
  return {
    resources: files.filter((file) => !hasExtension(file, others)),
    dataFiles: dataExtensions.flatMap((extension) =>
      mayBeRows.filter((file) => hasExtension(file, [extension])),
    ),
    font: files.find((file) => hasExtension(file, FONT_EXTENSIONS)),
  };
}
