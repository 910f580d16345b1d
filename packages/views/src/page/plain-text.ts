import {
  type ElementValue,
  formatColor,
  formatValue,
  type Locale,
  type RichText,
  scalarOf,
  type TextElement,
  type TextRun,
} from '@dw2doc/core';
import { SPACES_PER_TAB } from '@dw2doc/text';
import { ofKind } from './placement.js';

const TAB = ' '.repeat(SPACES_PER_TAB);

/** Gives what a text element shows, formatted and in its format's colour. */
export function runOf(
  { format, style }: TextElement,
  value: ElementValue,
  locale: Locale,
): TextRun {
  const { font, color } = style;
  const scalar = scalarOf(value);
  const formatted = formatValue(scalar, format, locale);
  const text = formatted.includes('\t') ? formatted.replaceAll('\t', TAB) : formatted;
  return { kind: 'text', text, font, color: (format && formatColor(scalar, format)) ?? color };
}

/**
 * Wraps plain text as rich text, so that the typesetter can justify it or divide it among pages.
 */
export function asRichText(element: TextElement, value: ElementValue, locale: Locale): RichText {
  const rich = ofKind(value, 'rich');
  if (rich) return rich;
  const runs = [runOf(element, value, locale)];
  const { align, direction } = element.style;
  return { kind: 'rich', blocks: [{ kind: 'paragraph', runs, align, direction }] };
}

export function showsChoices({ field }: TextElement): boolean {
  return field?.input === 'checkbox' || field?.input === 'radio';
}
