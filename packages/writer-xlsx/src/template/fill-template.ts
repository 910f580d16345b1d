import { failure, type Job, type Layout, type SourceFile } from '@dw2doc/core';
import type { ZipEntry } from '@dw2doc/ooxml';
import { type ExistingWorkbook, openWorkbook } from '../existing/workbook.js';
import {
  childOf,
  childrenOf,
  descendantsOf,
  documentOf,
  element,
  removeChildren,
  type XmlElement,
  xmlOf,
} from '../existing/xml-tree.js';
import { EXCEL } from '../limits.js';
import { chooseFields } from '../view/record-columns.js';
import { contentType } from '../workbook/book.js';
import { type Body, findBody, MARKER } from './body.js';
import { bodyMerges, createRowMaker, seatFields } from './body-rows.js';
import { Growth } from './growth.js';
import { renameColumns, widenTable, writeHeadings } from './headings.js';
import { changeFormulas, moveAround } from './move-around.js';
import { fillRuns } from './placeholders.js';
import { forgetResult, readSheets, type TemplateCell, type TemplateSheet } from './sheet-cells.js';
import { createValues, type RecordValues, type Values } from './values.js';

/** Stands in the sheet's tree for the rows of the records, which are made as they are written. */
const RECORDS = element('records');

interface Filling {
  readonly workbook: ExistingWorkbook;
  readonly layout: Layout;
  readonly records: readonly RecordValues[];
  readonly values: Values;
}

/** The parts of a template, filled with a report's records. */
export async function* filledParts(
  file: SourceFile,
  layout: Layout,
  job: Job,
): AsyncGenerator<ZipEntry> {
  const workbook = openWorkbook(file);
  const { parts, main, styles } = workbook;
  const sheets = readSheets(workbook);
  const body = findBody(sheets, parts);
  const records: RecordValues[] = [];
  for await (const batch of layout.bands)
    records.push(...batch.flatMap((band) => band.records ?? []));
  const filling = { workbook, layout, records, values: createValues(layout, job, workbook) };

  const filled = sheets.map((sheet) => fillPlaceholders(sheet, body, filling));
  if (!body) reportNoMarker(filled.includes(true), filling, job);
  const seating = body ? seatFields(chooseFields(layout), body) : new Map();
  if (body) {
    writeHeadings(body, seating, filling.values);
    widenTable(body, seating);
  }
  keepTablesNamed(sheets, workbook);
  askForCalculation(sheets, workbook);
  if (body) {
    // Written first, since its cells add to the styles.
    yield { name: body.sheet.part, content: grownSheet(body, seating, filling) };
    parts.leaveOut(body.sheet.part);
  }
  if (parts.contentTypeOf(main) === contentType('template.main')) {
    parts.declare(main, contentType('sheet.main'));
  }
  yield* styles.newParts();
  yield* parts.entries();
}

/** Outside the body, a placeholder shows the first record. Tells whether there was any. */
function fillPlaceholders(sheet: TemplateSheet, body: Body | undefined, filling: Filling): boolean {
  const { workbook, values, records } = filling;
  const [record = []] = records;
  const isInBody = ({ row }: TemplateCell) =>
    sheet === body?.sheet && row >= body.top && row <= body.bottom;
  const cells = [...sheet.rows.values()].flatMap((row) =>
    row.cells.filter((cell) => !isInBody(cell)),
  );
  const boxes = workbook.parts
    .related(sheet.part, 'drawing')
    .flatMap(({ part }) => descendantsOf(workbook.parts.tree(part), 'p'));
  const margins = childrenOf(childOf(sheet.root, 'headerFooter'));
  const textFor = (name: string) => values.textFor(name, record);
  return [
    ...cells.map((cell) => cell.text.includes('{') && values.fill(cell.node, cell, record)),
    ...boxes.map((paragraph) => fillRuns(descendantsOf(paragraph, 't'), textFor)),
    ...margins.map((text) => fillRuns([text], (name) => textFor(name)?.replaceAll('&', '&&'))),
  ].includes(true);
}

