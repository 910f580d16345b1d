import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import { scratch, startCommand, statementReport, statementRows } from '@dw2doc/tooling/command';
import { ROOT } from '@dw2doc/tooling/example-folder';
import { readPdf } from '@dw2doc/tooling/pdf';
import { validate } from '@dw2doc/tooling/validator';
import jsQR from 'jsqr';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';

const run = promisify(execFile);
const example = (path) => join(ROOT, 'examples', path);
const [XSL_FO, BARCODE, CALENDAR] = ['xsl-fo', 'barcode', 'calendar'].map((name) =>
  example(`plugins/${name}`),
);

async function dw2doc(args, cwd) {
  const { status, output } = startCommand(args, { cwd });
  return { status: await status, output: output() };
}

async function convert(args, cwd) {
  expect(await dw2doc(['convert', '--quiet', ...args], cwd)).toEqual({ status: 0, output: '' });
}

async function formatWithFop(path) {
  const { stderr } = await run('fop', [path, `${path}.pdf`]);
  expect(stderr).not.toMatch(/SEVERE|\[ERROR\]/);
  return readPdf(readFileSync(`${path}.pdf`));
}

describe('the XSL-FO writer', () => {
  it.each(['d_orders', 'd_energy_graph', 'd_price_list'])(
    'has Apache FOP set %s as our PDF does',
    async (name) => {
      const at = scratch();
      const args = [
        example(`reports/${name}.srd`),
        '--data-dir',
        example('reports/data'),
        '--now',
        '2026-03-01',
      ];
      await convert([...args, '--plugin', XSL_FO, '-o', at('report.fo')]);
      await convert([...args, '-o', at('report.pdf')]);
      const theirs = (await formatWithFop(at('report.fo'))).pages;
      const ours = (await readPdf(readFileSync(at('report.pdf')))).pages;
      expect(theirs).toHaveLength(ours.length);
      for (const [index, { texts }] of ours.entries()) {
        // Readers join and split runs as they see fit, so each is found by how it starts.
        const misplaced = texts.filter(
          ({ text, x, y }) =>
            !theirs[index].texts.some(
              (other) => other.text[0] === text[0] && Math.hypot(other.x - x, other.y - y) < 1,
            ),
        );
        expect(texts.length).toBeGreaterThan(10);
        expect(misplaced).toEqual([]);
      }
    },
  );
});

describe('the barcode control and the calendar style', () => {
  const inputs = [join(BARCODE, 'd_tickets.srd'), join(CALENDAR, 'd_workshops.srd')];

  function withConfig() {
    const config = { version: 1, plugin: [XSL_FO, BARCODE, CALENDAR], dataDir: 'rows' };
    const at = scratch({ 'dw2doc.config.json': JSON.stringify(config) });
    for (const input of inputs) {
      const rows = input.replace(/srd$/, 'csv');
      cpSync(rows, at(`rows/${basename(rows)}`));
    }
    return at;
  }

  it.each(['xlsx', 'docx'])('give a valid %s, through the config file', async (format) => {
    const at = withConfig();
    await convert([...inputs, '--strict', '-o', `both.${format}`], at());
    expect(await validate(readFileSync(at(`both.${format}`)), format)).toEqual([]);
  });

  it('give a PDF whose code scans off the page', async () => {
    const at = withConfig();
    await convert([...inputs, '--strict', '-o', 'both.pdf'], at());
    const firstTicket = ['-r', '200', '-x', '1050', '-y', '150', '-W', '300', '-H', '245'];
    await run('pdftoppm', ['-png', '-singlefile', ...firstTicket, at('both.pdf'), at('code')]);
    const { data, width, height } = PNG.sync.read(readFileSync(at('code.png')));
    expect(jsQR(new Uint8ClampedArray(data), width, height)?.data).toBe(
      'https://example.com/tickets/T-1041',
    );
    const { pages } = await readPdf(readFileSync(at('both.pdf')));
    expect(pages[1].texts.map(({ text }) => text)).toContain('April 2026');
  });

  it("reach another plugin's writer, by the packages' names", async () => {
    const at = scratch();
    const plugins = ['barcode', 'calendar', 'xsl-fo'].flatMap((name) => [
      '--plugin',
      `@dw2doc/example-${name}`,
    ]);
    await convert([...inputs, ...plugins, '--sample', '2', '--to', 'fo', '-o', `${at()}/`], ROOT);
    expect(readFileSync(at('d_tickets.fo'), 'utf8').match(/data:image\/png/g)).toHaveLength(4);
    expect(readFileSync(at('d_workshops.fo'), 'utf8')).toContain('>Wed<');
  });
});

