// Lists a workbook's placeholders, and warns of those that will not show what they should.
import {
  childOf,
  childrenOf,
  descendantsOf,
  fieldNamed,
  type Survey,
  type TemplateReport,
  textOf,
  withPlainTags,
} from '@dw2doc/ooxml/editing';
import { parseArea } from '../address.js';
import type { ExistingWorkbook } from '../existing/workbook.js';
import { loopsOver } from './copies/expansion.js';
import { allBlocks, type Block, pathTo, repeats, type SheetPlan } from './plan/block.js';
import { type FieldFacts, namesIn, PER_RECORD } from './plan/row-facts.js';
import { tagsIn } from './read/placeholders.js';
import { piecesOf } from './read/references.js';
import { cellsOf, placeOf, runsOf, type TemplateCell } from './read/sheet-cells.js';
import { linkRelationship, relationshipsOf } from './write/cell-areas.js';
import { anchorArea } from './write/drawings.js';
import { formulasIn } from './write/rules.js';
import { chartsOf } from './write/workbook-references.js';

const FIRST = 'from the first row';

export function surveyWorkbook(
  plans: readonly SheetPlan[],
  workbook: ExistingWorkbook,
  fields: FieldFacts,
  survey: Survey,
): void {
  for (const plan of plans) surveySheet(plan, workbook, survey);
  for (const paragraph of chartsOf(workbook).flatMap((chart) => descendantsOf(chart, 'p'))) {
    surveyText(
      descendantsOf(paragraph, 't').map(textOf).join(''),
      'a chart',
      FIRST,
      fields.report,
      survey,
    );
  }
  for (const plan of plans) warnOfSingleValues(plan, plans, fields, survey);
}

function surveyText(
  text: string,
  where: string,
  when: string,
  report: TemplateReport,
  survey: Survey,
) {
  for (const tag of tagsIn(text)) {
    if (tag.sign === '#' && !fieldNamed(tag.name, report) && /^(rows|groups)$/i.test(tag.name)) {
      survey.warn(
        'placeholder-not-filled',
        where,
        `{#${tag.name}} repeats only rows of cells, so its content is shown once.`,
        'Move it into a cell.',
      );
    } else {
      survey.add({ ...tag, where, when }, report);
    }
  }
}

function surveySheet({ sheet, root }: SheetPlan, workbook: ExistingWorkbook, survey: Survey): void {
  const add = (text: string, row: number, column: number, what = '') => {
    const { report } = pathTo(root, row).at(-1) ?? root;
    surveyText(text, what + placeOf(sheet, { row, column }), whenShown(root, row), report, survey);
  };
  for (const cell of cellsOf(sheet)) {
    const { report } = pathTo(root, cell.row).at(-1) ?? root;
    for (const text of textsOf(cell, report)) add(text, cell.row, cell.column);
  }
  const relationships = relationshipsOf(sheet.part, workbook);
  for (const { attributes } of childrenOf(childOf(sheet.root, 'hyperlinks'))) {
    const { top = 1, left = 0 } = parseArea(attributes.ref) ?? {};
    const address = linkRelationship(attributes, relationships)[1]?.attributes.Target;
    add(withPlainTags(address ?? attributes.location ?? ''), top, left, 'the link of ');
  }
  for (const { kind, part } of workbook.parts.related(sheet.part)) {
    for (const anchor of kind === 'drawing' ? childrenOf(workbook.parts.tree(part)) : []) {
      const { top = 1, left = 0 } = anchorArea(anchor) ?? {};
      for (const paragraph of descendantsOf(anchor, 'p')) {
        add(descendantsOf(paragraph, 't').map(textOf).join(''), top, left, 'the text box at ');
      }
    }
    for (const note of kind === 'comments'
      ? descendantsOf(workbook.parts.tree(part), 'comment')
      : []) {
      const { top = 1, left = 0 } = parseArea(note.attributes.ref) ?? {};
      add(runsOf(note).map(textOf).join(''), top, left, 'the note of ');
    }
  }
  for (const node of childrenOf(childOf(sheet.root, 'headerFooter'))) {
    const where = `the page ${node.name.endsWith('Header') ? 'header' : 'footer'} of ${sheet.name}`;
    surveyText(textOf(node), where, FIRST, root.report, survey);
  }
  const rules = childrenOf(sheet.root)
    .filter(({ name }) => name !== 'sheetData')
    .flatMap(formulasIn);
  const unfillable: [string, string][] = [
    [sheet.name, 'the name of a sheet'],
    ...rules.map((rule): [string, string] => [textOf(rule), `a rule of ${sheet.name}`]),
  ];
  for (const [text, where] of unfillable) {
    for (const { name } of tagsIn(text).filter((tag) => fieldNamed(tag.name, root.report))) {
      survey.list(`{${name}}`, where);
      survey.warn(
        'placeholder-not-filled',
        where,
        `{${name}} cannot be filled there, and stays as it was typed.`,
        'Put it in a cell.',
      );
    }
  }
}

