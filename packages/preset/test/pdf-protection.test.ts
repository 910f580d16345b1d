import {
  collect,
  createPipeline,
  layOut,
  layoutFromJson,
  layoutToJson,
  readDefinition,
  write,
} from '@dw2doc/core';
import { builtInPlugins, convert } from '@dw2doc/preset';
import { readPdf } from '@dw2doc/tooling/pdf';
import { column, srd, text } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';

const slip = (settings = '', ...body) =>
  srd({
    columns: { who: 'char(9)', pin: 'char(9)' },
    body: [
      column(1, { name: 'who' }),
      `export.pdf(${settings.replace(/(\w+=)/g, 'nativepdf.$1')})`,
      ...body,
    ],
  });
const OPTIONS = { to: 'pdf', systemFonts: false, data: [['Ada', 's3cret  ']] };
const pdfOf = (source, options?) => convert(source, { ...OPTIONS, ...options });
const errorOf = (source, options?) =>
  pdfOf(source, options).then(
    () => undefined,
    (error) => error.diagnostic,
  );
const pipeline = createPipeline(builtInPlugins);

async function expectOpensOnlyWith(bytes, ...passwords) {
  for (const wrong of [undefined, 'wrong'])
    await expect(readPdf(bytes, wrong)).rejects.toThrow(/password/i);
  for (const password of passwords) {
    expect((await readPdf(bytes, password)).pages[0].texts).toMatchObject([{ text: 'Ada' }]);
  }
}

describe('a password', () => {
  it('comes from the definition, from Modify or from an option, which wins', async () => {
    const source = slip('userpassword="abc" masterpassword="boss"');
    await expectOpensOnlyWith((await pdfOf(source)).bytes, 'abc', 'boss');
    const modify = "DataWindow.Export.PDF.NativePDF.UserPassword='abc'";
    await expectOpensOnlyWith((await pdfOf(slip(), { modify })).bytes, 'abc');
    const { bytes } = await pdfOf(source, { password: 'pässwörd 中' });
    await expectOpensOnlyWith(bytes, 'pässwörd 中');
    await expect(readPdf(bytes, 'abc')).rejects.toThrow(/password/i);
  });

  it('comes from the rows by an expression', async () => {
    await expectOpensOnlyWith((await pdfOf(slip(), { passwordBy: 'pin' })).bytes, 's3cret');
    await expectOpensOnlyWith((await pdfOf(slip('userpassword="x~t\'#\' + who"'))).bytes, '#Ada');
  });

  it('hides the title and the author too', async () => {
    const { bytes } = await pdfOf(slip('author="Payroll"'), { password: 'abc' });
    expect(Buffer.from(bytes).includes('Payroll')).toBe(false);
    expect((await readPdf(bytes, 'abc')).info).toMatchObject({ Author: 'Payroll' });
  });

  it.each([
    ['is empty', { password: '' }],
    ['is null in the rows', { passwordBy: 'pin', data: [['Ada', null]] }],
    [
      'differs within one document',
      {
        passwordBy: 'pin',
        data: [
          ['Ada', 's3cret'],
          ['Ben', 'other'],
        ],
      },
    ],
    ['has a faulty expression', { passwordBy: "'s3cret' + s3cret" }],
    [
      'is read from a masked column',
      { passwordBy: 'pin', modify: 'CREATE column(band=detail id=2 edit.password=yes)' },
    ],
    [
      'is also the master password',
      { password: 's3cret', masterPassword: 's3cret', restrictions: ['nocopy'] },
    ],
  ])('that %s is an error, which does not show it', async (_, options) => {
    const error = await errorOf(slip(), options);
    expect(error.code).toBe('invalid-password');
    expect(JSON.stringify(error)).not.toContain('s3cret');
  });

  it.each([
    { password: 53_287 },
    { modify: "DataWindow.Export.PDF.NativePDF.UserPassword='53287' nothing.x=1" },
    { modify: "nothing.x=1 DataWindow.Export.PDF.NativePDF.MasterPassword='53287'" },
    { modify: "DataWindow.Export.PDF.NativePDF.UserPassword='53287" },
    { modify: "DataWindow.Export.PDF.NativePDF.UserPasword='53287'" },
  ])('is not quoted by the error for %j', async (options) => {
    const error = await errorOf(slip(), options);
    expect(error.message).toBeTruthy();
    expect(JSON.stringify(error)).not.toContain('53287');
  });

  it.each(['xlsx', 'docx', 'html'])('is an error with %s', async (to) => {
    expect(await errorOf(slip(), { to, password: 'abc' })).toMatchObject({
      code: 'cannot-protect',
    });
  });

  it.each(['xlsx', 'docx', 'html'])('is a warning with %s if the report sets it', async (to) => {
    expect((await pdfOf(slip('userpassword="abc"'), { to })).diagnostics).toMatchObject([
      { code: 'cannot-protect', severity: 'warning' },
    ]);
    expect((await pdfOf(slip('restrictions="noprint!"'), { to })).diagnostics).toMatchObject([
      { code: 'cannot-protect' },
    ]);
  });

  it('is not kept by a stored Layout, which then asks for it', async () => {
    const job = pipeline.startJob(OPTIONS);
    const json = await layoutToJson(
      await layOut(await readDefinition(slip('userpassword="abc123"'), job), job),
    );
    expect(json).not.toContain('abc123');
    const again = (options) =>
      collect(write(layoutFromJson(json), pipeline.startJob({ ...OPTIONS, ...options })));
    await expect(again({})).rejects.toThrow('stored Layout');
    await expectOpensOnlyWith(await again({ password: 'new' }), 'new');
  });

  it('of a later report in one document is not dropped', async () => {
    const reports = [{ input: slip() }, { input: slip('userpassword="abc"') }];
    await expect(collect(pipeline.streamAll(reports, OPTIONS))).rejects.toThrow(
      'different passwords',
    );
  });
});

