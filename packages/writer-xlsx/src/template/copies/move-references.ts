// References behave as if a person had copied each block down and stretched the totals.
import { type Survey, textOf } from '@dw2doc/ooxml/editing';
import { type Block, covers, heightOf, repeats, turnOf } from '../plan/block.js';
import { isLabel, namesIn } from '../plan/row-facts.js';
import { type Corner, extentOf, type Reference, referenceText } from '../read/references.js';
import { copyAround, type Edge, type Expansion, type Viewpoint } from './expansion.js';
import type { Gathered } from './gathered.js';
import { select } from './selection.js';

/** Where a formula stands. */
export interface Origin {
  /** Names it for a message. */
  readonly where: string;
  /** The sheet that a reference without a sheet's name means. */
  readonly home?: Expansion;
  readonly from?: Viewpoint & { readonly column: number };
  /** A `series` is a name or a chart's data. An `area`, such as a print area, has no gaps. */
  readonly kind?: 'cell' | 'series' | 'area';
}

export type MoveReference = (reference: Reference, origin: Origin) => string;

/** A function takes 255 arguments, so a total of four references can list this many for each. */
const MAX_LISTED = 60;

export function createMover(
  sheets: ReadonlyMap<string, Expansion>,
  gathered: Gathered,
  survey: Survey,
): MoveReference {
  const harmless = new WeakMap<Reference, boolean>();

  function moveCell(reference: Reference, target: Expansion, origin: Origin, from: Origin['from']) {
    const [corner] = reference.corners;
    const { row = 1 } = corner;
    const written = () => referenceText(reference.prefix, [corner]);
    if (target.plan.dropped.has(row)) {
      const message = `the formula refers to ${written()}, in a row that holds only tags and is left out.`;
      survey.warn('template-reference', origin.where, message, 'Refer to a row that has content.');
      return '#REF!';
    }
    if (origin.kind === 'cell' && isAmbiguous(corner, target, from)) {
      survey.warn(
        'template-reference',
        origin.where,
        `the formula refers to ${written()}, which is repeated. It reads only the first copy.`,
        `To cover all of them, write SUM(${written()}). To repeat the formula too, put it between {#rows} and {/rows}, or {#groups} and {/groups}.`,
      );
    }
    return referenceText(reference.prefix, [
      { ...corner, row: locate(corner, 'first', reference, target, from) },
    ]);
  }

  function moveRange(
    reference: Reference,
    target: Expansion,
    origin: Origin,
    from: Origin['from'],
  ) {
    const { prefix, corners } = reference;
    const [a, b = a] = corners;
    const [upper, lower] = (a.row ?? 0) <= (b.row ?? 0) ? [a, b] : [b, a];
    const extent = extentOf(reference);
    const isBeside = target
      .pathTo(extent.bottom)
      .some(({ left, right }) => extent.right < left || extent.left > right);
    const top = locate(upper, 'first', reference, target, from);
    const bottom = Math.max(
      top,
      locate(lower, isBeside ? 'first' : 'last', reference, target, from),
    );
    const area = (first: number, last: number) =>
      referenceText(
        prefix,
        first === last && corners.length === 1
          ? [{ ...a, row: first }]
          : [
              { ...upper, row: first },
              { ...lower, row: last },
            ],
      );
    if (top === bottom || isBeside || origin.kind === 'area' || !mayHaveGaps(extent, target))
      return area(top, bottom);

    const selection = select(target, extent.top, extent.bottom);
    const [first, last] = selection.between(top, bottom);
    if (last < first || selection.runs(first, last, 1)) return area(top, bottom);
    if (reference.use === 'list') {
      if (!harmless.has(reference)) harmless.set(reference, skipsNothing(reference, target));
      if (harmless.get(reference)) return area(top, bottom);
      const listed = selection
        .runs(first, last, MAX_LISTED)
        ?.map((run) => area(...run))
        .join();
      // Four such lists must fit in the 8,192 characters of a formula.
      if (listed && listed.length < 2000) return listed;
    }
    const elsewhere = gathered.reference(target.plan.sheet.name, selection, [first, last], extent);
    if (elsewhere) return elsewhere;
    const message = `${referenceText(prefix, corners)} became ${area(top, bottom)}, which includes other rows too.`;
    survey.warn(
      'template-reference',
      origin.where,
      message,
      'Refer to columns rather than to whole rows.',
    );
    return area(top, bottom);
  }

  return (reference, origin) => {
    const { sheet, prefix, corners, use } = reference;
    const target = sheet === undefined ? origin.home : sheets.get(sheet.toLowerCase());
    if (!target && sheet?.split(':').some((name) => sheets.get(name.toLowerCase())?.moves)) {
      const message = `${referenceText(prefix, corners)} spans sheets whose rows move, and was left as it is.`;
      survey.warn('template-reference', origin.where, message, 'Refer to each sheet by itself.');
    }
    if (!target?.moves || corners[0].row === undefined) return referenceText(prefix, corners);
    const from = target === origin.home ? origin.from : undefined;
    const inserted =
      from && use !== 'value' ? withInsertedRows(reference, target, from) : undefined;
    if (inserted) return moveRange(inserted, target, origin, from);
    const isSeries = origin.kind === 'series' && use === 'value' && reference.call === '';
    // Excel stores a range of one cell as that cell, though its author meant all the rows.
    const isRange =
      corners.length === 2 ||
      ((use !== 'value' || isSeries) && standsForAll(corners[0], target, !isSeries));
    return (isRange ? moveRange : moveCell)(reference, target, origin, from);
  };
}

