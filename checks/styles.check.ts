// The presentation styles in other programs, and against what PowerBuilder printed.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { convert } from '@dw2doc/preset';
import { filesOnDisk, readSourceFile } from '@dw2doc/preset/node';
import { hasCorpus, shared } from '@dw2doc/tooling/corpus';
import { convertWithLibreOffice } from '@dw2doc/tooling/libreoffice';
import { readPdf } from '@dw2doc/tooling/pdf';
import { validate } from '@dw2doc/tooling/validator';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { describe, expect, it } from 'vitest';

const examples = fileURLToPath(new URL('../examples/reports', import.meta.url));

const convertFile = (path, options) =>
  convert(readSourceFile(path), { files: filesOnDisk([dirname(path)]), ...options });

async function example(name, to) {
  const dataFor = (wanted) => readSourceFile(join(examples, 'data', `${wanted}.csv`));
  const path = join(examples, `${name}.srd`);
  return (await convertFile(path, { to, dataFor, strict: true })).bytes;
}

const pagesOf = async (bytes) => (await readPdf(bytes)).pages;

describe('the examples', () => {
  const names = ['sales_crosstab', 'budget_tree', 'shop_labels', 'bin_list', 'trips'];

  it.each([...names, 'review_composite'])('d_%s is valid as XLSX and DOCX', async (name) => {
    const workbook = await example(`d_${name}`, 'xlsx');
    expect(readWorkbook(workbook).defects).toEqual([]);
    expect(await validate(workbook, 'xlsx')).toEqual([]);
    expect(await validate(await example(`d_${name}`, 'docx'), 'docx')).toEqual([]);
  });

  it("keep the stock's pitch in Word", async () => {
    const document = await example('d_shop_labels', 'docx');
    const pages = await pagesOf((await convertWithLibreOffice([document], 'docx', 'pdf'))[0]);
    const senders = pages.map(({ texts }) => texts.filter(({ text }) => /^LARKSPUR/.test(text)));
    expect(senders.map(({ length }) => length)).toEqual([21, 3]);
    const [[first]] = senders;
    const MILLIMETRE = 72 / 25.4;
    for (const sheet of senders) {
      sheet.forEach(({ x, y }, place) => {
        expect(Math.abs(x - first.x - (place % 3) * 66 * MILLIMETRE)).toBeLessThan(1);
        expect(Math.abs(y - first.y - Math.floor(place / 3) * 38.1 * MILLIMETRE)).toBeLessThan(1);
      });
    }
  });
});

describe.skipIf(!hasCorpus)("PowerBuilder's own output", () => {
  /** The furthest, in points, that any of these texts ends from where it does on their page. */
  function largestDrift(theirs, ours, texts, { isShifted = false } = {}) {
    const topmost = (page, wanted) =>
      page.texts.filter(({ text }) => text.trim() === wanted).sort((a, b) => a.y - b.y)[0];
    const offsets = texts.map((text) => {
      const [a, b] = [topmost(theirs, text), topmost(ours, text)];
      return { x: b.x + b.width - a.x - a.width, y: b.y - a.y };
    });
    const origin = isShifted ? offsets[0] : { x: 0, y: 0 };
    return Math.max(...offsets.flatMap(({ x, y }) => [x - origin.x, y - origin.y].map(Math.abs)));
  }

  it('has the nodes and leaves of a tree where ours are', async () => {
    const folder = join(shared, 'printed/treeview');
    const [theirs] = await pagesOf(readFileSync(join(folder, 'CreateByLibExport_Controls1.pdf')));
    const data = [
      [409, 1996, 400, 'M'],
      [318, 1996, 400, 'M'],
      [390, 1996, 300, 'F'],
      [316, 1996, 100, 'F'],
      [453, 1996, 100, 'M'],
      [445, 1996, 100, 'M'],
      [467, 1997, 200, 'M'],
    ].map(([emp_id, year, dept_id, sex]) => {
      return { emp_id, dept_id, sex, status: 'A', start_date: `${year}-01-01` };
    });
    const made = await convertFile(join(folder, 'd_treeview_controls.srd'), { data, to: 'pdf' });
    const [ours] = await pagesOf(made.bytes);
    const texts = ['1996', '409', '318', '390', '316', '453', '445', '1997', '467'];
    expect(largestDrift(theirs, ours, texts)).toBeLessThan(2);
  });

  it('has the rows of the reports in a composite where ours are', async () => {
    const printed = readFileSync(join(shared, 'printed/sales-reports/Statistics_report.pdf'));
    const [, theirs] = await pagesOf(printed);
    const rows = [
      ['Bikes', 37748, 36254299.77, 66242, 65239817.57],
      ['Components', 24710, 5617227.6, 39817, 9497986.83],
      ['Clothing', 37180, 1067690.24, 56408, 1623277.35],
      ['Accessories', 32154, 675060.33, 37904, 777500.94],
    ];
    const dataFor = {
      d_categorysalesreport: rows,
      d_categorysalesreport_d: rows.map((row) => row.slice(0, 3)),
    };
    const path = join(shared, 'corpus/sales/d_categorysalesreport_m.srd');
    const [ours] = await pagesOf((await convertFile(path, { dataFor, to: 'pdf' })).bytes);
    const texts = ['66242', '39817', '37904', '777,500.94', '37748', '675,060.33'];
    // Their page has other margins than the definition, and a title above the report.
    expect(largestDrift(theirs, ours, texts, { isShifted: true })).toBeLessThan(2);
  });

  it('keeps the saved rows of a nested report with their parent when it is sorted', async () => {
    const staffBy = async (sort) => {
      const { bytes } = await convertFile(join(shared, 'psr/nestrep.psr'), { sort });
      const cells = readWorkbook(bytes).sheets[0].rows.flat();
      return cells.filter((value) => /^# of Employees/.test(value));
    };
    const ascending = await staffBy('department_dept_id A');
    expect(ascending).toHaveLength(5);
    expect(ascending[0]).toMatch(/ 21$/);
    expect(await staffBy('department_dept_id D')).toEqual(ascending.toReversed());
  });
});
