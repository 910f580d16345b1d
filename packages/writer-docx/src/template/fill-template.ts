import type { Job, Layout, Output, SourceFile } from '@dw2doc/core';
import { createEscape, createMedia, writeZip, type ZipEntry } from '@dw2doc/ooxml';
import { bindReport, createSurvey, type Scope } from '@dw2doc/ooxml/editing';
import { copiesOf } from './copies.js';
import { type Filler, fillStory, fillWhole } from './fill-story.js';
import { createHeaderParts } from './header-parts.js';
import { createAddressFiller } from './link-slots.js';
import { createLists } from './lists.js';
import type { SlotRole } from './markers.js';
import { createNotes } from './notes.js';
import { parseStory } from './parse-story.js';
import { createLetter, listUnfilledTags, prepareStory } from './prepare-story.js';
import { SECTION_END, splitBody } from './split-body.js';
import type { TemplateContext } from './template-context.js';
import { notAWordDocument, openTemplate, type TemplatePackage } from './template-package.js';
import { createUniqueIds } from './unique-ids.js';
import { valueWriter } from './values.js';

const BOOKMARK_NAME = /<w:bookmarkStart\s[^>]*?w:name="([^"]*)"/g;
const MAIL_MERGE = /<w:mailMerge\b.*?<\/w:mailMerge>/s;

export function fillTemplate(file: SourceFile, layout: Layout, job: Job): Output {
  return writeZip(filledParts(file, layout, job));
}

async function* filledParts(file: SourceFile, layout: Layout, job: Job): AsyncGenerator<ZipEntry> {
  const template = openTemplate(file);
  const { main } = template;
  const report = bindReport(layout, job);
  const survey = createSurvey(file.name, job);
  const letter = createLetter(template, report, layout.locale, survey);
  const context: TemplateContext = {
    template,
    variants: letter.variants,
    prepare: (part, title) => prepareStory(part, title, letter, template),
    parse: (xml) => parseStory(xml, report, file.name),
    fillerFor,
  };
  const body = splitBody(context.prepare(main, ''));
  if (!body) throw notAWordDocument(file, 'it has no body');

  const content = context.parse(body.content);
  const sectionProperties = context.parse(body.sectionProperties);
  const headerParts = createHeaderParts(context);
  const footnotes = createNotes('footnote', context);
  const endnotes = createNotes('endnote', context);
  const stories = [content, ...headerParts.stories, ...footnotes.stories, ...endnotes.stories];
  listUnfilledTags(template, letter);
  if (survey.count === 0) warnOfNoPlaceholders(layout, job, file);

  const lists = createLists(template);
  const bookmarks = [...main.xml.matchAll(BOOKMARK_NAME)].map(([, name = '']) => name);
  const ids = createUniqueIds(new Set(bookmarks));
  const media = createMedia((type) =>
    template.newPart(main.name, 'media/image', type, `image/${type}`),
  );
  const addresses = createAddressFiller(layout.locale, survey);
  const escape = createEscape(job);
  let hasCopies = false;
  const pageCountCode = () => (hasCopies && body.hasOneSection ? 'SECTIONPAGES' : 'NUMPAGES');
  const values = {
    locale: layout.locale,
    variants: letter.variants,
    escape,
    nextId: ids.nextId,
    pageCountCode,
  };

  function fillerFor(part: string, original = part): Filler {
    const slots: Record<SlotRole, (key: string, scope: Scope) => string | number> = {
      ...ids,
      id: ids.nextId,
      bookmarkReference: (name, scope) =>
        name.includes('{') ? addresses.fragment(name, scope) : ids.bookmarkReference(name),
      footnote: footnotes.idFor,
      endnote: endnotes.idFor,
      list: lists.idFor,
      headerFooter: headerParts.idFor,
      pageCount: pageCountCode,
      ownPart: (id) => template.ownPart(part, original, id),
      link(written, scope) {
        const address = addresses.address(written, scope);
        return address === undefined ? '' : `r:id="${template.relate(part, 'hyperlink', address)}"`;
      },
      linkCode: addresses.code,
      inCode: (index, scope) =>
        escape(letter.variants[Number(index)]?.text?.(scope).replace(/["\\]/g, '\\$&') ?? ''),
    };
    return {
      slot: ({ role, key }, scope) => String(slots[role](key, scope)),
      value: valueWriter(values, (picture) => template.relate(part, 'image', media.add(picture))),
    };
  }

  const { before, separator, after } = body;
  async function* copies() {
    const filler = fillerFor(main.name);
    yield before;
    for await (const { scope, isLast } of copiesOf(layout, report, content, stories.flat())) {
      hasCopies ||= !isLast;
      ids.startCopy();
      lists.startCopy();
      if (scope.records.length === 0) noteNoRows(job, file);
      const section = fillWhole(sectionProperties, scope, filler);
      const ended = (xml: string) => xml.replace(SECTION_END, () => (isLast ? '' : section));
      for (const xml of fillStory(content, scope, filler)) yield ended(xml);
      yield isLast ? section : ended(separator);
    }
    yield after;
  }

  yield template.write(main.name, copies());
  yield* headerParts.parts();
  yield* [
    ...footnotes.parts(),
    ...endnotes.parts(),
    ...lists.parts(),
    ...withoutMailMerge(template),
  ];
  yield* media.take();
  yield* template.rest();
}

/** Word would ask for the letter's old data source on opening the result. */
function withoutMailMerge(template: TemplatePackage): ZipEntry[] {
  const [settings] = template.related('settings');
  if (!settings || !MAIL_MERGE.test(settings.xml)) return [];
  const sources = template
    .linksOf(settings.name)
    .filter(({ type }) => type.startsWith('mailMerge'));
  template.removeLinks(
    settings.name,
    sources.map(({ id }) => id),
  );
  return [template.write(settings.name, settings.xml.replace(MAIL_MERGE, ''))];
}

function warnOfNoPlaceholders({ fields }: Layout, job: Job, file: SourceFile): void {
  job.warn({
    code: 'no-placeholders',
    message: 'The template has no placeholders, so it shows none of the data.',
    remedy: `Type names in braces, such as {${fields[0]?.name ?? 'name'}}, or give a merge field, bookmark or content control such a name. "dw2doc inspect" lists the names that a template can use.`,
    place: { file: file.name },
  });
}

function noteNoRows(job: Job, file: SourceFile): void {
  job.note({
    code: 'template-without-rows',
    message: 'There are no rows, so the template was filled once, with its columns left empty.',
    remedy: 'Give rows with --data or --db, or make some up with --sample.',
    place: { file: file.name },
  });
}