function locate(
  corner: Corner,
  edge: Edge,
  reference: Reference,
  target: Expansion,
  from: Origin['from'],
): number {
  const { row = 1, column = 0, isRowFixed } = corner;
  const block = from && target.pathTo(from.row).findLast(repeats);
  if (!from || !block) return target.locate(row, edge, from);
  // A cell beside the block is there only once.
  const isBeside = column < block.left || column > block.right;
  if (isBeside && covers(block, row) && reference.corners.length === 1)
    return target.locate(row, 'first', from, block);
  if (!isRowFixed)
    return inCopyBefore(corner, block, target, from) ?? target.locate(row, edge, from);
  // A `$` holds a reference still while its own block is copied. One from a group's row to another
  // row of that group is meant for that same group.
  const isOwn = target.pathTo(row).findLast(repeats) === block;
  const isOfColumn = reference.use !== 'value' && covers(extentOf(reference), from.row);
  const isHeld = isOwn && (isOfColumn || !block.children.some(repeats));
  return target.locate(row, edge, from, isHeld ? block : undefined);
}

/** A running total starts from the row above its block, and then goes on from the copy before. */
function inCopyBefore(
  { row = 1, column = 0 }: Corner,
  block: Block,
  target: Expansion,
  from: NonNullable<Origin['from']>,
): number | undefined {
  const own = copyAround(from.copy, block);
  if (!own || row >= block.top || turnOf(block, from.row) > 0) return undefined;
  const before = target.siblingsOf(own)[own.index - 1];
  if (!before) return undefined;
  let above = block.top - 1;
  while (target.plan.dropped.has(above)) above--;
  const height = heightOf(block);
  const follows =
    height === 1
      ? row === above && holdsData(block.top, column, target, true)
      : column === from.column && (row === above || row === from.row - height);
  return follows ? target.locate(from.row, 'last', { copy: before, row: from.row }) : undefined;
}

/** Where no row is ready, a total below can name only the heading. It is meant for the new rows. */
function withInsertedRows(
  reference: Reference,
  target: Expansion,
  from: Viewpoint,
): Reference | undefined {
  const [first, last = first] = reference.corners;
  const row = (last.row ?? 0) + 0.5;
  const isAboveTotal = from.row > row && target.pathTo(row).at(-1)?.top === row;
  return isAboveTotal ? { ...reference, corners: [first, { ...last, row }] } : undefined;
}

