// Writes invoice.docx and letter.docx. They are ordinary documents: any made in Word would do.
import { readFileSync, writeFileSync } from 'node:fs';
import {
  BorderStyle,
  Document,
  Footer,
  Header,
  ImageRun,
  Packer,
  PageNumber,
  Paragraph,
  Table,
  TableBorders,
  TableCell,
  TableRow,
  TextRun,
} from 'docx';

const NAVY = '1F3A5F';
const TEAL = '0F766E';
const GREY = '64748B';
const TEXT_WIDTH = 9360;
const RULE = { style: BorderStyle.SINGLE, size: 4, color: 'CBD5E1' };

const line = (text, look = {}, paragraph = {}) =>
  new Paragraph({ ...paragraph, children: [new TextRun({ text, ...look })] });
const spaced = (before, after = 0) => ({ spacing: { before, after } });

function letterhead() {
  const data = readFileSync(new URL('../reports/logo.png', import.meta.url));
  const logo = new ImageRun({ type: 'png', data, transformation: { width: 36, height: 36 } });
  const name = new TextRun({ text: '  Larkspur Outdoor Ltd', bold: true, size: 32, color: NAVY });
  return new Header({ children: [new Paragraph({ children: [logo, name] })] });
}

async function save(name, footer, children) {
  const folio = new TextRun({
    children: [`${footer}, page `, PageNumber.CURRENT],
    color: GREY,
    size: 16,
  });
  const document = new Document({
    creator: 'dw2doc',
    lastModifiedBy: 'dw2doc',
    styles: { default: { document: { run: { font: 'Arial', size: 20 } } } },
    sections: [
      {
        properties: { page: { size: { width: 12240, height: 15840 }, margin: { top: 2000 } } },
        headers: { default: letterhead() },
        footers: {
          default: new Footer({
            children: [new Paragraph({ alignment: 'right', children: [folio] })],
          }),
        },
        children,
      },
    ],
  });
  writeFileSync(new URL(name, import.meta.url), await Packer.toBuffer(document));
}

const ADDRESS = [line('{customer}', { bold: true }), line('{street}'), line('{city}')];
const WIDTHS = [1300, 4060, 1200, 1400, 1400];

function row(texts, { look, fill, borders, tableHeader } = {}) {
  const cells = texts.map(
    (text, index) =>
      new TableCell({
        width: { size: WIDTHS[index], type: 'dxa' },
        shading: fill && { type: 'clear', fill },
        borders,
        children: [line(text, look, { alignment: index < 2 ? 'left' : 'right' })],
      }),
  );
  return new TableRow({ children: cells, tableHeader, cantSplit: true });
}

await save('invoice.docx', 'Invoice {invoice_no}', [
  line('Invoice {invoice_no}', { bold: true, size: 36, color: TEAL }),
  line('Issued {invoice_date}, due {due_date}', { color: GREY }, spaced(60, 300)),
  ...ADDRESS,
  line('', {}, spaced(200)),
  new Table({
    width: { size: TEXT_WIDTH, type: 'dxa' },
    columnWidths: WIDTHS,
    borders: TableBorders.NONE,
    margins: { top: 60, bottom: 60, left: 80, right: 80 },
    rows: [
      row(['Code', 'Product', 'Quantity', 'Unit price', 'Amount'], {
        look: { bold: true, color: 'FFFFFF' },
        fill: NAVY,
        tableHeader: true,
      }),
      row(['{#rows}{sku}', '{product}', '{quantity}', '{unit_price}', '{amount}{/rows}'], {
        borders: { bottom: RULE },
      }),
      row(['', '', '', 'Subtotal', '{subtotal}']),
      row(['', '', '', 'Tax', '{tax}']),
      row(['', '', '', 'Total', '{total}'], { look: { bold: true, color: TEAL }, fill: 'E6F4F1' }),
    ],
  }),
  line('Please quote {invoice_no} with your payment.', { italics: true, color: GREY }, spaced(300)),
]);

await save('letter.docx', 'Account {account}', [
  ...ADDRESS,
  line('Your trade account', { bold: true, size: 26, color: TEAL }, spaced(600)),
  line('Dear customer,', {}, spaced(200)),
  line(
    'You have bought from us since {since}, and we thank you for it. For the coming season your terms of payment are "{terms}", and your credit limit is {credit_limit}.',
    {},
    spaced(200),
  ),
  line('{#newsletter}'),
  line('The new range will be in your next newsletter.', {}, spaced(200)),
  line('{/newsletter}'),
  line('{^newsletter}'),
  line('Would you like our newsletter? We will ring you on {phone} to ask.', {}, spaced(200)),
  line('{/newsletter}'),
  line('Yours faithfully,', {}, spaced(200)),
  line('The accounts team', { italics: true }, spaced(400)),
]);
