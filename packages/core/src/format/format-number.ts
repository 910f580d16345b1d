import type { Locale } from '../values/locale.js';
import type { Decimal } from '../values/value.js';
import { type Digits, digitsOf, magnitudeOf, round, shift } from './digits.js';
import type { NumberFormat, NumberSection } from './format.js';

/** What a section's tokens add up to. */
interface Shape {
  wholePlaces: number;
  forcedWhole: number;
  fractionPlaces: number;
  forcedFraction: number;
  /** The power of ten that percent signs multiply by. */
  power: number;
  scientific: boolean;
  general: { readonly places?: number } | undefined;
  /** Literals stand among the whole digits, so these are placed one at a time. */
  interrupted: boolean;
}

const GROUP_SIZE = 3;

const shapes = new WeakMap<NumberSection, Shape>();

export function generalNumber(value: number | Decimal, locale: Locale): string {
  if (Number.isSafeInteger(value)) return String(value);
  return (signOf(value) < 0 ? '-' : '') + plainText(digitsOf(value), locale);
}

export function sectionFor(value: number | Decimal, format: NumberFormat): NumberSection {
  if (!format.negative && !format.zero) return format.positive;
  const sign = signOf(value);
  if (sign > 0) return format.positive;
  return (sign < 0 ? format.negative : format.zero) ?? format.positive;
}

export function formatNumber(value: number | Decimal, format: NumberFormat, locale: Locale) {
  const section = sectionFor(value, format);
  const shape = shapeOf(section);
  const scaled = shift(digitsOf(value), shape.power);
  const exponent = shape.scientific ? exponentFor(scaled, shape) : 0;
  const places = shape.general ? shape.general.places : shape.fractionPlaces;
  const digits = places === undefined ? scaled : round(shift(scaled, -exponent), places);
  const text = fillSection(section, shape, digits, exponent, locale);
  if (format.negative || signOf(value) >= 0) return text;
  const showsDigits = shape.general !== undefined || shape.wholePlaces + shape.fractionPlaces > 0;
  return showsDigits && magnitudeOf(digits) !== undefined ? `-${text}` : text;
}

function fillSection(
  section: NumberSection,
  shape: Shape,
  digits: Digits,
  exponent: number,
  locale: Locale,
): string {
  const whole = digits.whole.padStart(shape.forcedWhole, '0');
  const fraction = withoutSpareZeros(digits.fraction, shape.forcedFraction);
  const group = section.grouped ? locale.group : '';
  let text = '';
  let placesLeft = shape.wholePlaces;
  let shown = 0;
  let fractionShown = 0;
  for (const token of section.tokens) {
    if (token.type === 'literal') text += token.text;
    else if (token.type === 'percent') text += '%';
    else if (token.type === 'general') text += plainText(digits, locale);
    else if (token.type === 'exponent') text += exponentText(exponent, token.plus, token.digits);
    else if (token.type === 'point') {
      text += groupedSlice(whole, shown, whole.length, group) + locale.decimal;
      shown = whole.length;
    } else if (placesLeft === 0) text += fraction.charAt(fractionShown++);
    else if (--placesLeft === 0 || shape.interrupted) {
      const end = Math.max(shown, whole.length - placesLeft);
      text += groupedSlice(whole, shown, end, group);
      shown = end;
    }
  }
  return text;
}

/** Digits `start` to `end`, each group's last followed by the separator unless it ends the number. */
function groupedSlice(whole: string, start: number, end: number, group: string): string {
  if (group === '') return whole.slice(start, end);
  let text = '';
  let from = start;
  let boundary = from + ((whole.length - from) % GROUP_SIZE || GROUP_SIZE);
  for (; boundary <= end && boundary < whole.length; boundary += GROUP_SIZE) {
    text += whole.slice(from, boundary) + group;
    from = boundary;
  }
  return text + whole.slice(from, end);
}

function withoutSpareZeros(fraction: string, forced: number): string {
  let end = fraction.length;
  while (end > forced && fraction[end - 1] === '0') end--;
  return fraction.slice(0, end);
}

function exponentFor(digits: Digits, shape: Shape): number {
  const magnitude = magnitudeOf(digits);
  if (magnitude === undefined) return 0;
  const wholeDigits = Math.max(1, shape.forcedWhole);
  const exponent = magnitude - wholeDigits + 1;
  const rounded = round(shift(digits, -exponent), shape.fractionPlaces);
  return rounded.whole.length > wholeDigits ? exponent + 1 : exponent;
}

function exponentText(exponent: number, plus: boolean, width: number): string {
  const positiveSign = plus ? '+' : '';
  return `E${exponent < 0 ? '-' : positiveSign}${String(Math.abs(exponent)).padStart(width, '0')}`;
}

function plainText({ whole, fraction }: Digits, locale: Locale): string {
  return fraction === '' ? whole || '0' : `${whole || '0'}${locale.decimal}${fraction}`;
}

function signOf(value: number | Decimal): number {
  if (typeof value === 'number') return Math.sign(value);
  if (!/[1-9]/.test(value.digits)) return 0;
  return value.digits[0] === '-' ? -1 : 1;
}

function shapeOf(section: NumberSection): Shape {
  let shape = shapes.get(section);
  if (!shape) shapes.set(section, (shape = measure(section)));
  return shape;
}

function measure({ tokens }: NumberSection): Shape {
  const shape: Shape = {
    wholePlaces: 0,
    forcedWhole: 0,
    fractionPlaces: 0,
    forcedFraction: 0,
    power: 0,
    scientific: false,
    general: undefined,
    interrupted: false,
  };
  let pastPoint = false;
  tokens.forEach((token, index) => {
    if (token.type === 'point') pastPoint = true;
    else if (token.type === 'percent') shape.power = 2;
    else if (token.type === 'exponent') shape.scientific = true;
    else if (token.type === 'general') shape.general = token;
    else if (token.type === 'digit' && pastPoint) {
      shape.fractionPlaces++;
      if (token.forced) shape.forcedFraction = shape.fractionPlaces;
    } else if (token.type === 'digit') {
      if (shape.wholePlaces++ > 0 && tokens[index - 1]?.type !== 'digit') shape.interrupted = true;
      if (token.forced || shape.forcedWhole > 0) shape.forcedWhole++;
    }
  });
  return shape;
}
