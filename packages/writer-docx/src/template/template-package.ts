import { failure, type SourceFile } from '@dw2doc/core';
import {
  escapeXml,
  type NewEntry,
  readZip,
  RELATIONSHIPS_NAMESPACE,
  relationshipsPartOf,
  relativeTarget,
  XML_DECLARATION,
  type ZipEntry,
} from '@dw2doc/ooxml';
import { contentTypeIn, folderOf, type Link, linksOf } from '../word/links.js';
import { contentTypeOf, WORD_NAMESPACE } from '../word/names.js';

export interface RelatedPart {
  readonly id: string;
  /** The last word of the relationship's type, such as `header`. */
  readonly type: string;
  readonly name: string;
  readonly xml: string;
}

/** A template's parts. Those that are not written anew are copied as they are. */
export interface TemplatePackage {
  readonly file: SourceFile;
  readonly main: { readonly name: string; readonly xml: string };
  /** Gives the parts of these types that the main part refers to. */
  related(...types: string[]): RelatedPart[];
  linksOf(part: string): Link[];
  removeLinks(part: string, ids: readonly string[]): void;
  /**
   * Gives the id of a chart or an embedded object that nothing else uses: `id` itself the first
   * time, and then that of a copy. `id` is a relationship of `original`, which `part` is or copies.
   */
  ownPart(part: string, original: string, id: string): string;
  /** Takes a name that no part has, in the folder of `sibling`. */
  newPart(sibling: string, stem: string, extension: string, contentType: string): string;
  /** Starts a part's relationships from those of another. */
  inherit(part: string, from: string): void;
  /** Gives the id by which one part refers to another, or to the address of a `hyperlink`. */
  relate(from: string, type: string, to: string): string;
  write(name: string, content: NewEntry['content']): NewEntry;
  /** Gives the content types, the relationships and all parts not yet written. Call it last. */
  rest(): Generator<ZipEntry>;
}

const CONTENT_TYPES = '[Content_Types].xml';
const RELATIONSHIP = /<Relationship\s[^>]*>(?:<\/Relationship>)?/g;
const NO_RELATIONSHIPS = `${XML_DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>`;

export function notAWordDocument(file: SourceFile, reason: string) {
  return failure({
    code: 'invalid-template',
    message: `This cannot be filled as a Word document: ${reason}.`,
    remedy: 'Give a file that Word saved as .docx, .dotx, .docm or .dotm.',
    place: { file: file.name },
  });
}

