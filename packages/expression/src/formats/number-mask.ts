import type { Locale, NumberFormat, NumberSection } from '@dw2doc/core';
import { colorProperty, type MaskSection, pushLiteral, splitMask } from './mask.js';
import { regionalMasks } from './regional.js';

type Tokens = NumberSection['tokens'][number][];

const CODE = /e[+-][0#]+|[^]/gi;

export function numberFormat(
  [first, second, third]: readonly [MaskSection, ...MaskSection[]],
  locale: Locale,
  places: number | undefined,
): NumberFormat {
  const read = (section: MaskSection, negative = false) =>
    numberSection(withCurrency(section, locale, negative), locale, places);
  const negative = second ?? (first.pieces.some(isCurrency) ? first : undefined);
  return {
    kind: 'number',
    positive: read(first),
    ...(negative && { negative: read(negative, true) }),
    ...(third && { zero: read(third) }),
  };
}

function isCurrency({ type, text }: MaskSection['pieces'][number]): boolean {
  return type === 'keyword' && text.startsWith('currency');
}

function withCurrency(section: MaskSection, locale: Locale, negative: boolean): MaskSection {
  if (!section.pieces.some(isCurrency)) return section;
  const signed = section.pieces.some((piece) => piece.type === 'bare' && /[-(]/.test(piece.text));
  const forms = splitMask(regionalMasks(locale).currency);
  const { pieces } = forms[negative && !signed ? 1 : 0] ?? forms[0];
  return {
    ...section,
    pieces: section.pieces.flatMap((piece) => (isCurrency(piece) ? pieces : [piece])),
  };
}

function numberSection(section: MaskSection, locale: Locale, places?: number): NumberSection {
  const tokens: Tokens = [];
  let grouped = false;
  let hasDigit = false;
  let hasPoint = false;
  const holdsDigits = section.pieces.some(({ type, text }) => type === 'bare' && /[0#]/.test(text));
  for (const { type, text } of section.pieces) {
    if (type === 'quoted') pushLiteral(tokens, text);
    else if (type === 'keyword') {
      if (!holdsDigits) tokens.push({ type: 'general', ...(places !== undefined && { places }) });
    } else {
      for (const { 0: code, index } of text.matchAll(CODE)) {
        const touchesDigit = /[0#]/.test(text.slice(Math.max(0, index - 1), index + 2));
        if (code === '0' || code === '#') {
          tokens.push({ type: 'digit', forced: code === '0' });
          hasDigit = true;
        } else if (code.length > 1 && hasDigit) {
          tokens.push({ type: 'exponent', plus: code[1] === '+', digits: code.length - 2 });
        } else if (code === '.' && touchesDigit && !hasPoint && !endsWord(text, index)) {
          tokens.push({ type: 'point' });
          hasPoint = true;
        } else if (code === ',' && touchesDigit) grouped ||= !hasPoint;
        else if (code === '%') tokens.push({ type: 'percent' });
        else pushLiteral(tokens, code === '$' ? regionalMasks(locale).currencySymbol : code);
      }
    }
  }
  return { tokens, grouped, ...colorProperty(section) };
}

/** The point of `Rs.#,##0.00` belongs to the word, since the number has a later one. */
function endsWord(text: string, point: number): boolean {
  return /[\p{L}/]/u.test(text.charAt(point - 1)) && /\.[0#]|[0#],/.test(text.slice(point + 1));
}
