// Lays out the copies of a sheet's blocks, and tells where each row of the template has gone.
import { checkMemory, type Job, failure } from '@dw2doc/core';
import { atLastRecord, isLoop, type Scope, scopeOf, turnsOf } from '@dw2doc/ooxml/editing';
import { EXCEL } from '../../limits.js';
import { allBlocks, type Block, heightOf, pathTo, type SheetPlan, turnOf } from '../plan/block.js';

export interface Copy {
  readonly block: Block;
  readonly parent: Copy | undefined;
  /** Its position among the copies of its block within that parent. */
  readonly index: number;
  readonly scope: Scope;
  /** A `spare` copy has no record. A `hidden` one is kept only because something refers to it. */
  readonly state: 'filled' | 'spare' | 'hidden';
  /** Its first row in the result. */
  readonly start: number;
  /** For each child of its block: the copies, and the row that follows them. */
  readonly children: { readonly copies: Copy[]; readonly end: number }[];
}

/** One row of the result. */
export interface Line {
  readonly row: number;
  readonly copy: Copy;
  /** The template's row in the first ready copy, which has the placeholders. */
  readonly pattern: number;
  readonly scope: Scope;
}

/** A place in a copy, from which references are seen. `row` is a row of the template. */
export interface Viewpoint {
  readonly copy: Copy;
  readonly row: number;
}

export type Edge = 'first' | 'last';

/** What one copy of a block consists of. */
interface Outline {
  readonly items: readonly (number | Block)[];
  /** Each of its own rows stands this far after one of its children, or after its start (-1). */
  readonly places: ReadonlyMap<number, { readonly child: number; readonly offset: number }>;
  readonly hasOwnLoop: boolean;
}

export class Expansion {
  readonly lines: Line[] = [];
  readonly root: Copy;
  /** The last row of the template that has cells or is in a block. */
  readonly last: number;
  /** Whether any row can differ in its place or its number of copies. */
  readonly moves: boolean;
  private readonly outlines = new Map<Block, Outline>();
  private readonly paths = new Map<number, Block[]>();
  private readonly copiesByBlock = new Map<Block, Copy[]>();

  constructor(
    readonly plan: SheetPlan,
    scope: Scope,
    private readonly file: string,
    private readonly job: Job,
  ) {
    const { sheet, root, dropped } = plan;
    const ends = root.children.map(({ bottom }) => Math.ceil(bottom));
    this.last = Math.max([...sheet.rows.keys()].at(-1) ?? 0, ...ends);
    this.moves = root.children.length > 0 || dropped.size > 0;
    this.root = this.addCopy(root, undefined, 0, scope, 'filled');
  }

  pathTo(row: number): Block[] {
    const path = this.paths.get(row) ?? pathTo(this.plan.root, row);
    this.paths.set(row, path);
    return path;
  }

  copiesOf(block: Block): readonly Copy[] {
    return this.copiesByBlock.get(block) ?? [];
  }

  /** Gives the copies of the same block within the same parent. */
  siblingsOf({ parent, block }: Copy): readonly Copy[] {
    return parent?.children[parent.block.children.indexOf(block)]?.copies ?? [];
  }

  /** Tells whether a row of the template is in the result at all. */
  has(row: number): boolean {
    return this.locate(row, 'last') >= this.locate(row, 'first');
  }

  /**
   * Gives the first or last row that a row of the template became. In a block that `from` is in
   * too, it is the row of that same copy, unless the block is `across`. A row that was left out
   * gives the next row as its first, and the row before as its last.
   */
  locate(row: number, edge: Edge, from?: Viewpoint, across?: Block): number {
    if (row > this.last) return Math.min(row + this.lines.length - this.last, EXCEL.rows);
    let copy = this.root;
    let pattern = row;
    for (const block of this.pathTo(row)) {
      const { copies = [], end = 0 } = copy.children[copy.block.children.indexOf(block)] ?? {};
      const turn = turnOf(block, row);
      const own = from && block !== across ? copyAround(from.copy, block) : undefined;
      let index = edge === 'last' && turn === block.ready - 1 ? copies.length - 1 : turn;
      if (from && own?.parent === copy) index = own.index + turn - turnOf(block, from.row);
      const next = copies[Math.max(0, Math.min(index, copies.length - 1))];
      if (!next) return edge === 'first' ? end : end - 1;
      copy = next;
      pattern -= turn * heightOf(block);
    }
    const { child = -1, offset = 0 } = this.outlineOf(copy.block).places.get(pattern) ?? {};
    const position = (copy.children[child]?.end ?? copy.start) + offset;
    return edge === 'last' && this.plan.dropped.has(row) ? position - 1 : position;
  }

