import { formatValue } from '../format/format-value.js';
import type { Locale } from '../values/locale.js';
import type { Scalar } from '../values/value.js';
import type { ElementValue, Field, TextElement } from './element.js';
import type { Paragraph, RichText } from './rich-text.js';

/** What a text element shows, as plain text: formatted, with check boxes and radio buttons drawn. */
export function textOf(
  element: Pick<TextElement, 'format' | 'field'>,
  value: ElementValue,
  locale: Locale,
): string {
  const { field, format } = element;
  const scalar = scalarOf(value);
  if (field?.input === 'checkbox') return checkBoxText(field, scalar);
  const text = formatValue(scalar, format, locale);
  return field?.input === 'radio' ? radioText(field, text) : text;
}

/** A value without pages or formatting. What is not text at all is null. */
export function scalarOf(value: ElementValue): Scalar {
  if (typeof value !== 'object' || value === null) return value;
  switch (value.kind) {
    case 'paged':
      return value.unpaged;
    case 'rich':
      return plainText(value);
    case 'picture':
    case 'chart':
    case 'bands':
      return null;
    default:
      return value;
  }
}

function checkBoxText(field: Field, state: Scalar): string {
  if (state === null) return captioned(field, '▣', field.caption);
  return captioned(field, state ? '☑' : '☐', field.caption);
}

function radioText(field: Field, chosen: string): string {
  const across = Math.max(1, field.across ?? 1);
  const buttons = (field.choices ?? []).map(({ label }, index) => {
    const separator = index % across === 0 ? '\n' : '   ';
    return (index > 0 ? separator : '') + captioned(field, label === chosen ? '●' : '○', label);
  });
  return buttons.join('');
}

function captioned(field: Field, mark: string, caption = ''): string {
  return (field.captionFirst ? `${caption} ${mark}` : `${mark} ${caption}`).trim();
}

function plainText({ blocks }: RichText): string {
  const lineOf = ({ runs }: Paragraph) =>
    runs.map((run) => (run.kind === 'text' ? run.text : '')).join('');
  const lines = blocks.flatMap((block) => {
    if (block.kind === 'paragraph') return [lineOf(block)];
    return block.rows.map((row) =>
      row.map((cell) => cell.paragraphs.map(lineOf).join(' ')).join('\t'),
    );
  });
  return lines.join('\n');
}
