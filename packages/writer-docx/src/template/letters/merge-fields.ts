import { childOf, sectionNamed, tagsIn, withPlainTags } from '@dw2doc/ooxml/editing';
import { slotMarker, TAG_END, TAG_START } from '../markers.js';
import { compileField, type FieldValue, wordsOf } from './field-values.js';
import { fieldsInCode, keywordOf, readFields, type WordField } from './read-fields.js';
import {
  type Placed,
  placeholderRun,
  replace,
  runWith,
  shownText,
  type Story,
  textElement,
  valueOf,
} from './story.js';

/** These steer Word's own mail merge, or build text from its address list. */
const MAIL_MERGE_ONLY = /^(NEXT|NEXTIF|SKIPIF|MERGEREC|MERGESEQ|ADDRESSBLOCK|GREETINGLINE)$/;
/** Other mail-merge tools mark repeating rows with fields of these names. */
const REGION = /^Table(Start|End):(.+)$/i;

/** Turns Word's fields into placeholders. `filled` has the bookmarks that are filled, in lower case. */
export function takeFields(story: Story, filled: ReadonlySet<string>): void {
  for (const field of readFields(story.root)) takeField(field, story, filled);
}

function takeField(field: WordField, story: Story, filled: ReadonlySet<string>): void {
  const keyword = keywordOf(field);
  const name = wordsOf(field)[1]?.text ?? '';
  const where = story.whereIs(field.runs[0]?.paragraph);
  const isInOneParagraph = field.runs.every(
    ({ paragraph }) => paragraph === field.runs[0]?.paragraph,
  );
  const isOwn = keyword !== 'REF' || filled.has(name.toLowerCase());
  const value =
    isOwn && (isInOneParagraph || keyword !== 'IF') ? compileField(field, story) : undefined;
  const region = keyword === 'MERGEFIELD' ? REGION.exec(name) : null;
  if (value)
    return putValue(
      field,
      value,
      keyword === 'IF' ? `IF ${value.names[0]}` : `${keyword} ${name}`,
      story,
    );
  if (region) return putSectionTag(field, region, story);
  if (keyword === 'FORMTEXT') return takeFormField(field, story);
  if (keyword === 'MERGEFIELD')
    return story.survey.add({ sign: '', name, written: `MERGEFIELD ${name}`, where }, story.report);
  if (keyword === 'HYPERLINK') takeLink(field);
  else if (MAIL_MERGE_ONLY.test(keyword)) {
    story.survey.list(keyword, where);
    const remedy = 'Use a MERGEFIELD for each value, {#rows} to repeat, and --filter to skip rows.';
    story.survey.warn(
      'placeholder-not-filled',
      where,
      `the field ${keyword} works only in Word's own mail merge, so it is not filled.`,
      remedy,
    );
  } else if (takeFromCode(field, story)) {
    story.survey.warn(
      'placeholder-not-filled',
      where,
      `the field ${keyword} was given its merge fields' values, but shows its old result until it is updated.`,
      'Press Ctrl+A and F9 in Word. Or use a computed field, or {#name} and {/name} for a condition.',
    );
  }
  for (const inner of field.inResult) takeField(inner, story, filled);
}

function putValue(field: WordField, value: FieldValue, written: string, story: Story): void {
  const [first] = field.runs;
  for (const name of value.unknownSwitches) {
    const message = `${written} has the switch \\* ${name}, which is not applied.`;
    story.survey.warn(
      'unknown-switch',
      story.whereIs(first?.paragraph),
      message,
      'Format the value with a computed field instead.',
    );
  }
  const followsCode = wordsOf(field).some(({ text }) => /^CHARFORMAT$/i.test(text));
  const shown = followsCode
    ? undefined
    : field.resultRuns.find(({ node }) => shownText(node) !== '');
  const model = (shown ?? field.codeRuns[0] ?? first)?.node;
  const variant = { written, text: value.isPlain ? undefined : value.text };
  replaceRuns(field.runs, placeholderRun(value.names[0] ?? '', variant, model, story));
}

function putSectionTag(
  field: WordField,
  [, edge = '', name = '']: RegExpExecArray,
  story: Story,
): void {
  const section = sectionNamed(name, story.report)?.kind === 'nested' ? name.toLowerCase() : 'rows';
  const sign = edge.toLowerCase() === 'start' ? '#' : '/';
  replaceRuns(field.runs, runWith(textElement(TAG_START + sign + section + TAG_END), undefined));
}

/** A text box of an old form has a bookmark's name, by which programs fill it. */
function takeFormField(field: WordField, story: Story): void {
  const written = valueOf(childOf(childOf(field.runs[0]?.node, 'fldChar'), 'ffData'), 'name') ?? '';
  const name = story.fieldFor(written);
  if (name === undefined || field.runs.some(({ node }) => shownText(node).includes(TAG_START)))
    return;
  const model = (field.resultRuns[0] ?? field.runs[0])?.node;
  replaceRuns(field.runs, placeholderRun(name, { written: `form field ${written}` }, model, story));
}

function takeLink(field: WordField): void {
  const pieces = field.code.map((piece) => {
    if (typeof piece === 'string') return piece;
    return keywordOf(piece) === 'MERGEFIELD'
      ? `{${wordsOf(piece)[1]?.text.replaceAll(' ', '_')}}`
      : undefined;
  });
  const code = withPlainTags(pieces.join(''));
  if (pieces.includes(undefined) || tagsIn(code).length === 0) return;
  const runs = [...field.codeRuns, ...fieldsInCode(field).flatMap((inner) => inner.runs)];
  replaceRuns(
    runs,
    runWith(textElement(slotMarker('linkCode', code), 'w:instrText'), runs[0]?.node),
  );
}

/** Writes the values of merge fields into the code of a field that we cannot work out. */
function takeFromCode(field: WordField, story: Story): boolean {
  const taken = fieldsInCode(field).map((inner) => {
    if (keywordOf(inner) !== 'MERGEFIELD') return takeFromCode(inner, story);
    const name = wordsOf(inner)[1]?.text ?? '';
    const written = `MERGEFIELD ${name}`;
    const value = compileField(inner, story);
    const where = story.whereIs(inner.runs[0]?.paragraph);
    story.survey.add({ sign: '', name: value?.names[0] ?? name, written, where }, story.report);
    if (!value) return false;
    const index = story.variants.push({ written, text: value.text }) - 1;
    replaceRuns(
      inner.runs,
      runWith(textElement(slotMarker('inCode', String(index)), 'w:instrText'), inner.runs[0]?.node),
    );
    return true;
  });
  return taken.includes(true);
}

function replaceRuns([first, ...rest]: readonly Placed[], run: Placed['node']): void {
  if (first) replace(first, run);
  for (const each of rest) replace(each);
}
