import { baseName, extensionOf } from '@dw2doc/core';
import { type Capabilities, optionsFor } from './capabilities.js';
import type { EditedRows } from './edited-rows.js';
import { groupsOf } from './file-groups.js';
import {
  type Base,
  folderOf,
  hasExtension,
  type HeldFile,
  keyOf,
  NEW_SETUP,
  type OptionValue,
  type Report,
  type RowsChoice,
  sameName,
  type Setup,
  stemOf,
  USUAL_SAMPLE,
} from './workspace.js';

/**
 * A request describes one conversion as plain data. The workers and the command line both start
 * from it.
 */
export interface Request {
  readonly report: Report;
  /** This is the report's source, if it has been edited. */
  readonly source?: string;
  /** This is also the extension of the output. */
  readonly format: string;
  /** Nested reports, functions, pictures and fonts are found among these files. */
  readonly library: readonly HeldFile[];
  /** These are searched for pictures and fonts that the library lacks. */
  readonly extras: readonly HeldFile[];
  /** These are the edited sources of other DataWindows. */
  readonly edits: readonly { readonly report: Report; readonly source: string }[];
  readonly data?: HeldFile;
  readonly editedRows?: EditedRows;
  /** Each has the rows of the DataWindow that it is named after. Of two, the first is used. */
  readonly dataFiles: readonly HeldFile[];
  /** A `file` or `folder` option holds a path. */
  readonly options: Setup['options'];
  readonly args: Setup['args'];
  readonly template?: HeldFile;
  readonly appendTo?: HeldFile;
}

export interface Choices {
  readonly capabilities: Capabilities;
  readonly files: readonly HeldFile[];
  readonly reports: readonly Report[];
  readonly report: Report;
  /** The keys come from `keyOf`. An origin is the key of what all its reports share. */
  readonly setups: Readonly<Record<string, Setup>>;
  readonly format: string;
}

/** These describe an application rather than a report, so all the reports of an origin share them. */
export const SHARED_OPTIONS = ['encoding', 'global'];

/** These pick out the part of a data file that has the rows. Edited rows are that part already. */
const RANGE_OPTIONS = /^((start|end)(Row|Column)|data(Sheet|Encoding|Heading))$/;

/** Leaves out the rest of the page's state, which a worker cannot be sent. */
export function choicesOf({ capabilities, files, reports, report, setups, format }: Choices) {
  return { capabilities, files, reports, report, setups, format };
}

export function setupOf({ setups, report }: Pick<Choices, 'setups' | 'report'>): Setup {
  return setups[keyOf(report)] ?? NEW_SETUP;
}

export function optionsOf(choices: Pick<Choices, 'setups' | 'report'>): Setup['options'] {
  return { ...choices.setups[choices.report.file.origin]?.options, ...setupOf(choices).options };
}

export function baseOf(choices: Choices): Base | undefined {
  return setupOf(choices).bases?.[choices.format];
}

/** Gives the user's choice of rows, or else the one that suits the report. */
export function rowsOf(choices: Choices): RowsChoice {
  const { report } = choices;
  const { rows } = setupOf(choices);
  if (rows && !('file' in rows && !fileNamed(rows.file, choices))) return rows;
  const hasOwn =
    report.file.origin === 'example' ||
    hasExtension(report.file, ['.psr']) ||
    dataFilesOf(choices).some((file) => sameName(stemOf(file.name), report.name));
  return hasOwn ? { own: true } : { sample: USUAL_SAMPLE };
}

/** Lists the files that the user can choose as the open report's rows or template. */
export function filesOnOffer({ files, report }: Pick<Choices, 'files' | 'report'>): HeldFile[] {
  const linked = report.file.origin === 'link' ? files.filter((one) => one.origin === 'link') : [];
  return [...linked, ...files.filter(({ origin }) => origin === 'own')];
}

export function requestFor(choices: Choices): Request {
  const { report, format, capabilities } = choices;
  const { args, source, editedRows } = setupOf(choices);
  const { origin } = report.file;
  const rows = rowsOf(choices);
  const data = 'file' in rows ? fileNamed(rows.file, choices) : undefined;
  const base = baseOf(choices);
  const baseFile = fileNamed(base?.file, choices);
  const variants = capabilities.formats.find(({ name }) => name === format)?.variants;
  // The user's choice of made-up rows is for this report, even if a file is named after it.
  const isSetAside = (file: HeldFile) =>
    file === data || ('sample' in rows && sameName(stemOf(file.name), report.name));
  return {
    report,
    source,
    format: variants?.[extensionOf(baseFile?.name ?? '')] ?? format,
    library: groupsOf(origin, choices).resources,
    // An example may use the user's pictures, but the user's report never takes an example's.
    extras: origin === 'own' ? [] : groupsOf('own', choices).resources,
    edits: editsBeside(choices),
    data,
    editedRows: 'edited' in rows ? editedRows : undefined,
    dataFiles: dataFilesOf(choices).filter((file) => !isSetAside(file)),
    options: givenOptions(choices, rows),
    args,
    template: base?.mode === 'template' ? baseFile : undefined,
    appendTo: base?.mode === 'append' ? baseFile : undefined,
  };
}

export function outputNameOf({ report, format, appendTo }: Request): string {
  return (appendTo && baseName(appendTo.name)) ?? `${report.name}.${format}`;
}

function givenOptions(choices: Choices, rows: RowsChoice): Setup['options'] {
  const { font } = [choices.report.file.origin, 'own' as const]
    .map((origin) => groupsOf(origin, choices))
    .find((groups) => groups.font) ?? { font: undefined };
  const values: Record<string, OptionValue | undefined> = {
    ...optionsOf(choices),
    sample: 'sample' in rows ? rows.sample : undefined,
    fontDir: font && (folderOf(font.name) || '.'),
  };
  const given = optionsFor(choices.format, choices.capabilities)
    .filter(({ name }) => !('edited' in rows && RANGE_OPTIONS.test(name)))
    .flatMap(({ name }) => (values[name] === undefined ? [] : [[name, values[name]] as const]));
  return Object.fromEntries(given);
}

/** A workbook that serves as a template, or is added to, does not count as rows. */
function dataFilesOf(choices: Choices): HeldFile[] {
  const bases = Object.values(setupOf(choices).bases ?? {}).map(({ file }) => file);
  const { dataFiles } = groupsOf(choices.report.file.origin, choices);
  return dataFiles.filter(({ name }) => !bases.includes(name));
}

function fileNamed(name: string | undefined, choices: Choices): HeldFile | undefined {
  if (name === undefined) return undefined;
  return filesOnOffer(choices).find((file) => sameName(file.name, name));
}

function editsBeside({ reports, report, setups }: Choices): Request['edits'] {
  if (Object.values(setups).every(({ source }) => source === undefined)) return [];
  return reports.flatMap((other) => {
    if (other === report || other.file.origin !== report.file.origin) return [];
    const source = setups[keyOf(other)]?.source;
    return source === undefined ? [] : [{ report: other, source }];
  });
}