function reportNoMarker(hasPlaceholders: boolean, { workbook, records }: Filling, job: Job): void {
  const place = { file: workbook.parts.file.name };
  const remedy = `Type ${MARKER} into the cell where the rows are to start`;
  if (!hasPlaceholders) {
    const message = `This template has neither a ${MARKER} cell nor a {placeholder} to fill.`;
    throw failure({ code: 'invalid-template', message, remedy: `${remedy}.`, place });
  }
  if (records.length <= 1) return;
  job.warn({
    code: 'rows-left-out',
    message: `This template has no ${MARKER} cell, so it shows only the first of ${records.length} rows.`,
    remedy: `${remedy}, or use --split-by "getrow()" for a workbook per row.`,
    place,
  });
}

function keepTablesNamed(sheets: readonly TemplateSheet[], workbook: ExistingWorkbook): void {
  const { parts } = workbook;
  const renamed = sheets.flatMap(({ part, root }) =>
    parts.related(part, 'table').flatMap((table) => renameColumns(parts.tree(table.part), root)),
  );
  for (const [before, after] of renamed) {
    changeFormulas(workbook, (formula) => formula.split(before).join(after));
  }
}

function askForCalculation(sheets: readonly TemplateSheet[], workbook: ExistingWorkbook): void {
  const { parts, main, section } = workbook;
  const cells = sheets.flatMap(({ rows }) => [...rows.values()].flatMap((row) => row.cells));
  for (const { node } of cells.filter(({ formula }) => formula)) forgetResult(node);
  for (const chain of parts.related(main, 'calcChain')) parts.remove(main, chain);
  section('calcPr').attributes.fullCalcOnLoad = '1';
}

function* grownSheet(body: Body, seating: ReturnType<typeof seatFields>, filling: Filling) {
  const { sheet, top, bottom, marker } = body;
  const { workbook, records, values } = filling;
  const added = Math.max(0, records.length - (bottom - top + 1));
  refuseOverflow(Math.max(bottom, [...sheet.rows.keys()].at(-1) ?? 0) + added, filling);
  const growth = new Growth(sheet.name, top, bottom, added);
  const data = childOf(sheet.root, 'sheetData') ?? element('sheetData');
  const rowsWhere = (test: (row: number) => boolean): XmlElement[] =>
    [...sheet.rows].flatMap(([row, { node }]) => (test(row) ? [node] : []));
  data.children = [...rowsWhere((row) => row < top), ...rowsWhere((row) => row > bottom)];
  moveAround(workbook, sheet, growth);
  data.children.splice(rowsWhere((row) => row < top).length, 0, RECORDS);
  removeChildren(sheet.root, ({ name }) => name === 'dimension');
  const merges = childOf(sheet.root, 'mergeCells');
  if (merges) {
    merges.children = [...childrenOf(merges), ...bodyMerges(body, growth)];
    merges.attributes.count = String(merges.children.length);
  }
  if (marker.string?.name === 'si') marker.string.children = [element('t')];

  const [before = '', after = ''] = documentOf(sheet.root).split(xmlOf(RECORDS));
  const rowFor = createRowMaker(body, seating, growth, values);
  yield before;
  for (let row = top; row <= bottom + added; row++) yield xmlOf(rowFor(row, records[row - top]));
  yield after;
}

function refuseOverflow(lastRow: number, { workbook, records }: Filling): void {
  if (lastRow <= EXCEL.rows) return;
  throw failure({
    code: 'too-many-rows',
    message: `${records.length} rows do not fit in this template: a sheet holds ${EXCEL.rows}.`,
    remedy: 'Use --filter or --split-by, or leave out --template to continue on more sheets.',
    place: { file: workbook.parts.file.name },
  });
}
