import { collect, createPipeline } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { convertWithLibreOffice } from '@dw2doc/tooling/libreoffice';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, compute, srd, text } from '@dw2doc/tooling/srd';
import { validate } from '@dw2doc/tooling/validator';
import { faultsOf, readWord } from '@dw2doc/tooling/word';
import { beforeAll, describe, expect, it } from 'vitest';
import { corpus, examples } from './sample-reports.js';

const pipeline = createPipeline(builtInPlugins);
const REPORTS_PER_DOCUMENT = 100;

it('writes the examples and the corpus as valid documents', async () => {
  const reports = [...examples(), ...corpus(25)];
  for (let start = 0; start < reports.length; start += REPORTS_PER_DOCUMENT) {
    const some = reports.slice(start, start + REPORTS_PER_DOCUMENT);
    const bytes = await collect(pipeline.streamAll(some, { to: 'docx' }));
    expect(faultsOf(readWord(bytes))).toEqual([]);
    expect(await validate(bytes, 'docx')).toEqual([]);
  }
});

const WORDS = Array.from({ length: 2500 }, (_, index) => `w${index}`);
const names = (count) => Array.from({ length: count }, (_, index) => [`n${index}`]);

function list({ body = [], settings = {}, header = [] }) {
  const folio = compute("'Page ' + page() + ' of ' + pageCount()", { band: 'footer' });
  const heading = text('Name', { band: 'header', y: 20 });
  const bands = { header: 40, footer: 20 };
  return srd({
    columns: { a: 'char(9)' },
    bands,
    settings,
    body: [...header, heading, column(1), folio, ...body],
  });
}

/** In thousandths of an inch: three labels across and seven down, on Letter. */
function labels(more) {
  const stock = {
    width: 2567,
    height: 1333,
    columns: 3,
    rows: 7,
    'columns.spacing': 110,
    'rows.spacing': 97,
    ...more,
  };
  const settings = {
    units: 2,
    processing: 2,
    'print.paper.size': 1,
    'print.margin.top': 500,
    'print.margin.left': 250,
    ...Object.fromEntries(Object.entries(stock).map(([key, value]) => [`label.${key}`, value])),
  };
  const line = { x: 100, width: 2200, height: 180 };
  const body = [column(1, { ...line, y: 150 }), text('Town', { ...line, y: 400 })];
  return srd({ columns: { a: 'char(9)' }, bands: { detail: 1333 }, settings, body });
}

const CASES = {
  list: [list({}), names(120)],
  ownHeaders: [list({ header: [column(1, { band: 'header', x: 200 })] }), names(120)],
  columns: [list({ settings: { 'print.columns': 3, 'print.columns.width': 200 } }), names(120)],
  longText: [
    srd({
      columns: { a: 'char(32000)' },
      bands: { detail: { height: 20, 'height.autosize': 'yes' } },
      body: [column(1, { width: 400, 'height.autosize': 'yes' })],
    }),
    [[WORDS.join(' ')], ['last']],
  ],
  floating: [
    list({
      body: [
        text('layer', { band: 'background', x: 200, y: 400 }),
        text('headed', { band: 'header', x: 300, y: 0 }),
        text('overheaded', { band: 'header', x: 304, y: 2 }),
        text('under', { x: 300 }),
        text('over', { x: 304, y: 2 }),
      ],
    }),
    names(1),
  ],
  labels: [labels({}), names(50)],
  labelsDown: [labels({ topdown: 'yes' }), names(50)],
};

describe('as LibreOffice shows it', () => {
  const shown = {};
  const textsOf = (page) => page.texts.map((item) => item.text);

  beforeAll(async () => {
    const written = Object.values(CASES).map(([source, data]) =>
      collect(pipeline.stream(source, { data, to: 'docx' })),
    );
    const pdfs = await convertWithLibreOffice(await Promise.all(written), 'docx', 'pdf');
    for (const [index, name] of Object.keys(CASES).entries())
      shown[name] = (await readPdf(pdfs[index])).pages;
  });

  it('has the headings and the page number on each page', () => {
    const furniture = shown.list.map((page) => textsOf(page).filter((item) => !/^n\d/.test(item)));
    expect(furniture.map((items) => items.join(' '))).toEqual(
      [1, 2, 3].map((number) => `Name Page ${number} of 3`),
    );
  });

  it('has the first row of each page in its header', () => {
    expect(shown.ownHeaders).toHaveLength(3);
    for (const page of shown.ownHeaders) {
      const [inHeader, first] = page.texts
        .filter((item) => /^n\d/.test(item.text))
        .sort((a, b) => a.y - b.y);
      expect(inHeader.text).toBe(first.text);
    }
  });

  it('fills newspaper columns, each under its headings', () => {
    expect(shown.columns).toHaveLength(1);
    const [first, ...others] = shown.columns[0].texts.filter((item) => item.text === 'Name');
    expect(others.map(({ x }) => Math.round(x - first.x))).toEqual([150, 300]);
  });

  it.each([
    ['layer', 200, 400],
    ['headed', 300, 0],
    ['overheaded', 304, 2],
    ['under', 300, 40],
    ['over', 304, 42],
  ])('has the text "%s" in its place, in a cell or floating', (wanted, left, top) => {
    const [margin, ascent] = [18, 9.5];
    const { x, y } = shown.floating[0].texts.find((item) => item.text === wanted);
    expect(Math.abs(x - margin - left * 0.75)).toBeLessThan(4);
    expect(Math.abs(y - margin - ascent - top * 0.75)).toBeLessThan(4);
  });

  it('runs long text over pages, each word once', () => {
    expect(shown.longText.length).toBeGreaterThan(1);
    expect(shown.longText.flatMap(textsOf).join(' ').split(/\s+/)).toEqual([...WORDS, 'last']);
  });

  it.each([
    ['labels', (place) => [place % 3, Math.floor(place / 3)]],
    ['labelsDown', (place) => [Math.floor(place / 7), place % 7]],
  ])('puts %s on the pitch of the stock', (name, cellOf) => {
    const found = shown[name].flatMap(({ texts }, page) =>
      texts
        .filter((item) => /^n\d/.test(item.text))
        .map((item) => ({ ...item, page, index: Number(item.text.slice(1)) })),
    );
    const first = found.find(({ index }) => index === 0);
    expect([shown[name].length, found.length]).toEqual([3, 50]);
    expect(Math.abs(first.x - 0.35 * 72)).toBeLessThan(1);
    for (const { x, y, page, index } of found) {
      const [across, down] = cellOf(index % 21);
      expect(page).toBe(Math.floor(index / 21));
      expect(Math.abs(x - first.x - across * 2.677 * 72)).toBeLessThan(1);
      expect(Math.abs(y - first.y - down * 1.43 * 72)).toBeLessThan(1);
    }
  });
});
