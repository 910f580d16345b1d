import { all, linesOf, textIn, valuesOf } from '@dw2doc/tooling/word';
import { expect, test } from 'vitest';
import { FONT, layoutToWord, PNG, textElement } from './support.js';

const band = (role, height, elements) => ({ role, level: 0, height, elements });

test('rich text becomes paragraphs, tables and pictures of the body', async () => {
  const words = (text, more = {}) => ({
    kind: 'text',
    text,
    font: FONT,
    color: '#000000',
    ...more,
  });
  const paragraph = (...runs) => ({ kind: 'paragraph', align: 'left', runs });
  const cell = (text, width) => ({ width, paragraphs: [paragraph(words(text))] });
  const picture = {
    kind: 'picture',
    id: 'p',
    mediaType: 'image/png',
    bytes: PNG,
    width: 2,
    height: 1,
  };
  const letter = (name) => ({
    kind: 'rich',
    blocks: [
      { ...paragraph(words(`Dear ${name}`)), leftIndent: 20, firstLineIndent: -10, tabStops: [72] },
      { kind: 'table', rows: [[cell('a', 50), cell('b', 50)], [cell('c', 70)]] },
      paragraph({ kind: 'picture', picture, width: 20, height: 10 }),
    ],
  });
  const folio = {
    kind: 'rich',
    blocks: [paragraph(words('Page '), words('1', { pageFact: 'number' }))],
  };
  const element = textElement(0, 0, 540, 60, { grows: true });
  const { body, running } = await layoutToWord(
    { templates: [band('pageFooter', 60, [element]), band('detail', 60, [element])] },
    [
      { template: 0, values: [folio] },
      { template: 1, values: [letter('Ann')] },
      { template: 1, values: [letter('Bo')], breakBefore: 'page' },
    ],
  );
  const blocks = body.children.map((child) => `${child.name} ${textIn(child)}`.trim());
  expect(blocks.slice(0, 6)).toEqual([
    'w:p Dear Ann',
    'w:tbl abc',
    'w:p',
    'w:p Dear Bo',
    'w:tbl abc',
    'w:p',
  ]);
  expect(all(body.children[3], 'w:pageBreakBefore')).toHaveLength(1);
  expect(all(body, 'w:ind')[0].attributes).toMatchObject({ 'w:left': '400', 'w:hanging': '200' });
  expect(all(body, 'wp:inline')).toHaveLength(2);
  const [footer] = running('footer');
  expect([linesOf(footer), all(footer, 'w:tbl')]).toEqual([['Page <PAGE>1'], []]);
});

test('labels keep a pitch that is no whole number of pixels', async () => {
  const pitch = { across: 187.4, down: 108.3 };
  const templates = [
    band('detail', pitch.down, [textElement(6, 6, 150, 12), textElement(6, 24, 150, 12)]),
  ];
  const page = { columns: { count: 3, width: pitch.across } };
  const bands = Array.from({ length: 20 }, (_, index) => ({
    template: 0,
    values: [`n${index}`, 'town'],
  }));
  const { body, codes } = await layoutToWord({ templates, page, exactPositions: true }, bands);
  expect(new Set(valuesOf(body, 'w:trHeight', 'w:hRule'))).toEqual(new Set(['exact']));
  expect(valuesOf(body, 'w:trHeight').reduce((sum, height) => sum + Number(height), 0)).toBe(
    20 * 2166,
  );
  const margins = all(body, 'w:pgMar')[0].attributes;
  expect((12240 - margins['w:left'] - margins['w:right']) / 3).toBe(3748);
  expect([margins['w:top'], codes]).toEqual(['720', []]);
});

test('a nested report is rows of the same table, and may start a page', async () => {
  const templates = [band('detail', 15, [textElement(0, 0, 100, 15)])];
  const frame = {
    kind: 'frame',
    name: 'sub',
    title: 'sub',
    box: { x: 0, y: 15, width: 100, height: 30 },
    templates,
    startsPage: true,
  };
  const nested = {
    kind: 'bands',
    bands: ['x', 'y'].map((value) => ({ template: 0, values: [value] })),
  };
  const { body } = await layoutToWord(
    { templates: [band('detail', 45, [textElement(0, 0, 100, 15), frame])] },
    [{ template: 0, values: ['outer', nested] }],
  );
  expect(all(body, 'w:tbl').map(linesOf)).toEqual([['outer'], ['x', 'y']]);
  expect(all(body, 'w:pageBreakBefore')).toHaveLength(1);
});
