// The HTML writer's three modes, as Chromium lays them out, prints them and posts them.
import { collect, createPipeline, write } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { launchChromium, openHtml } from '@dw2doc/tooling/chromium';
import { ARIAL, band, layoutOf, template, textAt } from '@dw2doc/tooling/layouts';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, compute, srd, statement, text } from '@dw2doc/tooling/srd';
import { htmlPlugin } from '@dw2doc/writer-html';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser?.close());

async function open(source, options) {
  return openHtml(browser, (await convert(source, { to: 'html', ...options })).bytes);
}

const SALES = srd({
  columns: { region: 'char(10)', item: 'char(20)', amount: 'decimal(2)' },
  bands: { header: 20, footer: 20 },
  body: [
    'group(level=1 header.height=20 trailer.height=20 by=("region"))',
    text('Item', { band: 'header', 'font.weight': 700 }),
    text('Amount', { band: 'header', x: 100, alignment: 1 }),
    column(1, { band: 'header.1', name: 'region' }),
    column(2, { name: 'item', color: 255 }),
    column(3, { name: 'amount', x: 100, alignment: 1, format: '#,##0.00' }),
    statement('ellipse', { band: 'detail', x: 210, y: 2, width: 16, height: 16, 'brush.hatch': 6 }),
    compute('sum(amount for group 1)', { band: 'trailer.1', x: 100, format: '#,##0.00' }),
    compute("'Page ' + page() + ' of ' + pageCount()", { band: 'footer' }),
  ],
});

const sales = (count) =>
  Array.from({ length: count }, (_, row) => [
    row < 2 ? 'North' : 'South',
    `Item ${row}`,
    1000 + row,
  ]);

describe('a table', () => {
  it('has headings, a body for each group and the looks of the report', async () => {
    const { page } = await open(SALES, { data: sales(3) });
    expect(await page.getByRole('columnheader').allInnerTexts()).toEqual(['Item', 'Amount']);
    expect(await page.locator('tbody th').allInnerTexts()).toEqual(['North', 'South']);
    const north = await page.locator('tbody').first().innerText();
    expect(north.trim().split(/\s*[\t\n]\s*/)).toEqual([
      'North',
      'Item 0',
      '1,000.00',
      'Item 1',
      '1,001.00',
      '2,001.00',
    ]);
    const cell = page.getByRole('cell', { name: 'Item 2' });
    expect(await cell.evaluate((td) => getComputedStyle(td).color)).toBe('rgb(255, 0, 0)');
  });

  it('keeps sizes, and each shape beside its row', async () => {
    const { page } = await open(SALES, { data: sales(40) });
    const first = await page.getByRole('cell', { name: 'Item 2', exact: true }).boundingBox();
    const last = await page.getByRole('cell', { name: 'Item 39' }).boundingBox();
    const shape = await page.locator('svg').last().boundingBox();
    expect([last.width, last.y - first.y]).toEqual([100, 37 * 20]);
    expect([shape.x - last.x, shape.y - last.y]).toEqual([210, 2]);
  });

  it('shows both of two controls that overlap', async () => {
    const body = [column(1, { name: 'a', width: 200 }), text('Stamp', { x: 30, y: 3, width: 60 })];
    const { page } = await open(srd({ columns: { a: 'char(9)' }, body }), { data: [['Under']] });
    expect(await page.getByText('Under').isVisible()).toBe(true);
    expect(await page.getByText('Stamp').isVisible()).toBe(true);
  });

  it('sets rich text in paragraphs and tables', async () => {
    const paragraph = (words, font = {}) => ({
      kind: 'paragraph',
      align: 'left',
      runs: [{ kind: 'text', text: words, font: { ...ARIAL, ...font }, color: '#000000' }],
    });
    const cell = (words, width) => ({ width, paragraphs: [paragraph(words)] });
    const table = {
      kind: 'table',
      rows: [[cell('Left', 60), cell('Right', 90)], [cell('Both', 150)]],
    };
    const rich = {
      kind: 'rich',
      blocks: [paragraph('Dear Ann', { bold: true }), paragraph(''), table],
    };
    const layout = layoutOf([template('detail', 60, [textAt([0, 0, 300, 60])])], [band(0, [rich])]);
    const { page } = await openHtml(
      browser,
      await collect(write(layout, createPipeline([htmlPlugin]).startJob())),
    );
    const [dear, left, right] = await Promise.all(
      ['Dear Ann', 'Left', 'Right'].map((words) => page.getByText(words).boundingBox()),
    );
    expect(right.x - left.x).toBeCloseTo(80, 0);
    expect(Math.abs(left.y - dear.y - 32)).toBeLessThan(2);
  });
});

