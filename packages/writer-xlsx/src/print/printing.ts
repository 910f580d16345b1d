import { POINTS_PER_INCH } from '@dw2doc/core';
import { type GridBlock, type GridDrawing, heightOf } from '@dw2doc/views';
import { areaName, onSheet } from '../address.js';
import { cellText } from '../cells/cell-text.js';
import { EXCEL } from '../limits.js';
import { listOf } from '../markup.js';
import type { SheetContext } from '../sheet-context.js';
import type { MarginText } from '../sheet-view.js';
import { nearestPaper } from './paper.js';
import { type Scaling, scalingOf } from './scaling.js';

/** Between the page numbers and the cells, in points. */
const MARGIN_GAP = 4;
/** Nearer the edge than this, in points, most printers leave the page numbers out. */
const PRINTER_EDGE = 14;
/** Rows print a little taller on some printers. A page that we end has this many points to spare. */
const PAGE_SLACK = 9;

export interface Printing {
  readonly propertiesXml: string;
  add(block: GridBlock, top: number): void;
  /** Margins, paper, header and footer, and breaks. It also names the print titles. */
  xml(): string;
}

export function createPrinting(context: SheetContext, headings: readonly GridBlock[]): Printing {
  const { view, entry, job } = context;
  const titleRows = headings.flatMap(({ rows }) => rows);
  const scaling = scalingOf(view);
  const breaks: number[] = [];
  let headerChanges = false;
  let lastRow = 1;
  let runsOffPaper = false;
  const { width, margins, scale } = view.head.page;
  const paperEnd = Math.max(view.contentWidth ?? 0, (width - margins.left - margins.right) / scale);
  const isOffPaper = ({ box }: GridDrawing) => box.x + box.width > paperEnd + 1;

  function addBreak(row: number): void {
    if (row <= titleRows.length + 1) return;
    if (breaks.length < EXCEL.pageBreaks) return void breaks.push(row - 1);
    job.warn({
      code: 'too-many-breaks',
      message: `A sheet holds ${EXCEL.pageBreaks} page breaks. The later ones were left out.`,
      remedy: 'Convert to PDF to print it, or use --split-by for a workbook per group.',
    });
  }

  return {
    propertiesXml: scaling.pagesWide ? '<pageSetUpPr fitToPage="1"/>' : '',
    add({ template, band, rows }, top) {
      lastRow = Math.max(lastRow, top + rows.length - 1);
      if (template.role === 'pageHeader' && top > titleRows.length) headerChanges = true;
      if (band.breakBefore === 'restart') warnOfRestart(context);
      for (let index = 0; index < rows.length; index++) {
        if (rows[index]?.breakBefore) addBreak(top + index);
        if (rows[index]?.drawings.some(isOffPaper)) runsOffPaper = true;
      }
    },
    xml() {
      for (const row of breaks) context.book.forExcelJs?.addBreak(entry.name, row);
      const isCut = scaling.columnCount < view.columns.length;
      if (isCut || runsOffPaper) {
        const right = (isCut ? scaling.columnCount : scaling.columnsOnPaper) - 1;
        const area = { left: 0, top: 1, right, bottom: lastRow };
        entry.definedNames.set('_xlnm.Print_Area', onSheet(entry.name, areaName(area)));
      }
      const leavesRoom = heightOf(titleRows) < view.head.page.height / 2;
      if (titleRows.length > 0 && leavesRoom && !headerChanges) {
        entry.definedNames.set('_xlnm.Print_Titles', onSheet(entry.name, `1:${titleRows.length}`));
      }
      return (
        marginsXml(context) + setupXml(context, scaling) + numbersXml(context) + breaksXml(breaks)
      );
    },
  };
}

function marginsXml({ view: { head, pageNumbers, pages } }: SheetContext): string {
  const { left, right, top } = head.page.margins;
  const bottom = head.page.margins.bottom - (pages ? PAGE_SLACK : 0);
  const [header, above] = withText(top, pageNumbers?.header);
  const [footer, below] = withText(bottom, pageNumbers?.footer);
  const attributes = Object.entries({ left, right, top: above, bottom: below, header, footer }).map(
    ([side, points]) => `${side}="${Number((Math.max(0, points) / POINTS_PER_INCH).toFixed(3))}"`,
  );
  return `<pageMargins ${attributes.join(' ')}/>`;
}

/** Where the text stands, and where the cells then start. */
function withText(margin: number, text: MarginText | undefined): [number, number] {
  if (!text) return [margin / 2, margin];
  const start = Math.max(margin, PRINTER_EDGE);
  return [start, start + text.height + MARGIN_GAP];
}

function setupXml({ view: { head }, job }: SheetContext, { pagesWide, percent }: Scaling): string {
  const { width, height } = head.page;
  const paper = nearestPaper(head.page);
  if (!paper.isExact) {
    job.warn({
      code: 'paper-changed',
      message: `A workbook cannot store a custom paper size, so the paper is set to ${paper.name}.`,
      remedy: 'Choose the paper when printing, or convert to PDF.',
    });
  }
  const across = pagesWide && pagesWide > 1 ? `fitToWidth="${pagesWide}" ` : '';
  const size = pagesWide ? `${across}fitToHeight="0"` : `scale="${percent}"`;
  const orientation = width > height ? 'landscape' : 'portrait';
  return `<pageSetup paperSize="${paper.code}" ${size} orientation="${orientation}"/>`;
}

function numbersXml({ view: { pageNumbers }, escape }: SheetContext): string {
  const item = (tag: string, text: MarginText | undefined) =>
    text ? [`<${tag}>${cellText(text.code, escape)}</${tag}>`] : [];
  const { header, footer } = pageNumbers ?? {};
  return listOf('headerFooter', [...item('oddHeader', header), ...item('oddFooter', footer)]);
}

function breaksXml(rowsBefore: readonly number[]): string {
  const count = rowsBefore.length;
  if (count === 0) return '';
  const items = rowsBefore.map((row) => `<brk id="${row}" max="${EXCEL.columns - 1}" man="1"/>`);
  return `<rowBreaks count="${count}" manualBreakCount="${count}">${items.join('')}</rowBreaks>`;
}

/** For a restart that comes too far into the report to have been foreseen. */
function warnOfRestart({ view: { pageNumbers }, job }: SheetContext): void {
  if (!pageNumbers?.header && !pageNumbers?.footer) return;
  job.warn({
    code: 'page-numbers-run-on',
    message:
      "Excel cannot restart the page numbers for each group, so this sheet's pages are numbered straight through.",
    remedy: 'Convert to PDF or Word to number them by group.',
  });
}