  private addCopy(
    block: Block,
    parent: Copy | undefined,
    index: number,
    scope: Scope,
    state: Copy['state'],
  ): Copy {
    checkMemory(this.job);
    const copy: Copy = {
      block,
      parent,
      index,
      scope,
      state,
      start: this.lines.length + 1,
      children: [],
    };
    const all = this.copiesByBlock.get(block) ?? [];
    this.copiesByBlock.set(block, all);
    all.push(copy);
    let current = scope;
    for (const item of this.outlineOf(block).items) {
      if (typeof item === 'number') {
        this.lines.push({ row: this.lines.length + 1, copy, pattern: item, scope: current });
        continue;
      }
      const copies = this.addCopies(item, copy, current);
      copy.children.push({ copies, end: this.lines.length + 1 });
      if (loopsOver(item)) current = atLastRecord(scope);
    }
    if (this.lines.length > EXCEL.rows) throw tooManyRows(this.plan, this.file);
    return copy;
  }

  private addCopies(block: Block, parent: Copy, scope: Scope): Copy[] {
    const copies: Copy[] = [];
    const isHidden = parent.state === 'hidden';
    for (const turn of isHidden ? [] : turnsOf(block, scope, this.outlineOf(block).hasOwnLoop)) {
      copies.push(this.addCopy(block, parent, copies.length, turn, 'filled'));
    }
    // Rows that were made ready stay. Others go, unless a formula would be left with no cell.
    const isReady = block.kind !== 'tagged' && Number.isInteger(block.top) && !isHidden;
    const least = isReady || block.isReferenced ? block.ready : 0;
    while (copies.length < least) {
      const empty = scopeOf(block.report, [], scope.level, scope);
      copies.push(this.addCopy(block, parent, copies.length, empty, isReady ? 'spare' : 'hidden'));
    }
    return copies;
  }

  private outlineOf(block: Block): Outline {
    const known = this.outlines.get(block);
    if (known) return known;
    const items: (number | Block)[] = [];
    const places = new Map<number, { child: number; offset: number }>();
    const end = Math.min(block.top + heightOf(block) - 1, Math.max(this.last, block.top));
    let [child, offset, row] = [-1, 0, block.top];
    for (;;) {
      const next = block.children[child + 1];
      if (next && next.top <= row) {
        items.push(next);
        [child, offset, row] = [child + 1, 0, Math.floor(next.bottom) + 1];
      } else if (row <= end) {
        places.set(row, { child, offset });
        if (!this.plan.dropped.has(row)) {
          items.push(row);
          offset++;
        }
        row++;
      } else {
        break;
      }
    }
    const outline = { items, places, hasOwnLoop: block.children.some(loopsOver) };
    this.outlines.set(block, outline);
    return outline;
  }
}

/** Gives the copy of this block that a copy lies in, or is. */
export function copyAround(copy: Copy | undefined, block: Block): Copy | undefined {
  return !copy || copy.block === block ? copy : copyAround(copy.parent, block);
}

/** Gives the template's row that a line takes its formulas from: its own, or the last ready. */
export function sourceOf({ copy: { block, index }, pattern }: Line): number {
  return block.ready === 1 ? pattern : pattern + Math.min(index, block.ready - 1) * heightOf(block);
}

/** Gives the template's row that a line takes its formats from. The ready rows take turns. */
export function lookOf({ copy: { block, index }, pattern }: Line): number {
  return block.ready === 1 ? pattern : pattern + (index % block.ready) * heightOf(block);
}

/** Whether a block repeats the records of the report around it, itself or inside a condition. */
export function loopsOver(block: Block): boolean {
  return isLoop(block) || (block.meaning?.kind !== 'nested' && block.children.some(loopsOver));
}

function tooManyRows({ sheet, root }: SheetPlan, file: string): Error {
  return failure({
    code: 'too-many-rows',
    message: `The rows that repeat at ${allBlocks(root)[0]?.where ?? sheet.name} do not fit: a sheet holds ${EXCEL.rows}.`,
    remedy: 'Use --filter or --split-by, or leave out --template to continue on more sheets.',
    place: { file },
  });
}
