import { formatColor, formatValue, fromIsoText, resolveLocale, typeOf } from '@dw2doc/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCode, parseEditMask, parseFormat } from '../src/index.js';
import { dec, locale, plain } from './report.js';

const DAY = fromIsoText('2024-03-09');
const CLOCK = fromIsoText('14:05:06.789');
const STAMP = fromIsoText('2024-03-09 14:05:06');

const shown = (mask, value, where = locale, parse = parseFormat) =>
  formatValue(value, parse(mask, typeOf(value), where), where);

describe('a display format', () => {
  it.each([
    ['', 0.1 + 0.2, '0.3'],
    ['[General]', 1e21, '1000000000000000000000'],
    ['0.00', 1.005, '1.01'],
    ['0.00', -0.001, '0.00'],
    ['#,##0.0', dec('99999999999999999999.95'), '100,000,000,000,000,000,000.0'],
    ['$###,###0.00', -1234567, '-$1,234,567.00'],
    ['#,##0,', 1234, '1,234'],
    ['#,##0;;', -5, ''],
    ["0 'a;b'", 5, '5 a;b'],
    ['000-00-0000', 1234567, '001-23-4567'],
    ['Rs.#,##0.00', 1234, 'Rs.1,234.00'],
    ['0.00E+00', 99999, '1.00E+05'],
    ['dd/mm/yyyy', 5, '5'],
    ['#,##0', 'text', 'text'],
    ['(@@@) @@', 'abcd', '(abc) d'],
    ['(@@@) @@', '', ''],
    ['[ShortDate] [Time]', STAMP, '3/9/2024 2:05:06 PM'],
    ['[LongDate]', DAY, 'Saturday, March 9, 2024'],
    ['DD-MMM-YY', DAY, '09-MAR-24'],
    ['YYYY-MM-DD HH:MM', STAMP, '2024-03-09 14:05'],
    ['yyyy年m月d日', DAY, '2024年3月9日'],
    ['Closed', DAY, 'Closed'],
    ['#,##0', DAY, '3/9/2024'],
    ['m', CLOCK, '5'],
    ['s', CLOCK, '6'],
    ['f', CLOCK, '7'],
  ])('%j shows %j as %j', (mask, value, expected) => {
    expect(shown(mask, value)).toBe(expected);
  });

  it('rounds and groups as Intl does', () => {
    const intl = new Intl.NumberFormat('en-US', {
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
      signDisplay: 'negative',
    });
    const property = fc.property(fc.integer(), fc.nat(999), (whole, thousandths) => {
      const digits = `${whole}.${String(thousandths).padStart(3, '0')}`;
      expect(shown('#,##0.00', dec(digits))).toBe(intl.format(digits));
      expect(shown('#,##0.00', Number(digits))).toBe(intl.format(digits));
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });

  it('gives a general decimal the places of its column', () => {
    expect(formatValue(dec('1.5'), parseFormat('[general]', 'decimal', locale, 3), locale)).toBe(
      '1.500',
    );
  });

  it('has a colour and a text for each section', () => {
    const format = parseFormat('[blue]0;[RED](0);[65280]nil;[255]none', 'number', locale);
    const results = [1, -1, 0, null].map(
      (value) => `${formatColor(value, format)} ${formatValue(value, format, locale)}`,
    );
    expect(results).toEqual(['#0000FF 1', '#FF0000 (1)', '#00FF00 nil', '#FF0000 none']);
  });

  it.each([
    ['de-DE', '$#,##0.00', 1234.5, '€1.234,50'],
    ['de-DE', '[Currency]', -1234.5, '-1.234,50 €'],
    ['de-DE', '[LongDate]', DAY, 'Samstag, 9. März 2024'],
    ['en-GB', '[General]', STAMP, '09/03/2024 14:05:06'],
    ['en-GB', '[Currency]', 5, '£5.00'],
    ['pt-BR', '[Currency]', 1234.5, 'R$ 1.234,50'],
    ['ja-JP', '[ShortDate]', DAY, '2024/03/09'],
    ['fr-FR', 'd mmmm', DAY, '9 mars'],
  ])('follows the locale %s: %s', (tag, mask, value, expected) => {
    expect(shown(mask, value, resolveLocale(tag))).toBe(expected);
  });
});

it.each([
  ['(###) ###-####', '5551234567', '(555) 123-4567'],
  ['###-####', '555-1234', '555-1234'],
  ['!^aX', 'aB.c.', 'Abc.'],
  ['###,###.00', 0.5, '.50'],
  ['##0%', 0.23, '23%'],
  ['###,##0.00EUR', 45000, '045,000.00EUR'],
  ['$###,##0.00', 5, '$5.00'],
  ['##', 12345, '12345'],
  ['[currency(7)]', 5, '$5.00'],
  ['[date]', DAY, '3/9/2024'],
  ['yyyy-jjj', DAY, '2024-069'],
])('the edit mask %j shows %j as %j', (mask, value, expected) => {
  expect(shown(mask, value, locale, parseEditMask)).toBe(expected);
});

it.each([
  ['01', 'number', 1],
  ['01', 'string', '01'],
  ['1.50', 'decimal', '1.50d'],
  ['2024-03-09', 'datetime', '2024-03-09 00:00:00'],
  ['null!', 'string', null],
  ['Y', 'number', 'Y'],
])('the code %j of a %s column is %j', (text, type, expected) => {
  expect(plain(parseCode(text, type))).toBe(expected);
});