export function openTemplate(file: SourceFile): TemplatePackage {
  const zip = readZip(file);
  function parsed<Result>(part: string, parse: (xml: string | undefined) => Result): Result {
    const xml = zip.text(part);
    try {
      return parse(xml);
    } catch {
      throw notAWordDocument(file, `${part} is not well-formed XML`);
    }
  }
  const ownLinks = memoized((part) =>
    parsed(relationshipsPartOf(part), (xml) => linksOf(part, xml)),
  );
  const mainName = parsed('_rels/.rels', (xml) => linksOf('', xml)).find(
    ({ type }) => type === 'officeDocument',
  )?.name;
  const mainXml = mainName && zip.text(mainName);
  const types = zip.text(CONTENT_TYPES);
  if (!mainName || !mainXml || !types) throw notAWordDocument(file, 'it holds no document');
  const hasMacros = /macroEnabled\w*\.main/i.test(types);
  if (hasMacros !== /\.do[ct]m$/i.test(file.name)) {
    const kind = hasMacros ? 'macro-enabled' : 'not macro-enabled';
    throw notAWordDocument(file, `it is ${kind}, but its extension says otherwise`);
  }
  if (!mainXml.includes(WORD_NAMESPACE) || !mainXml.includes('<w:document')) {
    throw notAWordDocument(file, 'it belongs to another program, or was saved as Strict Open XML');
  }

  const taken = new Set(zip.entries.map(({ name }) => name.toLowerCase()));
  const written = new Set<string>();
  const links = new Map<string, { original: string; ids: Map<string, string>; added: string }>();
  const used = new Set<string>();
  const copies: ZipEntry[] = [];
  const contentType = memoized((part) => parsed(CONTENT_TYPES, () => contentTypeIn(types, part)));
  const entryOf = memoized((part) =>
    zip.entries.find(({ name }) => name.toLowerCase() === part.toLowerCase()),
  );
  let overrides = '';
  let serial = 0;

  function write(name: string, content: NewEntry['content']): NewEntry {
    written.add(name.toLowerCase());
    return { name, content };
  }

  function linksFor(part: string) {
    let found = links.get(part);
    if (!found) {
      const original = zip.text(relationshipsPartOf(part)) ?? '';
      const usable = original.includes('</Relationships>') ? original : NO_RELATIONSHIPS;
      links.set(part, (found = { original: usable, ids: new Map(), added: '' }));
    }
    return found;
  }

  /** Copies a part with all that belongs to it, such as a chart's workbook. Pictures are shared. */
  function duplicate(part: string, around: readonly string[] = []): string {
    const entry = entryOf(part);
    const [, stem = 'part', extension = 'bin'] = /([^/]*?)\d*\.(\w+)$/.exec(part) ?? [];
    if (!entry || around.includes(part)) return part;
    const name = template.newPart(part, stem, extension, contentType(part));
    copies.push({ ...entry, name });
    const items = ownLinks(part).map((link) => {
      const isShared = link.isExternal || link.type === 'image';
      const target = isShared
        ? link.target
        : relativeTarget(name, duplicate(link.name, [...around, part]));
      return relationshipXml(link.id, link.uri, target, link.isExternal);
    });
    if (items.length > 0) linksFor(name).added = items.join('');
    return name;
  }

  const template: TemplatePackage = {
    file,
    linksOf: ownLinks,
    removeLinks(part, ids) {
      for (const id of ids) {
        const own = linksFor(part);
        const isIt = (item: string) => /\sId=["']([^"']*)/.exec(item)?.[1] === id;
        own.original = own.original.replace(RELATIONSHIP, (item) => (isIt(item) ? '' : item));
      }
    },
    ownPart(part, original, id) {
      const link = ownLinks(original).find((each) => each.id === id);
      if (!link || link.isExternal) return id;
      if (used.has(link.name)) return template.relate(part, link.uri, duplicate(link.name));
      used.add(link.name);
      return id;
    },
    main: { name: mainName, xml: mainXml },
    write,
    related: (...wanted) =>
      ownLinks(mainName)
        .filter(({ type }) => wanted.includes(type))
        .map((link) => ({ ...link, xml: zip.text(link.name) ?? '' }))
        .filter(({ xml }) => xml !== ''),
    newPart(sibling, stem, extension, contentType) {
      let name: string;
      do name = `${folderOf(sibling)}${stem}${++serial}.${extension}`;
      while (taken.has(name.toLowerCase()));
      overrides += `<Override PartName="/${escapeXml(name)}" ContentType="${contentType}"/>`;
      return name;
    },
    inherit(part, from) {
      const original = links.get(from)?.original ?? zip.text(relationshipsPartOf(from)) ?? '';
      if (original.includes('<Relationship '))
        links.set(part, { original, ids: new Map(), added: '' });
    },
    relate(from, type, to) {
      const own = linksFor(from);
      let id = own.ids.get(to);
      if (id) return id;
      do id = `dw${++serial}`;
      while (own.original.includes(`"${id}"`));
      own.ids.set(to, id);
      const isExternal = type === 'hyperlink';
      const uri = type.includes(':') ? type : `${RELATIONSHIPS_NAMESPACE}/${type}`;
      own.added += relationshipXml(id, uri, isExternal ? to : relativeTarget(from, to), isExternal);
      return id;
    },
    *rest() {
      const asDocument = types
        .replace(contentTypeOf('template.main'), contentTypeOf('document.main'))
        .replace('template.macroEnabledTemplate.main', 'document.macroEnabled.main');
      yield write(
        CONTENT_TYPES,
        asDocument.replace('</Types>', (end) => overrides + end),
      );
      for (const [part, { original, added }] of links) {
        yield write(
          relationshipsPartOf(part),
          original.replace('</Relationships>', (end) => added + end),
        );
      }
      yield* zip.entries.filter(({ name }) => !written.has(name.toLowerCase()));
      yield* copies;
    },
  };
  return template;
}

function relationshipXml(id: string, type: string, target: string, isExternal: boolean): string {
  const mode = isExternal ? ' TargetMode="External"' : '';
  return `<Relationship Id="${escapeXml(id)}" Type="${escapeXml(type)}" Target="${escapeXml(target)}"${mode}/>`;
}

function memoized<Value>(find: (part: string) => Value): (part: string) => Value {
  const known = new Map<string, Value>();
  return (part) => {
    const value = known.get(part) ?? find(part);
    known.set(part, value);
    return value;
  };
}
