import { flagOf } from '@dw2doc/core';
import { applicationOf, searchOrderFor, targetOf } from './application.js';
import { outputNameOf, type Request } from './request.js';
import { folderOf, type OptionValue, rootOf, sameName, stemOf } from './workspace.js';

export type Shell = 'posix' | 'powershell';

const EXAMPLES = 'examples/reports';

/** Gives the command that makes the same document, with the user's files in the current folder. */
export function commandLine(request: Request, shell: Shell, plugins: readonly string[] = []) {
  const { template, appendTo, report } = request;
  const { sheetName = report.name, ...withoutSheet } = request.options;
  const options = appendTo ? withoutSheet : request.options;
  const words = [
    ...['dw2doc', 'convert'],
    ...inputWords(request),
    ...rowWords(request),
    ...Object.entries(options).flatMap(([name, value]) => optionWords(name, value)),
    ...(template ? ['--template', pathOf(template.name)] : []),
    ...(appendTo ? ['--append-sheet', String(sheetName)] : []),
    ...plugins.flatMap((name) => ['--plugin', `./${name}`]),
    ...['-o', pathOf(appendTo?.name ?? outputNameOf(request))],
  ];
  return words.map((word) => quote(word, shell)).join(' ');
}

function inputWords({ report, source, library, extras }: Request): string[] {
  const { file, name } = report;
  const isEdited = source !== undefined;
  const saved = pathOf(`${name}.srd`);
  if (file.origin === 'example') {
    if (isEdited) return [saved, '--library', EXAMPLES];
    return [`${EXAMPLES}/${file.name}`, ...(extras.length > 0 ? ['--library', '.'] : [])];
  }
  const application = applicationOf(library);
  const target = targetOf(file, application)?.file.name;
  if (target)
    return isEdited ? [saved, '--library', pathOf(target)] : [pathOf(target), '--name', name];

  const root = rootOf(file.name);
  const isAllInRoot = library.every((other) => other.name.startsWith(`${root}/`));
  const holders = library.filter(({ reports }) => reports?.some((other) => sameName(other, name)));
  if (!isEdited && isAllInRoot && holders.length === 1) return [pathOf(root), '--name', name];

  // The command searches the input's own folder without being told.
  const folders = searchOrderFor(file, application).flatMap(({ library: { packed, files } }) =>
    [packed, files[0]].flatMap((one) => (one ? [folderOf(one.name)] : [])),
  );
  const others = new Set(folders.filter((one) => one !== (isEdited ? '' : folderOf(file.name))));
  return [
    ...(isEdited ? [saved] : [pathOf(file.name), ...(file.isLibrary ? ['--name', name] : [])]),
    ...[...others].flatMap((folder) => ['--library', pathOf(folder || '.')]),
  ];
}

function rowWords({ report, data, editedRows, dataFiles, args }: Request): string[] {
  const main = editedRows ? `${report.name}.json` : data?.name;
  const named = dataFiles.find(({ name }) => sameName(stemOf(name), report.name)) ?? dataFiles[0];
  const folder = named?.origin === 'example' ? `${EXAMPLES}/data` : folderOf(named?.name ?? '');
  return [
    ...(main ? ['--data', pathOf(main)] : []),
    ...(named ? ['--data-dir', pathOf(folder || '.')] : []),
    ...pairWords('--arg', args),
  ];
}

function optionWords(name: string, value: OptionValue): string[] {
  const flag = flagOf(name);
  if (typeof value === 'boolean') return [value ? flag : flag.replace('--', '--no-')];
  if (typeof value !== 'object') return [flag, String(value)];
  return Array.isArray(value) ? [flag, value.join(',')] : pairWords(flag, value);
}

function pairWords(flag: string, pairs: object): string[] {
  return Object.entries(pairs).flatMap(([name, value]) => [flag, `${name}=${value}`]);
}

/** A name that starts with a dash would be taken for a flag. */
function pathOf(name: string): string {
  return name.startsWith('-') ? `./${name}` : name;
}

function quote(word: string, shell: Shell): string {
  if (/^[\w./=-]+$/.test(word)) return word;
  if (!/["“”„$`\\!]/.test(word)) return `"${word}"`;
  // PowerShell takes curly quotes for quotes too.
  if (shell === 'powershell') return `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`;
  return `'${word.replaceAll("'", "'\\''")}'`;
}
