// Reads a workbook for tests, with none of the product's code.
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

/** Names have no prefix. */
export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
  /** Its own, without that of its children. */
  text: string;
}

export interface Cell {
  address: string;
  /** Both from 1. */
  row: number;
  column: number;
  value: string | number | boolean | null;
  formula: string | undefined;
  style: Style;
}

export interface Style {
  /** The code, or the id of a built-in format. */
  format: string;
  font: XmlNode | undefined;
  fill: XmlNode | undefined;
  border: XmlNode | undefined;
  alignment: Record<string, string>;
}

export interface Sheet {
  name: string;
  part: string;
  xml: XmlNode;
  drawing: XmlNode | undefined;
  cells: Map<string, Cell>;
  /** Values by row and column, from 0, with null in the gaps. */
  rows: Cell['value'][][];
  merges: string[];
}

export interface Workbook {
  parts: Record<string, Uint8Array>;
  xml(part: string): XmlNode;
  sheets: Sheet[];
  /** What makes Excel offer a repair, and the Open XML SDK does not see. */
  defects: string[];
}

export function parseXml(text: string): XmlNode {
  const root: XmlNode = { name: '', attributes: {}, children: [], text: '' };
  const open = [root];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = {
      name: name.replace(/.*:/, ''),
      attributes: { ...attributes },
      children: [],
      text: '',
    };
    open.at(-1).children.push(node);
    open.push(node);
  });
  parser.on('text', (content) => (open.at(-1).text += content));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return root.children[0];
}

/** Every element of that name below the node, in order. */
export function findAll(node: XmlNode | undefined, name: string): XmlNode[] {
  return (node?.children ?? []).flatMap((child) =>
    child.name === name ? [child] : findAll(child, name),
  );
}

export function find(node: XmlNode | undefined, name: string): XmlNode | undefined {
  return findAll(node, name)[0];
}

/** Throws if any part is not well-formed. */
export function readWorkbook(bytes: Uint8Array): Workbook {
  const parts = unzipSync(bytes);
  const names = Object.keys(parts).filter((name) => /\.(xml|rels)$/.test(name));
  const trees = new Map(names.map((name) => [name, parseXml(strFromU8(parts[name]))]));
  const xml = (part) => trees.get(part);
  const related = (part, node) => {
    const list = xml(posix.join(posix.dirname(part), '_rels', `${posix.basename(part)}.rels`));
    const target = list?.children.find((item) => item.attributes.Id === node?.attributes['r:id']);
    return target && posix.resolve('/', posix.dirname(part), target.attributes.Target).slice(1);
  };
  const styles = readStyles(xml('xl/styles.xml'));
  const strings = findAll(xml('xl/sharedStrings.xml'), 'si').map(textIn);
  const defects: string[] = [];
  const sheets = findAll(xml('xl/workbook.xml'), 'sheet').map((entry): Sheet => {
    const { name } = entry.attributes;
    const part = related('xl/workbook.xml', entry);
    const cells = findAll(xml(part), 'c').map((node) => readCell(node, strings, styles));
    const merges = findAll(xml(part), 'mergeCell').map(({ attributes }) => attributes.ref);
    defects.push(...defectsOf(cells, merges).map((defect) => `${name}: ${defect}`));
    return {
      name,
      part,
      xml: xml(part),
      drawing: xml(related(part, find(xml(part), 'drawing'))),
      cells: new Map(cells.map((cell) => [cell.address, cell])),
      rows: rowsOf(cells),
      merges,
    };
  });
  return { parts, xml, sheets, defects };
}

function textIn(node: XmlNode): string {
  const text = findAll(node, 't').map((run) => run.text);
  return unescaped(text.join(''));
}

function unescaped(text: string): string {
  return text.replace(/_x([0-9A-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

function readStyles(root: XmlNode | undefined): Style[] {
  const list = (name) => find(root, name)?.children ?? [];
  const [fonts, fills, borders, codes] = ['fonts', 'fills', 'borders', 'numFmts'].map(list);
  return list('cellXfs').map((xf) => {
    const { numFmtId, fontId, fillId, borderId } = xf.attributes;
    const code = codes.find(({ attributes }) => attributes.numFmtId === numFmtId);
    return {
      format: code?.attributes.formatCode ?? numFmtId,
      font: fonts[fontId],
      fill: fills[fillId],
      border: borders[borderId],
      alignment: find(xf, 'alignment')?.attributes ?? {},
    };
  });
}

function position(address: string) {
  const [, letters, digits] = /^([A-Z]+)(\d+)$/.exec(address);
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { row: Number(digits), column };
}

function readCell(node: XmlNode, strings: string[], styles: Style[]): Cell {
  const { r: address, s = 0, t = 'n' } = node.attributes;
  const stored = find(node, 'v')?.text;
  const readers = {
    n: () => Number(stored),
    s: () => strings[stored],
    b: () => stored === '1',
    e: () => stored,
    str: () => unescaped(stored),
  };
  let value = stored === undefined ? null : readers[t]();
  if (t === 'inlineStr') value = textIn(node);
  return { address, ...position(address), value, formula: find(node, 'f')?.text, style: styles[s] };
}

function rowsOf(cells: Cell[]): Cell['value'][][] {
  const rows = [];
  for (const { row, column, value } of cells) {
    if (value !== null) (rows[row - 1] ??= [])[column - 1] = value;
  }
  return Array.from(rows, (row = []) => Array.from(row, (value = null) => value));
}

function defectsOf(cells: Cell[], merges: string[]): string[] {
  const defects = [];
  cells.forEach(({ address, row, column, value, style }, index) => {
    const before = cells[index - 1];
    const follows = !before || (row - before.row || column - before.column) > 0;
    if (!follows) defects.push(`${address} is repeated or out of order`);
    if (typeof value === 'number' && !Number.isFinite(value))
      defects.push(`${address} is ${value}`);
    if (!style) defects.push(`${address} has a style that does not exist`);
  });
  const taken = new Set();
  for (const merge of merges) {
    const [first, last = first] = merge.split(':').map(position);
    const expected = taken.size + (last.row - first.row + 1) * (last.column - first.column + 1);
    for (let row = first.row; row <= last.row; row++) {
      for (let column = first.column; column <= last.column; column++)
        taken.add(`${row} ${column}`);
    }
    if (taken.size !== expected) defects.push(`the merge ${merge} overlaps another`);
  }
  return defects;
}
