// Reads Word documents back with a strict XML parser.
import { posix } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';

export interface XmlNode {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly children: XmlNode[];
  text: string;
}

export interface WordDocument {
  readonly files: Record<string, Uint8Array>;
  readonly body: XmlNode;
  part(name: string): XmlNode;
  /** For each section, the header or footer that it refers to. */
  running(kind: 'header' | 'footer'): (XmlNode | undefined)[];
}

const MAIN = 'word/document.xml';

export function readWord(bytes: Uint8Array): WordDocument {
  const files = unzipSync(bytes);
  const part = (name: string) => parse(strFromU8(files[name] ?? new Uint8Array()));
  const [body = part(MAIN)] = all(part(MAIN), 'w:body');
  const running = (kind: string) => {
    const targets = targetsOf(MAIN, files);
    return all(body, 'w:sectPr').map((section) => {
      const target = targets.get(all(section, `w:${kind}Reference`)[0]?.attributes['r:id']);
      return target === undefined ? undefined : part(target);
    });
  };
  return { files, body, part, running };
}

export function all(node: XmlNode | undefined, name: string, found: XmlNode[] = []): XmlNode[] {
  for (const child of node?.children ?? []) {
    if (child.name === name) found.push(child);
    all(child, name, found);
  }
  return found;
}

export function valuesOf(node: XmlNode | undefined, name: string, attribute = 'w:val') {
  return all(node, name).map(({ attributes }) => attributes[attribute]);
}

/** A field shows as its code in angle brackets, followed by what it last gave. */
export function textIn(node: XmlNode | undefined): string {
  if (!node || node.name === 'w:pPr') return '';
  const own = {
    'w:t': node.text,
    'w:br': '\n',
    'w:tab': '\t',
    'w:instrText': `<${node.text.trim()}>`,
  };
  return own[node.name as keyof typeof own] ?? node.children.map(textIn).join('');
}

/** The paragraphs that have text. */
export function linesOf(node: XmlNode | undefined): string[] {
  return all(node, 'w:p').map(textIn).filter(Boolean);
}

/** What would make Word refuse or repair the document, and a schema cannot tell. */
export function faultsOf({ files, part }: WordDocument): string[] {
  const faults: string[] = [];
  const types = strFromU8(files['[Content_Types].xml'] ?? new Uint8Array());
  const stories = Object.keys(files)
    .filter((name) => /^word\/(document|header|footer|footnotes|endnotes)\d*\.xml$/.test(name))
    .map((name) => ({ name, root: part(name) }));
  for (const { name, root } of stories) {
    const xml = strFromU8(files[name] ?? new Uint8Array());
    const targets = targetsOf(name, files);
    if (!types.includes(`"/${name}"`)) faults.push(`${name} has no content type`);
    if (/="[^"]*\b(NaN|undefined|Infinity)"|[\uFDD0-\uFDEF]/.test(xml))
      faults.push(`${name} has a stray value`);
    for (const [, id] of xml.matchAll(/ r:(?:id|embed)="([^"]*)"/g)) {
      const target = targets.get(id) ?? '';
      if (!files[target] && !target.includes(':')) faults.push(`${name}: ${id} leads nowhere`);
    }
    faults.push(...all(root, 'w:tbl').flatMap(tableFaults));
  }
  const unique = [
    ['wp:docPr', 'id'],
    ['w:bookmarkStart', 'w:id'],
    ['w:bookmarkStart', 'w:name'],
    ['w:id', 'w:val'],
  ];
  for (const [name = '', attribute] of unique) {
    const ids = stories.flatMap(({ root }) => valuesOf(root, name, attribute));
    if (new Set(ids).size < ids.length) faults.push(`${name} repeats its ${attribute}`);
  }
  return faults;
}

function tableFaults(table: XmlNode): string[] {
  const own = (node: XmlNode | undefined, name: string) =>
    node?.children.filter((child) => child.name === name) ?? [];
  const count = (node: XmlNode | undefined, name: string, otherwise: number) =>
    Number(valuesOf(node, name)[0] ?? otherwise);
  const columns = all(own(table, 'w:tblGrid')[0], 'w:gridCol').length;
  const faults = columns > 63 ? [`a table has ${columns} columns`] : [];
  if (all(table, 'w:tr').length === 0) faults.push('a table has no rows');
  let merges = new Set<string>();
  for (const row of own(table, 'w:tr')) {
    const above = merges;
    merges = new Set();
    let column = count(own(row, 'w:trPr')[0], 'w:gridBefore', 0);
    for (const cell of own(row, 'w:tc')) {
      const [properties] = own(cell, 'w:tcPr');
      const place = `${column}-${(column += count(properties, 'w:gridSpan', 1))}`;
      const [merge] = own(properties, 'w:vMerge');
      if (merge) merges.add(place);
      if (merge && !merge.attributes['w:val'] && !above.has(place))
        faults.push('a merge has no start');
      if (!/^w:(p|sdt)$/.test(cell.children.at(-1)?.name ?? ''))
        faults.push('a cell lacks its last paragraph');
    }
    column += count(own(row, 'w:trPr')[0], 'w:gridAfter', 0);
    if (column !== columns) faults.push(`a row has ${column} of ${columns} columns`);
  }
  return faults;
}

function targetsOf(part: string, files: Record<string, Uint8Array>) {
  const bytes = files[part.replace(/[^/]*$/, '_rels/$&.rels')];
  const links = bytes ? all(parse(strFromU8(bytes)), 'Relationship') : [];
  return new Map(
    links.map(({ attributes: { Id, Target = '', TargetMode } }) => [
      Id,
      TargetMode ? Target : posix.resolve('/word', Target).slice(1),
    ]),
  );
}

function parse(xml: string): XmlNode {
  const root: XmlNode = { name: '', attributes: {}, children: [], text: '' };
  const open = [root];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', (tag) => {
    const pairs = Object.values(tag.attributes).map(({ name, value }) => [name, value]);
    const node = { name: tag.name, attributes: Object.fromEntries(pairs), children: [], text: '' };
    open.at(-1)?.children.push(node);
    open.push(node);
  });
  parser.on('text', (text) => ((open.at(-1) ?? root).text += text));
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();
  return root;
}
