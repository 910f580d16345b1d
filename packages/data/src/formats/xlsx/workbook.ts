import type { Job } from '@dw2doc/core';
import { refuseZipOfOtherKind } from '../other-formats.js';
import { numberStyle, type NumberStyle } from '../spreadsheet/number-cell.js';
import type { Sheet, SheetFacts, Workbook } from '../spreadsheet/workbook.js';
import { type Attributes, invalidWorkbook, localName, openParts, type Parts } from './parts.js';
import { type CellTables, SheetReader } from './sheet-records.js';
import { readSharedStrings } from './strings.js';

/** Reads the parts of an .xlsx workbook that its values depend on. Sheets are read on demand. */
export async function openWorkbook(bytes: Uint8Array, file: string, job: Job): Promise<Workbook> {
  const parts = openParts(bytes, file, job);
  refuseZipOfOtherKind(parts.names, file);
  const main = (await linksOf('', parts)).find(({ type }) => type === 'officeDocument')?.path ?? '';
  const links = await linksOf(main, parts);
  const pathOf = (wanted: string) => links.find(({ type }) => type === wanted)?.path ?? '';
  const tags = await tagsOf(main, parts);
  const tables: CellTables = {
    strings: await readSharedStrings(parts, pathOf('sharedStrings')),
    styles: await readStyles(parts, pathOf('styles')),
    from1904: tags.some(({ date1904 }) => date1904 === '1' || date1904 === 'true'),
  };

  async function* recordsOf(name: string, path: string, facts: SheetFacts) {
    const reader = new SheetReader(tables, facts);
    const steps = parts.parseInSteps(path, reader);
    try {
      while (!(await steps.next()).done) yield reader.records.splice(0);
    } finally {
      await steps.return(undefined);
    }
    if (!reader.sawData) throw invalidWorkbook(`the sheet ${name} is missing or cut short`, file);
  }

  const sheets = tags.flatMap(({ tag, id, name = '', state = 'visible' }): Sheet[] => {
    const link = tag === 'sheet' && links.find((one) => one.id === id && one.type === 'worksheet');
    if (!link) return [];
    const records = (facts: SheetFacts) => recordsOf(name, link.path, facts);
    return [{ name, hidden: state !== 'visible', records }];
  });
  if (sheets.length === 0) throw invalidWorkbook('it has no sheets', file);
  return { file, sheets };
}

/** A cell's `s` is an index into `cellXfs`, whose entries name their number formats. */
async function readStyles(parts: Parts, path: string): Promise<NumberStyle[]> {
  const codes = new Map<number, string>();
  const formatIds: number[] = [];
  let list = '';
  await parts.parse(path, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      else if (name === 'numFmt' && list === 'numFmts') codes.set(Number(numFmtId), formatCode);
      else if (name === 'xf' && list === 'cellXfs') formatIds.push(Number(numFmtId));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return formatIds.map((id) => numberStyle(id, codes.get(id)));
}

async function linksOf(path: string, parts: Parts) {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const tags = await tagsOf(`${folder}_rels/${path.slice(folder.length)}.rels`, parts);
  return tags.map(({ Id: id, Type: type = '', Target: target = '' }) => ({
    id,
    type: type.slice(type.lastIndexOf('/') + 1),
    path: resolvePath(folder, target),
  }));
}

function resolvePath(folder: string, target: string): string {
  const names: string[] = [];
  for (const name of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.join('/');
}

/** Lists each element's attributes, and its own name as `tag`, all without prefixes. */
async function tagsOf(path: string, parts: Parts): Promise<Attributes[]> {
  const tags: Attributes[] = [];
  await parts.parse(path, {
    open(tag, attributes) {
      const pairs = Object.entries(attributes).map(([key, value]) => [localName(key), value]);
      tags.push({ ...(Object.fromEntries(pairs) as Attributes), tag });
    },
  });
  return tags;
}