/** In a formula, braces that name no field are taken for a placeholder only in a link. */
function textsOf({ text, formula }: TemplateCell, report: TemplateReport): string[] {
  if (!textOf(formula).includes('{')) return [text];
  return piecesOf(textOf(formula)).flatMap((piece) => {
    if (typeof piece === 'string' || piece.kind !== 'text') return [];
    return piece.isAddress || tagsIn(piece.text).some(({ name }) => fieldNamed(name, report))
      ? [piece.text]
      : [];
  });
}

function whenShown(root: Block, row: number): string {
  const path = pathTo(root, row);
  const owner = path.findLast(repeats);
  if (owner && !owner.children.some(loopsOver) && owner.meaning?.kind !== 'groups')
    return 'for each row';
  if (owner?.meaning?.kind === 'groups') return 'for each group';
  return isAfterLoop(owner ?? root, row) ? 'from the last row' : FIRST;
}

function isAfterLoop(block: Block, row: number): boolean {
  return allBlocks(block).some((each) => each.bottom < row && repeats(each) && loopsOver(each));
}

/** A field that differs from row to row, but is shown only once, is a loss. */
function warnOfSingleValues(
  { sheet, root }: SheetPlan,
  plans: readonly SheetPlan[],
  fields: FieldFacts,
  survey: Survey,
): void {
  const repeated = new Set(
    plans.flatMap((plan) => [
      ...allBlocks(plan.root).flatMap((block) => [...(block.fields?.values() ?? [])]),
      ...cellsOf(plan.sheet).flatMap((cell) =>
        fieldsOf(cell, plan.root).filter(
          (field) =>
            field.report === fields.report &&
            depthAt(cell, plan.root) >= Math.min(fields.depthOf(field), fields.changesAt(field)),
        ),
      ),
    ]),
  );
  for (const cell of cellsOf(sheet)) {
    for (const field of fieldsOf(cell, root)) {
      if (field.report !== fields.report || repeated.has(field) || !fields.differs(field)) continue;
      const isOfGroup = fields.depthOf(field) < PER_RECORD;
      const isLast = isAfterLoop(pathTo(root, cell.row).findLast(repeats) ?? root, cell.row);
      // Below the rows, a field shows its closing value, which is no loss unless it is a subtotal.
      if (isLast && field.band?.role !== 'groupTrailer') continue;
      const section = isOfGroup ? 'groups' : 'rows';
      survey.warn(
        'rows-left-out',
        placeOf(sheet, cell),
        `{${field.name}} differs from ${isOfGroup ? 'group to group' : 'row to row'}, and only its ${isLast ? 'last' : 'first'} value is shown.`,
        `Put the rows that should repeat between {#${section}} and {/${section}}, or use --split-by for a workbook each.`,
      );
    }
  }
}

function fieldsOf(cell: TemplateCell, root: Block) {
  const names = namesIn(cell);
  if (names.length === 0) return [];
  const { report } = pathTo(root, cell.row).at(-1) ?? root;
  return names.flatMap((name) => fieldNamed(name, report) ?? []);
}

/** Gives the depth at which a cell repeats: that of a record, or the level of its group. */
function depthAt({ row }: TemplateCell, root: Block): number {
  const loops = pathTo(root, row).filter((block) => repeats(block) && block.report === root.report);
  return loops.some(({ meaning }) => meaning?.kind === 'rows') ? PER_RECORD : loops.length;
}
