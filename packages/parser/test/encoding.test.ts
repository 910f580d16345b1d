import { describe, expect, it } from 'vitest';
import { diagnosticOf, encode, load, withBody } from './fixtures.js';

const labelled = (label, charset = 0) =>
  withBody(`text(band=detail text="${label}" font.charset="${charset}")`);

async function read(bytes, options) {
  const { job, definition } = await load('d.srd', bytes, options);
  return { label: definition.controls[0].properties.get('text').value, notes: job.diagnostics };
}

describe('the encoding of a source file', () => {
  it.each(['utf8', 'utf16le', 'utf16be'])('may be %s, with or without a mark', async (encoding) => {
    for (const mark of ['', '\uFEFF']) {
      const bytes = encode(mark + labelled('Año 年'), encoding);
      expect(await read(bytes)).toEqual({ label: 'Año 年', notes: [] });
    }
  });

  it.each([
    ['cp1252', 0, 'Descrição do Nº 3 – 5 €'],
    ['cp1252', 0, 'Größe über Maß'],
    ['cp1252', 0, 'Año'],
    ['gbk', 134, '客户名称 合计金额'],
    ['cp949', 129, '사원번호 부서명 합계'],
    ['cp950', 136, '客戶名稱 合計金額 電話'],
    ['cp932', 128, '顧客コード 合計金額'],
    ['cp1253', 161, 'Περιγραφή κατηγορίας'],
    ['cp1253', 161, 'ΓΕΝΙΚΟ ΣΥΝΟΛΟ ΕΤΟΥΣ ΦΠΑ'],
    ['cp1251', 204, 'Наименование товара и цена'],
    ['cp1250', 238, 'Ilość sprzedaży, wartość złożeń'],
    ['cp1254', 162, 'Müşteri adı, değişiklik sayısı'],
    ['cp1256', 178, 'اسم العميل والعنوان'],
    ['cp1255', 177, 'שם הלקוח, כתובת, מספר חשבון, תאריך ההזמנה'],
  ])('is found to be %s from charset %i or from the text %s', async (encoding, charset, label) => {
    expect((await read(encode(labelled(label, charset), encoding))).label).toBe(label);
    expect((await read(encode(labelled(label, 0), encoding))).label).toBe(label);
  });

  it.each([134, 129, 161, 204])('stays Western although a font has charset %i', async (charset) => {
    const label = 'Dirección, código y año de emisión';
    expect((await read(encode(labelled(label, charset)))).label).toBe(label);
  });

  it('stays UTF-8 when a Windows letter has been pasted in', async () => {
    const bytes = Buffer.from(labelled('Größe, señal, caf?'));
    bytes[bytes.indexOf('caf?') + 3] = 0xe9;
    const { label, notes } = await read(bytes);
    expect([label, notes[0].code]).toEqual(['Größe, señal, café', 'mixed-encoding']);
  });

  it('is noted when the evidence is weak, and can be named', async () => {
    const bytes = encode(labelled('日期'), 'gbk');
    const { notes } = await read(bytes);
    expect(notes).toMatchObject([
      { severity: 'note', remedy: expect.stringContaining('--encoding') },
    ]);
    expect(await read(bytes, { encoding: 'gbk' })).toEqual({ label: '日期', notes: [] });
    expect((await diagnosticOf(() => read(bytes, { encoding: 'x' }))).code).toBe(
      'unknown-encoding',
    );
  });

  it('survives a double-byte character that is cut before a quote', async () => {
    const [before, after] = labelled('사원번호|', 129).split('|');
    const bytes = Buffer.concat([encode(before, 'cp949'), Buffer.of(0xb1), encode(after)]);
    expect((await read(bytes)).label).toBe('사원번호\uFFFD');
  });
});
