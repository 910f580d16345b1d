// Protected and archival PDFs, as qpdf, Poppler and Apache PDFBox's Preflight judge them.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesInMemory } from '@dw2doc/core';
import { convert } from '@dw2doc/preset';
import { scratch } from '@dw2doc/tooling/command';
import { ROOT } from '@dw2doc/tooling/example-folder';
import { codesShown } from '@dw2doc/tooling/golden/pdf-text';
import { column, compute, srd, statement } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';

const JARS = [
  'preflight',
  'pdfbox2',
  'xmpbox',
  'fontbox2',
  'commons-logging',
  'javax.activation',
  'jaxb-api',
];
const SPECIMENS = join(ROOT, 'golden/specimens');
const files = filesInMemory(
  readdirSync(SPECIMENS)
    .filter((name) => name.includes('.'))
    .map((name) => ({ name, bytes: readFileSync(join(SPECIMENS, name)) })),
);

const picture = (filename, x) =>
  statement('bitmap', { band: 'footer', filename, x, y: 0, width: 40, height: 40 });

/** It has bookmarks, a link, the page count, a gradient, pictures, two sheets across and several scripts. */
const REPORT = srd({
  columns: { words: 'char(60)' },
  bands: { footer: 50, detail: { height: 40, color: 65535, brushmode: 1, 'gradient.color': 255 } },
  body: [
    'group(level=1 header.height=20 by=("words"))',
    column(1, { band: 'header.1', width: 300, 'font.weight': 700 }),
    column(1, { width: 300, 'html.link': 'https://example.com' }),
    column(1, { x: 900, width: 300 }),
    compute('pagecount()', { band: 'footer' }),
    ...['rgb.png', 'clear.gif', 'baseline.jpg', 'interlaced.png'].map((name, at) =>
      picture(name, 100 + 50 * at),
    ),
  ],
});
const data = [['Łódź (é)'], ['中文 한국어'], ['مبلغ (١٥)'], ['சென்னை'], ['\u{10fffd}']];

function run(program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: 'latin1',
    maxBuffer: 1e9,
  });
  if (error) throw error;
  return { status, out: stdout + stderr };
}

async function written(options) {
  // Searching the installed fonts is slow, and only PDF/A has rules about them.
  const systemFonts = options.pdfA !== undefined;
  const { bytes, diagnostics } = await convert(REPORT, {
    to: 'pdf',
    data,
    files,
    systemFonts,
    author: 'Zoë & Co',
    subject: 'Pay',
    keywords: 'a, b',
    ...options,
  });
  expect(diagnostics.map(({ code }) => code)).toEqual(['missing-glyphs']);
  const path = scratch()('out.pdf');
  writeFileSync(path, bytes);
  return path;
}

describe('a protected file', () => {
  it('opens only with one of its passwords', async () => {
    const path = await written({ password: 'für dich', masterPassword: 'boss' });
    for (const wrong of ['', 'wrong']) {
      expect(run('qpdf', '--check', `--password=${wrong}`, path).out).toContain('invalid password');
      expect(run('pdftotext', '-upw', wrong, path, '-').out).toContain('Incorrect password');
    }
    expect(run('qpdf', '--check', '--password=für dich', path)).toMatchObject({
      status: 0,
      out: expect.stringMatching(/R = 6.*user password.*AESv3/s),
    });
    expect(run('qpdf', '--check', '--password=boss', path).out).toContain('is owner password');
    const plain = run('pdftotext', await written({}), '-').out;
    expect(run('pdftotext', '-upw', 'für dich', path, '-').out).toBe(plain);
    expect(run('pdftotext', '-opw', 'boss', path, '-').out).toBe(plain);
  });

  it.each([
    [{ password: 'a' }, ''],
    [
      { password: 'a', masterPassword: 'b' },
      'any purpose,low resolution,high resolution,assembly,forms,annotations,other,anything',
    ],
    [{ password: 'a', masterPassword: 'b', restrictions: ['none'] }, ''],
    [{ restrictions: ['noprint', 'nocopy'] }, 'any purpose,low resolution,high resolution'],
    [
      { restrictions: ['nohiresprint', 'noannots', 'noaccessible'] },
      'accessibility,high resolution,annotations,anything',
    ],
    [{ restrictions: ['nomodify'] }, 'other,anything'],
  ])('with %j forbids "%s"', async (options, forbidden) => {
    const { out } = run(
      'qpdf',
      '--show-encryption',
      `--password=${options.password ?? ''}`,
      await written(options),
    );
    expect(out).not.toMatch(/warning|owner password/i);
    const lines = out.matchAll(/^(?:extract for|print|modify(?: document)?) (.*): not allowed/gm);
    expect([...lines].map(([, what]) => what).join()).toBe(forbidden);
  });

  it('leaves its metadata readable only with plainmetadata', async () => {
    const path = await written({ password: 'a', restrictions: ['plainmetadata'] });
    expect(readFileSync(path, 'utf8')).toContain('<rdf:li>Zoë &amp; Co');
    expect(run('qpdf', '--check', '--password=a', path).status).toBe(0);
  });
});

