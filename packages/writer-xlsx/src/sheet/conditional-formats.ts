import type { StyleRule } from '@dw2doc/core';
import { cellName } from '../address.js';
import { backdropOf } from '../cells/contents.js';
import type { BandCells, PlacedCell } from '../formula/band-cells.js';
import type { Result } from '../formula/result.js';
import {
  type Aspects,
  type RuleSet,
  translateRules,
  matchesStyle,
} from '../formula/style-rules.js';
import type { SheetContext } from '../sheet-context.js';
import { colorXml } from '../styles/style-xml.js';
import { RowRuns } from './row-runs.js';

/** The cells of one column that share their rules, and stand alike to the cells those name. */
interface Group {
  readonly ruleSet: RuleSet;
  /** The cell's own column, then the column and the distance in rows of each cell named. */
  readonly shape: readonly number[];
  readonly runs: RowRuns;
}

/** Sliding could give every row a shape of its own. */
const MAX_SHAPES = 16;

/** Keeps conditional colours and weights right when a value is edited. */
export function createConditionalFormats({ view, book, job }: SheetContext) {
  const backdrop = backdropOf(view.head);
  const known = new Map<readonly StyleRule[], { ruleSet: RuleSet | undefined; groups: Group[] }>();

  function add({ cell, row }: PlacedCell, cells: BandCells): void {
    const rules = cell.element?.rules ?? [];
    let entry = known.get(rules);
    if (!entry) {
      const ruleSet = translateRules(rules, cells, cells.template.fill ?? backdrop);
      known.set(rules, (entry = { ruleSet, groups: [] }));
    }
    const { ruleSet, groups } = entry;
    if (!ruleSet) return;
    const { fields } = ruleSet;
    const shape = new Array<number>(1 + 2 * fields.length);
    const values = new Array<Result>(fields.length);
    shape[0] = cell.column;
    let index = 0;
    for (const field of fields) {
      const named = cells.find(field);
      if (!named) return;
      shape[1 + 2 * index] = named.cell.column;
      shape[2 + 2 * index] = named.row - row;
      values[index++] = cells.operand(named.cell, field);
    }
    // Where Excel would choose another look than the report did, the cell just keeps its own.
    if (!matchesStyle(cell, ruleSet, values, backdrop)) return;
    let group = groups.find((other) => other.shape.every((item, at) => item === shape[at]));
    if (!group && groups.length < MAX_SHAPES) {
      groups.push((group = { ruleSet, shape, runs: new RowRuns(cell.column) }));
    }
    group?.runs.add(row, job);
  }

  function* xml(): Generator<string> {
    let priority = 0;
    for (const { ruleSet, shape, runs } of [...known.values()].flatMap(({ groups }) => groups)) {
      for (const { top, cells } of runs.lists()) {
        const names = ruleSet.fields.map((_, index) => {
          const [column = 0, distance = 0] = shape.slice(1 + 2 * index);
          return `$${cellName(column, top + distance)}`;
        });
        const items = ruleSet.cases.map(({ when, aspects }) => {
          const look = book.styles.differential(differentialXml(aspects));
          const start = `<cfRule type="expression" dxfId="${look}" priority="${++priority}"`;
          return `${start} stopIfTrue="1"><formula>${when.write(names) ?? 'FALSE'}</formula></cfRule>`;
        });
        yield `<conditionalFormatting sqref="${cells}">${items.join('')}</conditionalFormatting>`;
      }
    }
  }

  return { add, xml };
}

function differentialXml({ color, bold, fill }: Aspects): string {
  const weight = bold === undefined ? '' : `<b val="${Number(bold)}"/>`;
  const font = weight + (color ? colorXml('color', color) : '');
  const pattern = fill
    ? `<patternFill patternType="solid">${colorXml('fgColor', fill)}${colorXml('bgColor', fill)}</patternFill>`
    : '<patternFill patternType="none"/>';
  return (font && `<font>${font}</font>`) + (fill === undefined ? '' : `<fill>${pattern}</fill>`);
}
