// Draws the orders with pdfkit alone: the cells, fills, rules and font of `listReport` on A3.
//
//   node bench/peers/pdfkit.js ROWS.csv OUT.pdf
import { createReadStream, createWriteStream } from 'node:fs';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { COLUMNS } from '../support/orders.js';

const requireIn = (folder) => createRequire(new URL(`../../${folder}/`, import.meta.url));
const PDFDocument = requireIn('tooling')('pdfkit');
const require = requireIn('packages/writer-pdf');

const [WIDTH, HEIGHT, MARGIN, ROW] = [1190.55, 841.89, 18, 15];
const [input, output] = process.argv.slice(2);
const widths = COLUMNS.map(({ width }) => width * 0.75);
const right = widths.reduce((sum, width) => sum + width, MARGIN);

const pdf = new PDFDocument({ size: [WIDTH, HEIGHT], margin: 0, autoFirstPage: false });
pdf.pipe(createWriteStream(output));
for (const style of ['400Regular', '700Bold']) {
  pdf.registerFont(style, require.resolve(`@expo-google-fonts/arimo/${style}/Arimo_${style}.ttf`));
}

function drawRow(cells, y) {
  let x = MARGIN;
  cells.forEach((text, index) => {
    const width = widths[index];
    const indent = COLUMNS[index].format ? width - pdf.widthOfString(text) : 0;
    pdf.fillColor(text.startsWith('-') ? 'red' : 'black');
    pdf.text(text, x + indent, y, { lineBreak: false });
    x += width;
    pdf.moveTo(x, y).lineTo(x, y + ROW);
  });
  pdf.moveTo(MARGIN, y + ROW).lineTo(right, y + ROW);
  pdf.stroke();
}

let heading;
let y = HEIGHT;
for await (const line of createInterface({ input: createReadStream(input) })) {
  const cells = line.match(/"[^"]*"|[^,]+/g).map((cell) => cell.replaceAll('"', ''));
  if (!heading) {
    heading = cells;
    continue;
  }
  if (y + ROW > HEIGHT - MARGIN) {
    pdf.addPage().lineWidth(0.75).strokeColor('silver').fontSize(10).font('700Bold');
    pdf.rect(MARGIN, MARGIN, right - MARGIN, ROW).fill('#E6E6E6');
    drawRow(heading, MARGIN);
    pdf.font('400Regular');
    y = MARGIN + ROW;
  }
  drawRow(cells, y);
  y += ROW;
}
pdf.end();