describe('PDF/A', () => {
  it('1b passes Preflight, which fails an ordinary file', async () => {
    const classes = JARS.map((jar) => `/usr/share/java/${jar}.jar`).join(':');
    const verdictOn = (path) =>
      run('java', '-cp', classes, 'org.apache.pdfbox.preflight.Validator_A1b', path).out;
    expect(verdictOn(await written({ pdfA: '1b' }))).toContain('is a valid PDF/A-1b file');
    expect(verdictOn(await written({}))).toContain('is not a valid');
  });

  it('1b looks as the ordinary file does, clear pixels too', async () => {
    const [archival, plain] = [await written({ pdfA: '1b' }), await written({ pdfA: 'none' })].map(
      (path) => run('pdftoppm', '-r', '72', '-l', '1', path).out,
    );
    const differing = [...archival].filter(
      (byte, at) => Math.abs(byte.charCodeAt(0) - plain.charCodeAt(at)) > 64,
    );
    expect(differing.length).toBeLessThan(300);
  });

  it.each(['3b', '3u'])(
    '%s has its claim, an output intent, and whole fonts with a character for each glyph',
    async (pdfA) => {
      const path = await written({ pdfA });
      expect(run('qpdf', '--check', path).status).toBe(0);
      const source = run('qpdf', '--qdf', '--object-streams=disable', path, '-').out;
      expect(source).toContain(
        `<pdfaid:part>3</pdfaid:part><pdfaid:conformance>${pdfA[1].toUpperCase()}<`,
      );
      expect(source).toMatch(/\/DestOutputProfile \d+ 0 R[^>]*\/S \/GTS_PDFA1/);
      expect(source).not.toMatch(/\/(Encrypt|JavaScript|DeviceCMYK|Interpolate|CIDSet)\b/);
      const fonts = run('pdffonts', path).out.trim().split('\n').slice(2);
      expect(fonts.length).toBeGreaterThan(3);
      for (const font of fonts) expect(font).toMatch(/yes +yes +yes +\d+ +0$/);
      // Glyph 0 is the one for a missing character, and must not be shown.
      const shown = await codesShown(readFileSync(path));
      expect(shown.length).toBeGreaterThan(50);
      expect(shown).not.toContain(0);
      const maps = [...source.matchAll(/endcodespacerange(.*?)endcmap/gs)].map(([, map]) => map);
      expect(maps).toHaveLength(fonts.length);
      const texts = [...maps.join().matchAll(/^<[\da-f]{4}><(.*)>$/gm)].map(([, text]) => text);
      expect(texts.length).toBeGreaterThanOrEqual(new Set(shown).size);
      expect(texts.filter((text) => /^(0000|feff|fffe)?$/.test(text))).toEqual([]);
    },
  );
});
