// The docx library alone, given the same CSV and making the same table: docx.js IN OUT
import { readFileSync, writeFileSync } from 'node:fs';
import { Document, Packer, Paragraph, Table, TableCell, TableRow, TextRun } from 'docx';
import { COLUMNS } from '../support/orders.js';

const TWIPS_PER_PIXEL = 15;

const [input, output] = process.argv.slice(2);
const lines = readFileSync(input, 'utf8').trimEnd().split('\n');
const columns = COLUMNS.slice(0, lines[0].split(',').length);
const columnWidths = columns.map(({ width }) => width * TWIPS_PER_PIXEL);

function cell(text, index, bold) {
  const run = new TextRun({ text: text.replaceAll('"', ''), font: 'Arial', size: 20, bold });
  const alignment = columns[index].format ? 'right' : undefined;
  return new TableCell({
    width: { size: columnWidths[index], type: 'dxa' },
    children: [new Paragraph({ alignment, children: [run] })],
  });
}

const rows = lines.map((line, number) => {
  const isHeading = number === 0 || undefined;
  return new TableRow({
    tableHeader: isHeading,
    height: { value: 300, rule: 'atLeast' },
    children: line.match(/"[^"]*"|[^,]+/g).map((text, index) => cell(text, index, isHeading)),
  });
});
const table = new Table({ rows, columnWidths, layout: 'fixed' });
writeFileSync(output, await Packer.toBuffer(new Document({ sections: [{ children: [table] }] })));