describe('a plugin in a folder where nothing is installed', () => {
  const FILES = { 'd_a.srd': statementReport(), 'rows.csv': statementRows(2) };
  const CONVERT = ['d_a.srd', '--data', 'rows.csv', '--plugin', './mine.mjs'];
  const plugin = (parts) => `export default { name: 'mine', apiVersion: 1, ${parts} };`;
  const writer = (write) => plugin(`writers: [{ format: 'xlsx', mediaType: 'a/b', ${write} }]`);

  it('imports the packages that run it, on other threads too', async () => {
    const mine = `import { isMainThread } from 'node:worker_threads';
      import { setTimeout } from 'node:timers/promises';
      import { definePlugin } from '@dw2doc/core';
      import { paginate } from '@dw2doc/layout';
      import '@dw2doc/parser';
      import '@dw2doc/source-sql';
      export default definePlugin({ name: 'mine', writers: [{ format: 'txt', mediaType: 'text/plain',
        async *write(layout, job) {
          if (isMainThread) await setTimeout(500);
          for await (const { items } of paginate(layout, job)) yield items.find((item) => item.text).text;
          yield isMainThread ? ' here' : ' there';
        } }] });`;
    const at = scratch({ ...FILES, 'rows.csv': statementRows(200), 'mine.mjs': mine });
    await convert(
      [...CONVERT, '--split-by', 'customer', '--jobs', '2', '--to', 'txt', '-o', 'out/'],
      at(),
    );
    const texts = readdirSync(at('out')).map((name) => readFileSync(at(`out/${name}`), 'utf8'));
    expect(texts).toContain('Customer there');
  });

  it('keeps to a copy of its own, whose version counts', async () => {
    const at = scratch({
      'mine.mjs':
        "import { definePlugin } from '@dw2doc/core'; export default definePlugin({ name: 'mine' });",
      'node_modules/@dw2doc/core/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/@dw2doc/core/index.js':
        'export const definePlugin = (plugin) => ({ ...plugin, apiVersion: 2 });',
    });
    const { output } = await dw2doc(['plugins', '--plugin', './mine.mjs'], at());
    expect(output).toContain('"mine" wants API version 2');
  });

  it.each([
    ['export default {', 2, './mine.mjs cannot be loaded'],
    ["throw new Error('no licence');", 2, './mine.mjs cannot be loaded: no licence'],
    [
      "import 'absent-package';",
      2,
      "./mine.mjs cannot be loaded: Cannot find package 'absent-package'",
    ],
    ['export const plugin = {};', 2, '"./mine.mjs" is malformed'],
    [
      plugin('writer: []'),
      2,
      '"mine" is malformed: "writer" is not a kind of part (did you mean "writers"?)',
    ],
    [writer(''), 2, '"mine" is malformed: writers[0] lacks the function "write"'],
    [plugin('apiVersion: 2'), 2, '"mine" wants API version 2'],
    [
      writer("async *write() { yield 'half'; throw new Error('out of ink'); }"),
      1,
      '"mine" failed: out of ink',
    ],
    [writer("async write() { return 'text'; }"), 1, '"mine" failed: write() must return chunks'],
    [writer('async *write() { yield 5; }'), 1, 'The xlsx writer gave a chunk'],
    [
      plugin("transforms: [{ name: 't', transform() {} }]"),
      1,
      '"mine" failed: transform() must return',
    ],
    [plugin("controls: [{ kind: 'text', lower() {} }]"), 1, '"mine" failed: lower() must return'],
  ])('is named when it is %s', async (mine, expectedStatus, message) => {
    const at = scratch({ ...FILES, 'mine.mjs': mine });
    const { status, output } = await dw2doc(['convert', ...CONVERT, '-o', 'a.xlsx'], at());
    expect(output).toContain(message);
    expect(output).not.toMatch(/^\s+at /m);
    expect(status).toBe(expectedStatus);
    expect(existsSync(at('a.xlsx'))).toBe(false);
  });
});

it('lends every browser-safe package to a plugin that has installed nothing', async () => {
  const NODE_ONLY = /^@dw2doc\/(cli|server|queue|preset\/node)$/;
  const NEEDS_A_PEER = /\/(inversify|tsyringe|docx|exceljs)$/;
  const specifiers = readdirSync(join(ROOT, 'packages'))
    .map((folder) =>
      JSON.parse(readFileSync(join(ROOT, 'packages', folder, 'package.json'), 'utf8')),
    )
    .flatMap(({ name, exports = {} }) => Object.keys(exports).map((path) => name + path.slice(1)))
    .filter((specifier) => !NODE_ONLY.test(specifier) && !NEEDS_A_PEER.test(specifier));
  expect(specifiers).toContain('@dw2doc/writer-html');
  const imports = specifiers.map((specifier) => `import '${specifier}';\n`).join('');
  const at = scratch({ 'all.mjs': `${imports}export default { name: 'all', apiVersion: 1 };` });
  const { status, output } = await dw2doc(['plugins', '--plugin', at('all.mjs')], at());
  expect(status, output).toBe(0);
});