it('refuses a restriction that does not exist', async () => {
  expect(await errorOf(slip('restrictions="noprint!,nofun!"'))).toMatchObject({
    code: 'invalid-restriction',
  });
});

it('writes the metadata, in both places', async () => {
  const source = slip(
    'author="A & <B>" subject="x~t\'For \' + who" keywords="pay, März" application="Payroll"',
  );
  const { info, metadata } = await readPdf((await pdfOf(source, { keywords: 'mine' })).bytes);
  expect(info).toMatchObject({
    Author: 'A & <B>',
    Subject: 'For Ada',
    Keywords: 'mine',
    Creator: 'Payroll',
  });
  expect([metadata.get('dc:creator'), metadata.get('dc:description')]).toEqual([
    ['A & <B>'],
    'For Ada',
  ]);
});

describe('PDF/A', () => {
  const FADED = text('Draft', { x: 100, transparency: 50 });

  it.each([
    ['pdfstandard=2', {}, [], '1B', undefined],
    ['pdfstandard=4', {}, [FADED], '3B', undefined],
    ['pdfstandard=5', {}, [], '3U', undefined],
    ['pdfstandard=2', { pdfA: '3u' }, [], '3U', undefined],
    ['pdfstandard=2', { pdfA: 'none' }, [], '', undefined],
    ['pdfstandard=1', {}, [], '1B', 'PDF/A-1b is written'],
    ['pdfstandard=3', {}, [], '3U', 'PDF/A-3u is written'],
    ['pdfstandard=2', {}, [FADED], '2B', 'PDF/A-2b is written'],
    ['pdfstandard=2 userpassword="abc"', {}, [], '', 'an ordinary PDF 1.7 is written'],
  ])(
    'with %s and %j claims no more than it meets',
    async (settings, options, body, level, warning) => {
      const { bytes, diagnostics } = await pdfOf(slip(settings, ...body), options);
      const { metadata } = await readPdf(bytes, 'abc');
      expect([metadata.get('pdfaid:part'), metadata.get('pdfaid:conformance')].join('')).toBe(
        level,
      );
      expect(diagnostics).toMatchObject(
        warning ? [{ code: 'pdfa-level', message: expect.stringContaining(warning) }] : [],
      );
    },
  );
});