function cellAt(row: number, column: number, { plan }: Expansion) {
  return plan.sheet.rows.get(row)?.cells.find((cell) => cell.column === column);
}

/** Whether a cell has a field or a formula, or else a constant if those count. */
function holdsData(row: number, column: number, target: Expansion, countsConstants: boolean) {
  if (target.pathTo(row).at(-1)?.fields?.has(column)) return true;
  const cell = cellAt(row, column, target);
  return (
    cell !== undefined &&
    (Boolean(cell.formula) || namesIn(cell).length > 0 || (countsConstants && cell.isFilled))
  );
}

function standsForAll(
  { row = 1, column = 0 }: Corner,
  target: Expansion,
  countsConstants: boolean,
) {
  const block = target.pathTo(row).findLast(repeats);
  if (!block || block.ready > 1 || column < block.left || column > block.right) return false;
  // A name for a constant, such as a rate, is used as one value.
  return (
    countsConstants ||
    !cellAt(row, column, target)?.isFilled ||
    holdsData(row, column, target, false)
  );
}

/** Whether a cell below a block, or a summary of groups, reads one cell of many copies. */
function isAmbiguous({ row = 1, column = 0 }: Corner, target: Expansion, from: Origin['from']) {
  return target.pathTo(row).some((block) => {
    if (!repeats(block) || block.ready > 1 || (from && covers(block, from.row))) return false;
    const isBelow = from ? from.row > block.bottom : block.meaning?.kind === 'groups';
    const isInside = column >= block.left && column <= block.right;
    const isRepeated =
      target.copiesOf(block).length >
      (block.children.length === 0 ? countParents(block, target) : 1);
    return isBelow && isInside && isRepeated && holdsData(row, column, target, false);
  });
}

function countParents(block: Block, target: Expansion): number {
  const parent = target.copiesOf(block)[0]?.parent;
  return parent ? target.copiesOf(parent.block).length : 1;
}

function outermostAt({ top, bottom }: { top: number; bottom: number }, target: Expansion): Block[] {
  return [top, bottom].flatMap((row) => target.pathTo(row)[0] ?? []);
}

/** Only a range that covers a part of a block can have other rows among its copies. */
function mayHaveGaps(extent: { top: number; bottom: number }, target: Expansion): boolean {
  return outermostAt(extent, target).some(
    (block) => heightOf(block) > 1 && !covers(extent, block.top, block.bottom),
  );
}

/** Whether a total would ignore all that stands in the rows among its own. */
function skipsNothing(reference: Reference, target: Expansion): boolean {
  const extent = extentOf(reference);
  const { call } = reference;
  const ignoresText = !/^(COUNTA|CONCAT|SUBTOTAL|AVERAGEA|MINA|MAXA)$/.test(call);
  return outermostAt(extent, target).every(
    (block) =>
      [...target.plan.sheet.rows].every(([row, { cells }]) => {
        if (!covers(block, row) || covers(extent, row)) return true;
        return cells.every((cell) => {
          if (cell.column < extent.left || cell.column > extent.right) return true;
          if (cell.formula)
            return call === 'SUBTOTAL' && /^SUBTOTAL\([^()]*\)$/.test(textOf(cell.formula));
          return !cell.isFilled || (ignoresText && isLabel(cell) && typeof cell.value === 'string');
        });
      }) && !hasPositional(block, extent),
  );
}

/** A positional block's cells are empty in the template, but not in the result. */
function hasPositional(block: Block, extent: { top: number; bottom: number }): boolean {
  return (
    (block.kind === 'positional' && !covers(extent, block.top)) ||
    block.children.some((child) => hasPositional(child, extent))
  );
}
