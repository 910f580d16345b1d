import { checkMemory, type Job, type Layout, type SourceFile } from '@dw2doc/core';
import type { ZipEntry } from '@dw2doc/ooxml';
import {
  bindReport,
  childOf,
  childrenOf,
  createRecordReader,
  createSurvey,
  type DataRecord,
  type Scope,
  scopeOf,
  textOf,
} from '@dw2doc/ooxml/editing';
import { contentType } from '../book.js';
import { type ExistingWorkbook, openWorkbook } from '../existing/workbook.js';
import { createResults, type SheetSource } from './calculate/results.js';
import { Expansion } from './copies/expansion.js';
import { Gathered } from './copies/gathered.js';
import { createMover } from './copies/move-references.js';
import { covers, invalidTemplate, pathTo, type SheetPlan } from './plan/block.js';
import { renameColumns } from './plan/headings.js';
import { planSheets } from './plan/plan-sheets.js';
import { tablesOf } from './plan/record-rows.js';
import { MARKER } from './plan/row-facts.js';
import { tagsIn } from './read/placeholders.js';
import { extentOf, referencesIn } from './read/references.js';
import { cellsOf, readSheets, runsOf, setString } from './read/sheet-cells.js';
import { surveyWorkbook } from './survey.js';
import type { Filling } from './write/context.js';
import { FilledSheet } from './write/filled-sheet.js';
import { addGatheredSheet, gatheredSource } from './write/gathered-sheet.js';
import { fillSurroundings } from './write/surroundings.js';
import { createValues, type Values } from './write/values.js';
import {
  formulasOutsideCells,
  moveCharts,
  moveNames,
  movePivots,
  refreshCharts,
} from './write/workbook-references.js';

/** The content type that the main part of a template has once it is a workbook. */
const AS_WORKBOOK: Readonly<Record<string, string>> = {
  [contentType('template.main')]: contentType('sheet.main'),
  'application/vnd.ms-excel.template.macroEnabled.main+xml':
    'application/vnd.ms-excel.sheet.macroEnabled.main+xml',
};

/** Laying the records out takes at least this much more memory for each, mostly in large steps. */
const BYTES_PER_RECORD = 300;

/** The parts of a template, filled with a report's records. */
export async function* filledParts(
  file: SourceFile,
  layout: Layout,
  job: Job,
): AsyncGenerator<ZipEntry> {
  const workbook = openWorkbook(file);
  const { parts, styles } = workbook;
  refuseWrongName(workbook);
  const report = bindReport(layout, job);
  const records = await readRecords(layout);
  checkMemory(job, { needed: records.length * BYTES_PER_RECORD });
  const scope = scopeOf(report, records);
  const survey = createSurvey(file.name, job);
  const values = createValues(layout, job, workbook);

  const { plans, fields } = planSheets(readSheets(workbook), {
    report,
    records,
    survey,
    file: file.name,
    job,
  });
  surveyWorkbook(plans, workbook, fields, survey);
  if (survey.count === 0) {
    const message = `This template has neither a ${MARKER} cell nor a {placeholder} to fill.`;
    throw invalidTemplate(
      message,
      `Type ${MARKER} into the cell where the rows are to start.`,
      file.name,
    );
  }
  nameTableColumns(plans, workbook, values, scope);
  markReferenced(plans, workbook);

  const expansions = new Map(
    plans.map((plan) => [
      plan.sheet.name.toLowerCase(),
      new Expansion(plan, scope, file.name, job),
    ]),
  );
  const sheetNames = childrenOf(childOf(workbook.root, 'sheets')).map(
    ({ attributes }) => attributes.name ?? '',
  );
  const gathered = new Gathered(sheetNames);
  const filling: Filling = {
    workbook,
    values,
    survey,
    job,
    move: createMover(expansions, gathered, survey),
  };
  moveNames(expansions, filling);
  moveCharts(expansions, scope, filling);
  movePivots(filling);
  for (const expansion of expansions.values()) fillSurroundings(expansion, filling);

  const sheets = new Map(
    [...expansions].map(([name, each]) => [name, new FilledSheet(each, filling)]),
  );
  const hidden = gatheredSource(gathered, sheets);
  const sources = new Map<string, SheetSource>([...sheets, [gathered.name.toLowerCase(), hidden]]);
  const results = createResults(sources, workbook, job);
  // The sheets are written first, since their cells add to the styles and to the hidden sheet.
  for (const sheet of sheets.values()) {
    if (!hasWork(sheet.expansion)) continue;
    const { part } = sheet.expansion.plan.sheet;
    yield { name: part, content: sheet.xml(results) };
    parts.leaveOut(part);
  }
  refreshCharts(workbook, results);
  if (gathered.columns.length > 0) yield addGatheredSheet(gathered, hidden, results, filling);
  finishWorkbook(workbook);
  yield* styles.newParts();
  yield* parts.entries();
}

