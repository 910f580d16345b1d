// Finds every kind of placeholder in a story, and gives them all one form.
import type { Locale } from '@dw2doc/core';
import {
  descendantsOf,
  documentOf,
  parseXml,
  reportInside,
  sectionNamed,
  type Survey,
  type TemplateReport,
  tagsIn,
  textOf,
  withPlainTags,
  type XmlElement,
} from '@dw2doc/ooxml/editing';
import type { Link } from '../word/links.js';
import { takeBookmarks } from './letters/bookmarks.js';
import { takeContentControls } from './letters/content-controls.js';
import { takeFields } from './letters/merge-fields.js';
import { type Letter, type Story, walk } from './letters/story.js';
import { markTags } from './mark-tags.js';
import { slotMarker, splitAtSlots, TAG_END, TAG_START, VARIANT } from './markers.js';
import { notAWordDocument, type TemplatePackage } from './template-package.js';

const MARKED_TAG = new RegExp(
  `${TAG_START}([#^/]?)([^${VARIANT}${TAG_END}]*)(?:${VARIANT}(\\d+))?${TAG_END}`,
  'g',
);
const LINK_ID = /(<(?:w:hyperlink|a:hlinkClick)\s[^>]*?)r:id="([^"]*)"/g;
const LINK_TARGET = /w:anchor="([^"]*)"|PAGEREF\s+([^\s<"]+)|\\l\s+(?:"|&quot;)([^"&]*)/g;
const EXCERPT_LENGTH = 30;

export function createLetter(
  template: TemplatePackage,
  report: TemplateReport,
  locale: Locale,
  survey: Survey,
): Letter {
  const marked = markTags(template.main.xml);
  const names = fieldNamesIn(
    report,
    marked.includes(`${TAG_START}#`) || /TableStart:/i.test(marked),
  );
  const targets = [...marked.matchAll(LINK_TARGET)].map((match) =>
    match.slice(1).join('').toLowerCase(),
  );
  return {
    report,
    locale,
    survey,
    variants: [],
    hasTags: marked.includes(TAG_START),
    linkTargets: new Set(targets),
    // Word writes an underscore for a blank in the name of a merge field, and people may not.
    fieldFor: (name) =>
      [name, name.replaceAll(' ', '_')]
        .map((each) => each.toLowerCase())
        .find((each) => names.has(each)),
  };
}

function fieldNamesIn(report: TemplateReport, hasSections: boolean): Set<string> {
  const names = [...report.names].flatMap(([name, meaning]) => {
    if (meaning.kind !== 'nested') return [name];
    return hasSections ? [...fieldNamesIn(meaning.report, true)] : [];
  });
  return new Set(names);
}

/** Marks the placeholders of a part, and lists them. `title` names the part, as in `the header`. */
export function prepareStory(
  part: { name: string; xml: string },
  title: string,
  letter: Letter,
  template: TemplatePackage,
): string {
  const marked = markTags(part.xml);
  const root = parsed(marked, part.name, template);
  const before = documentOf(root);
  const places = placesIn(root, title);
  const whereIs = (paragraph: XmlElement | undefined) =>
    (paragraph && places.get(paragraph)) ?? (title || 'the body');
  const story = { ...letter, root, whereIs };
  takeContentControls(story);
  takeFields(story, takeBookmarks(story));
  const links = new Map(
    template
      .linksOf(part.name)
      .filter(hasTags)
      .map(({ id, target }) => [id, withPlainTags(target)]),
  );
  listTags(story, links);
  template.removeLinks(part.name, [...links.keys()]);
  const after = documentOf(root);
  return (after === before ? marked : after).replace(
    LINK_ID,
    (whole, start: string, id: string) => {
      const address = links.get(id);
      return address === undefined ? whole : start + slotMarker('link', address);
    },
  );
}

function parsed(xml: string, part: string, { file }: TemplatePackage): XmlElement {
  try {
    return parseXml(xml);
  } catch {
    throw notAWordDocument(file, `${part} is not well-formed XML`);
  }
}

function hasTags({ type, target }: Link): boolean {
  return type === 'hyperlink' && tagsIn(withPlainTags(target)).length > 0;
}

/** Names each paragraph by its number and its first words, which someone can search for. */
function placesIn(root: XmlElement, title: string): Map<XmlElement, string> {
  const paragraphs = descendantsOf(root).filter(({ name }) => name === 'w:p');
  const places = paragraphs.map((paragraph, index) => {
    const words = descendantsOf(paragraph, 't')
      .map(textOf)
      .join('')
      .replace(MARKED_TAG, '{$1$2}')
      .trim();
    const characters = [...words];
    const excerpt =
      characters.length > EXCERPT_LENGTH
        ? `${characters.slice(0, EXCERPT_LENGTH).join('').trimEnd()}…`
        : words;
    return [
      paragraph,
      `paragraph ${index + 1}${title && ` of ${title}`}${excerpt && ` ("${excerpt}")`}`,
    ] as const;
  });
  return new Map(places);
}

function listTags(
  { root, report, survey, variants, whereIs }: Story,
  links: ReadonlyMap<string, string>,
): void {
  const open = [report];
  // A text box is stored twice, the second time for older readers.
  const fallbacks = new Set(descendantsOf(root, 'Fallback').flatMap((node) => descendantsOf(node)));
  for (const { node, paragraph } of walk(root).filter((each) => !fallbacks.has(each.node))) {
    const where = whereIs(paragraph);
    const codes = splitAtSlots(textOf(node)).flatMap((piece) =>
      typeof piece !== 'string' && piece.role === 'linkCode' ? [piece.key] : [],
    );
    const addresses = [
      links.get(node.attributes['r:id'] ?? ''),
      node.attributes['w:anchor'],
      ...codes,
    ];
    for (const tag of addresses.flatMap((address) => tagsIn(address ?? ''))) {
      survey.add({ ...tag, where: `a link in ${where}` }, open.at(-1) ?? report);
    }
    for (const [, sign = '', name = '', variant] of textOf(node).matchAll(MARKED_TAG)) {
      const outer = open.at(-1) ?? report;
      survey.add(
        { sign, name, where, written: variant && variants[Number(variant)]?.written },
        outer,
      );
      if (sign === '/') open.pop();
      else if (sign) open.push(reportInside(sectionNamed(name, outer), sign === '^', outer));
    }
  }
}

/** Warns of tags in the parts that are copied as they are. */
export function listUnfilledTags(template: TemplatePackage, { survey, fieldFor }: Letter): void {
  const titles: Record<string, string> = {
    chart: 'a chart',
    diagramData: 'a SmartArt graphic',
    comments: 'a comment',
  };
  for (const { type, xml } of template.related(...Object.keys(titles))) {
    const where = titles[type] ?? type;
    for (const { name } of tagsIn(xml.replace(/<[^>]*>/g, '')).filter((tag) =>
      fieldFor(tag.name),
    )) {
      survey.list(`{${name}}`, where);
      survey.warn(
        'placeholder-not-filled',
        where,
        `{${name}} cannot be filled there, and stays as it was typed.`,
        'Put it in a paragraph or a text box beside it.',
      );
    }
  }
}
