// PowerBuilder programs fill letters through OLE, by putting text at bookmarks. A bookmark that
// bears a field's name is filled in the same way: the value replaces what it marks.
import { childOf, childrenOf, type XmlElement } from '@dw2doc/ooxml/editing';
import { TAG_START } from '../markers.js';
import { type Placed, placeholderRun, replace, shownText, type Story, walk } from './story.js';

/** Gives the bookmarks that were filled, in lower case. */
export function takeBookmarks(story: Story): Set<string> {
  const filled = new Set<string>();
  const starts = walk(story.root).filter(({ node }) => node.name === 'w:bookmarkStart');
  for (const { node } of starts) {
    const written = node.attributes['w:name'] ?? '';
    const name = story.fieldFor(written);
    // In a template that has tags, a bookmark that a link leads to is there for that link.
    if (name === undefined || (story.hasTags && story.linkTargets.has(written.toLowerCase())))
      continue;
    if (takeBookmark(node, name, story)) filled.add(written.toLowerCase());
  }
  return filled;
}

function takeBookmark(start: XmlElement, name: string, story: Story): boolean {
  const all = walk(story.root);
  const from = all.findIndex(({ node }) => node === start);
  const to = all.findIndex(
    ({ node }) =>
      node.name === 'w:bookmarkEnd' && node.attributes['w:id'] === start.attributes['w:id'],
  );
  const placed = all[from];
  const inside = all.slice(from + 1, Math.max(from + 1, to));
  const runs = inside.filter(({ node }) => node.name === 'w:r');
  // A tag or a field inside it has the place already.
  if (
    !placed ||
    runs.some(({ node }) => shownText(node).includes(TAG_START) || childOf(node, 'fldChar'))
  )
    return false;
  if (inside.some(({ node }) => node.name === 'w:fldSimple')) return false;
  const written = `bookmark ${start.attributes['w:name']}`;
  const worded = runs.filter(({ node }) => shownText(node) !== '');
  const paragraph =
    worded[0]?.paragraph ??
    placed.paragraph ??
    all.slice(from).find(({ node }) => node.name === 'w:p')?.node;
  if (!paragraph || worded.some((run) => run.paragraph !== paragraph)) {
    const where = story.whereIs(paragraph);
    story.survey.list(written, where);
    story.survey.warn(
      'placeholder-not-filled',
      where,
      `the ${written} covers several paragraphs, so it was not filled.`,
      'Move the bookmark so that it lies within one paragraph.',
    );
    return false;
  }
  const model = worded[0]?.node ?? formattingAt(all.slice(0, from), all.slice(from), paragraph);
  const run = placeholderRun(name, { written }, model, story);
  const [first, ...rest] = worded;
  if (first) replace(first, run);
  else if (placed.paragraph) replace(placed, start, run);
  else paragraph.children.push(run);
  for (const each of rest) replace(each);
  return true;
}

/** Text typed at a place takes the formatting of the text before it, or else after it. */
function formattingAt(
  before: readonly Placed[],
  after: readonly Placed[],
  paragraph: XmlElement,
): XmlElement | undefined {
  const isRun = (each: Placed) => each.node.name === 'w:r' && each.paragraph === paragraph;
  const neighbour = (before.findLast(isRun) ?? after.find(isRun))?.node;
  if (neighbour) return neighbour;
  // The paragraph's mark may be a tracked change, which a run's properties cannot say.
  const mark = childOf(childOf(paragraph, 'pPr'), 'rPr');
  const kept = childrenOf(mark).filter(
    (node) => !/^w:(ins|del|move\w+|rPrChange)$/.test(node.name),
  );
  return mark && { ...paragraph, children: [{ ...mark, children: kept }] };
}
