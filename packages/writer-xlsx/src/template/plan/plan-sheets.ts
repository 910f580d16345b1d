import { failure, type Job } from '@dw2doc/core';
import type { BoundField, DataRecord, Survey, TemplateReport } from '@dw2doc/ooxml/editing';
import { chooseFields } from '../../view/record-columns.js';
import { cellsOf, setString, type TemplateSheet } from '../read/sheet-cells.js';
import {
  type Block,
  covers,
  heightOf,
  invalidTemplate,
  nestBlocks,
  overlaps,
  pathTo,
  repeats,
  sharedRows,
  type SheetPlan,
  WHOLE_ROWS,
} from './block.js';
import { widenTable, writeHeadings } from './headings.js';
import { type Marked, markedBlock, rowsText } from './marked-blocks.js';
import { groupsAround, tablesOf } from './record-rows.js';
import {
  createFieldFacts,
  createRowFacts,
  type FieldFacts,
  isMarker,
  type RowFacts,
} from './row-facts.js';
import { takeTaggedBlocks } from './tagged-blocks.js';
import { deepestOf, findForm, findInGroups, findLists } from './unmarked-blocks.js';

export interface Planning {
  readonly report: TemplateReport;
  readonly records: readonly DataRecord[];
  readonly survey: Survey;
  readonly file: string;
  readonly job: Job;
}

/** Finds the blocks of every sheet. It takes the tags and markers out, and writes the headings. */
export function planSheets(sheets: readonly TemplateSheet[], planning: Planning) {
  const fields = createFieldFacts(planning.report, planning.records);
  const drafts = sheets.map((sheet) => draftOf(sheet, fields, planning));
  // A cover or a summary shows one record. It repeats only if nothing else in the workbook does.
  if (drafts.every(({ found, facts }) => found.length === 0 && !facts.tagged.some(repeatsMain))) {
    for (const draft of drafts) draft.found.push(...findForm(draft.facts));
  }
  return { plans: drafts.map((draft) => planOf(draft, planning)), fields };
}

interface Draft {
  readonly facts: RowFacts;
  readonly dropped: Set<number>;
  readonly marked: readonly Marked[];
  /** The blocks that have no tags. */
  readonly found: Block[];
}

function repeatsMain(block: Block): boolean {
  return repeats(block) && !block.report.frame;
}

function draftOf(
  sheet: TemplateSheet,
  fields: FieldFacts,
  { report, survey, file }: Planning,
): Draft {
  const { blocks: tagged, dropped } = takeTaggedBlocks(sheet, report, survey, file);
  const facts = createRowFacts(sheet, tagged, fields);
  const markers = cellsOf(sheet).filter(isMarker);
  const marked = markers.map((marker) =>
    markedBlock(marker, facts, () => flatFields(report), survey),
  );
  const loops = tagged.filter((block) => repeatsMain(block) && block.meaning?.kind === 'rows');
  const found: Block[] = [];
  for (const { block } of marked) {
    if (!loops.some((loop) => overlaps(loop, block))) addBlock(block, found, file);
  }
  if (markers.length === 0 && loops.length === 0) {
    found.push(...(tagged.some(repeatsMain) ? findInGroups(facts) : findLists(facts, true)));
  }
  return { facts, dropped, marked, found };
}

/** Markers that stand side by side share one block. */
function addBlock(block: Block, found: Block[], file: string): void {
  const index = found.findIndex((other) => overlaps(other, block));
  const other = found[index];
  if (!other) return void found.push(block);
  if (other.top !== block.top || other.bottom !== block.bottom || other.kind !== block.kind)
    throw sharedRows(block, other, file);
  found[index] = {
    ...other,
    left: Math.min(other.left, block.left),
    right: Math.max(other.right, block.right),
    fields: other.fields && new Map([...other.fields, ...(block.fields ?? [])]),
  };
}

function planOf(
  { facts, dropped, marked, found }: Draft,
  { report, file, job }: Planning,
): SheetPlan {
  const { sheet, tagged } = facts;
  const groups = tagged.filter((block) => repeatsMain(block) && block.meaning?.kind === 'groups');
  const inferred: Block[] = [];
  for (const [index, block] of found.entries()) {
    const limits = {
      top: (inferred.at(-1)?.bottom ?? 0) + 1,
      bottom: (found[index + 1]?.top ?? Infinity) - 1,
    };
    const isTable = tablesOf(sheet).some(({ area }) => overlaps(area, block));
    const isPerGroup = block.meaning?.kind === 'groups';
    const deepest = isPerGroup ? deepestOf(facts) - 1 : report.groupLevels;
    const around =
      groups.length > 0 || (isTable && !isPerGroup)
        ? []
        : groupsAround(block, deepest, limits, facts);
    inferred.push(block, ...around.toReversed());
    if (block.kind === 'list' && heightOf(block) > 1) noteTallRecord(block, sheet, file, job);
  }
  // Of blocks with the same rows, tagged groups are outside those found, and other sections inside.
  const isOuter = (block: Block) => found.length > 0 && groups.includes(block);
  const blocks = [
    ...tagged.filter(isOuter),
    ...inferred.toReversed(),
    ...tagged.filter((block) => !isOuter(block)),
  ];
  const whole = {
    top: 1,
    bottom: Infinity,
    ready: 1,
    ...WHOLE_ROWS,
    where: sheet.name,
    children: [],
  };
  const root = nestBlocks(
    { kind: 'sheet', meaning: undefined, inverted: false, report, ...whole },
    blocks,
    file,
  );
  refuseRepeatedTables(sheet, root, file);
  for (const each of marked) takeMarker(each, facts, dropped);
  return { sheet, root, dropped };
}

function takeMarker(marked: Marked, facts: RowFacts, dropped: Set<number>): void {
  const { marker, block, hasHeadings } = marked;
  if (marker.string?.name === 'si')
    marker.string.children = [{ name: 't', attributes: {}, children: [] }];
  setString(marker, undefined);
  if (hasHeadings) writeHeadings(marked, facts);
  else if (!covers(block, marker.row) && !facts.hasContent(marker.row)) dropped.add(marker.row);
  widenTable(marked);
}

function refuseRepeatedTables(sheet: TemplateSheet, root: Block, file: string): void {
  for (const { table, area, rows } of tablesOf(sheet)) {
    const block = area.top < rows.top ? pathTo(root, area.top)[0] : undefined;
    if (!block) continue;
    throw invalidTemplate(
      `The headings of the table ${table.attributes.displayName} are inside the section at ${block.where}, and a table cannot be repeated or left out.`,
      'Move the tags into the rows of the table, or turn it into cells with Table Design, Convert to Range.',
      file,
    );
  }
}

function flatFields(report: TemplateReport): BoundField[] {
  const fields = chooseFields(report);
  if (fields.length > 0) return fields;
  throw failure({
    code: 'no-records',
    message: `${report.name} has no columns of its own to fill a template with.`,
    remedy:
      'Put the fields of each report inside it between {#name} and {/name}, or leave out --template.',
  });
}

function noteTallRecord(block: Block, sheet: TemplateSheet, file: string, job: Job): void {
  job.note({
    code: 'record-rows-inferred',
    message: `On ${sheet.name}, ${rowsText(block)} repeat together for each record.`,
    remedy: 'To repeat other rows, put {#rows} in the first of them and {/rows} in the last.',
    place: { file },
  });
}