describe('pages', () => {
  it('print as the PDF writer draws them', async () => {
    const data = sales(120);
    const { page } = await open(SALES, { data, htmlMode: 'pages' });
    const printed = await readPdf(await page.pdf({ preferCSSPageSize: true }));
    const direct = await readPdf((await convert(SALES, { data, to: 'pdf' })).bytes);
    expect(await page.getByText('Page 1 of 3').count()).toBe(1);
    expect(printed.pages).toHaveLength(3);
    for (const [index, { texts }] of direct.pages.entries()) {
      const isAt = ({ x, y }) =>
        printed.pages[index].texts.some((other) => Math.hypot(other.x - x, other.y - y) < 1);
      expect(texts.filter((each) => !isAt(each))).toEqual([]);
    }
  });
});

const STAFF = srd({
  columns: {
    name: 'char(12)',
    team: 'char(1) values="Red\tR/Blue\tB/"',
    shift: 'long values="Day\t1/Night\t2/"',
    active: 'char(1)',
    hired: 'date',
  },
  bands: { detail: 40 },
  body: [
    text('Full name:', { name: 'name_t' }),
    column(1, { name: 'name', x: 100, 'edit.required': 'yes' }),
    column(2, { name: 'team', x: 200, 'ddlb.limit': 0 }),
    column(3, { name: 'shift', x: 300, height: 36, 'radiobuttons.columns': 1 }),
    column(4, {
      name: 'active',
      x: 400,
      'checkbox.text': 'Active',
      'checkbox.on': 'Y',
      'checkbox.off': 'N',
    }),
    column(5, { name: 'hired', x: 500, format: 'mmm d, yyyy' }),
  ],
});

const STAFF_ROWS = [
  ['Ann', 'B', 2, 'Y', '2020-03-01'],
  [null, null, null, null, null],
  ['Cy', 'X', 1, 'N', '2021-12-31'],
];

describe('a form', () => {
  const openForm = (options?) => open(STAFF, { data: STAFF_ROWS, htmlMode: 'form', ...options });
  const posted = (page) =>
    page.locator('form').evaluate((form) => String(new URLSearchParams(new FormData(form))));

  it('posts the data that it was given, under a name for each row', async () => {
    expect((await posted((await openForm()).page)).split('&')).toEqual([
      ...['name_1=Ann', 'team_1=B', 'shift_1=2', 'active_1=Y', 'hired_1=2020-03-01'],
      ...['name_2=', 'team_2=', 'hired_2='],
      ...['name_3=Cy', 'team_3=X', 'shift_3=1', 'hired_3=2021-12-31'],
    ]);
  });

  it('is filled in by its labels, within its limits, and sent to its action', async () => {
    const formAction = 'http://localhost/staff?a=1&b="2"';
    const { page } = await openForm({ formRows: '2', formColumns: '1-4', formAction });
    expect(await page.locator('form').evaluate((form) => form.checkValidity())).toBe(false);
    await page.getByLabel('Full name').pressSequentially('Bartholomew the Long');
    await page.getByRole('combobox').selectOption({ label: 'Red' });
    await page.getByLabel('Night').check();
    await page.getByLabel('Active').check();
    // The request is caught in the browser, and goes nowhere.
    const [request] = await Promise.all([
      page.waitForRequest('**/*'),
      page.getByRole('button').click(),
    ]);
    expect([request.method(), request.url()]).toEqual([
      'POST',
      'http://localhost/staff?a=1&b=%222%22',
    ]);
    expect(request.postData()).toBe('name_2=Bartholomew+&team_2=R&shift_2=2&active_2=Y');
  });
});

describe.each(['table', 'pages', 'form'])("users' text in %s", (htmlMode) => {
  it('stays text in content, attributes, rules and links', async () => {
    const markup = `"'></style></title></textarea><i id=x>`;
    const source = srd({
      columns: { a: 'char(60)' },
      settings: { 'print.documentname': markup },
      body: [
        text(markup, { name: 'a_t', width: 300, 'font.face': `x";}*{display:none}${markup}` }),
        column(1, { name: 'a', x: 300, width: 300, 'html.link': 'javascript:void 0' }),
      ],
    });
    const { page, requests } = await open(source, { data: [{ a: markup }], htmlMode });
    expect(await page.title()).toBe(markup);
    expect(await page.getByText(markup).first().isVisible()).toBe(true);
    expect(await page.locator('#x, script, a').count()).toBe(0);
    expect(requests).toEqual([]);
  });
});
