import { deflateSync, strToU8 } from 'fflate';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sourceOf } from '../src/engine/entries.js';
import { exportSource } from '../src/model/export-source.js';
import { asContent, bytesOf, readLink, writeLink } from '../src/model/link.js';
import { NEW_SETUP } from '../src/model/workspace.js';
import { held } from './support.js';

describe('a saved source', () => {
  const unicode = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
  const HEADER = '$PBExportHeader$d_a.srd\r\n';

  it.each([
    ['release 12;\ntext(text="é")', unicode(`${HEADER}release 12;\r\ntext(text="é")`)],
    [
      '$PBExportHeader$d_old.srd\r\n$PBExportComments$Hi\r\nrelease 22;',
      unicode(`${HEADER}$PBExportComments$Hi\r\nrelease 22;`),
    ],
    ['//objectcomments Hi\nrelease 25;', unicode(`${HEADER}$PBExportComments$Hi\r\nrelease 25;`)],
    ['release 8;\r\r\nx', Buffer.from(`${HEADER}release 8;\r\nx`)],
    ['release 8;\n客', unicode(`${HEADER}release 8;\r\n客`)],
  ])('of %j has the header, encoding and line ends of an export', (source, expected) => {
    expect(Buffer.from(exportSource('d_a', source))).toEqual(expected);
  });

  it('has letters in place of the hexadecimal runs of source control', async () => {
    const file = held(
      'd_a.srd',
      'HA$PBExportHeader$d_a.srd\r\nrelease 12;\r\nA$$HEX1$$f100$$ENDHEX$$o',
    );
    const { value } = await sourceOf({ file, name: 'd_a' });
    expect(Buffer.from(exportSource('d_a', value))).toEqual(unicode(`${HEADER}release 12;\r\nAño`));
  });
});

describe('a link', () => {
  const link = { version: 1, format: 'pdf', setup: NEW_SETUP, files: [{ name: 'd_a.srd' }] };
  const forged = (value) =>
    `#report=${Buffer.from(deflateSync(strToU8(JSON.stringify(value)))).toString('base64url')}`;

  it('gives back any bytes, and has only what an address may hold', () => {
    const comesBack = (bytes, name) => {
      const hash = writeLink({ ...link, files: [{ name, content: asContent(bytes) }] });
      expect(hash).toMatch(/^#report=[\w-]+$/);
      const [file] = readLink(hash).files;
      expect([file.name, bytesOf(file.content)]).toEqual([name, bytes]);
    };
    fc.assert(fc.property(fc.uint8Array(), fc.string({ unit: 'grapheme' }), comesBack), {
      seed: 1,
    });
  });

  it('is refused when it is cut short, or is not of the right form', () => {
    const wrong = { ...link, setup: { ...NEW_SETUP, conditions: 3 } };
    for (const hash of [
      writeLink(link).slice(0, -9),
      '#report=%%',
      forged(wrong),
      forged({ ...link, files: [] }),
    ]) {
      expect(() => readLink(hash)).toThrow(/cut short/);
    }
  });

  it('brings nothing but what is listed', () => {
    expect(readLink(forged({ ...link, plugins: [{ text: 'x' }] }))).toEqual(link);
  });
});