async function readRecords({ templates, bands }: Layout): Promise<DataRecord[]> {
  const recordsOf = createRecordReader(templates);
  const records: DataRecord[] = [];
  for await (const batch of bands)
    for (const record of batch.flatMap(recordsOf)) records.push(record);
  return records;
}

function hasWork({ moves, plan }: Expansion): boolean {
  return (
    moves || cellsOf(plan.sheet).some(({ formula, text }) => formula || tagsIn(text).length > 0)
  );
}

/** The name decides the name of the result, and Excel refuses a file whose name is wrong. */
function refuseWrongName({ parts, main }: ExistingWorkbook): void {
  const hasMacros = parts.contentTypeOf(main)?.includes('macroEnabled') ?? false;
  if (hasMacros === /\.xl[st]m$/i.test(parts.file.name)) return;
  const message = `This template is ${hasMacros ? '' : 'not '}macro-enabled, but its extension says otherwise.`;
  throw invalidTemplate(
    message,
    `End its name in ${hasMacros ? '.xlsm' : '.xlsx'}.`,
    parts.file.name,
  );
}

/** Fills the headings of tables, and renames their columns to match, in every formula too. */
function nameTableColumns(
  plans: readonly SheetPlan[],
  workbook: ExistingWorkbook,
  values: Values,
  scope: Scope,
): void {
  const renamed = plans.flatMap(({ sheet }) =>
    tablesOf(sheet).flatMap(({ table, area, rows }) => {
      for (const cell of area.top < rows.top ? (sheet.rows.get(area.top)?.cells ?? []) : []) {
        if (cell.column < area.left || cell.column > area.right || tagsIn(cell.text).length === 0)
          continue;
        const string = structuredClone(cell.string);
        values.fillRuns(runsOf(string), scope);
        setString(cell, string);
      }
      return renameColumns(table, sheet);
    }),
  );
  if (renamed.length === 0) return;
  const inCells = plans.flatMap(({ sheet }) =>
    cellsOf(sheet).flatMap(({ formula }) => formula ?? []),
  );
  for (const node of [...inCells, ...formulasOutsideCells(workbook).map((each) => each.node)]) {
    node.children = [
      renamed.reduce((text, [before, after]) => text.split(before).join(after), textOf(node)),
    ];
  }
}

/** Marks the blocks that must keep a row even when they have no copy, since something needs it. */
function markReferenced(plans: readonly SheetPlan[], workbook: ExistingWorkbook): void {
  const byName = new Map(plans.map((plan) => [plan.sheet.name.toLowerCase(), plan]));
  function mark(formula: string, home?: string, ownRow?: number): void {
    for (const reference of referencesIn(formula)) {
      const name = reference.sheet ?? home;
      const plan = byName.get(name?.toLowerCase() ?? '');
      if (!plan || reference.corners[0].row === undefined) continue;
      let { top, bottom } = extentOf(reference);
      while (top < bottom && plan.dropped.has(top)) top++;
      while (top < bottom && plan.dropped.has(bottom)) bottom--;
      const [upper, lower] = [pathTo(plan.root, top), pathTo(plan.root, bottom)];
      // A range that has a row of its own outside these blocks just gets shorter.
      if (upper.length === 0 || lower.length === 0) continue;
      for (const block of [...upper, ...lower]) {
        if (name !== home || ownRow === undefined || !covers(block, ownRow))
          block.isReferenced = true;
      }
    }
  }
  for (const { sheet } of plans) {
    for (const { formula, row } of cellsOf(sheet))
      if (formula) mark(textOf(formula), sheet.name, row);
    for (const { rows } of tablesOf(sheet)) mark(`${rows.top}:${rows.bottom}`, sheet.name);
  }
  for (const { node, sheet } of formulasOutsideCells(workbook)) if (!sheet) mark(textOf(node));
}

function finishWorkbook({ parts, main, section }: ExistingWorkbook): void {
  // The spreadsheet works every formula out again, including those that we have no result for.
  for (const chain of parts.related(main, 'calcChain')) parts.remove(main, chain);
  section('calcPr').attributes.fullCalcOnLoad = '1';
  const type = AS_WORKBOOK[parts.contentTypeOf(main) ?? ''];
  if (type) parts.declare(main, type);
}
