import type { Band, ElementValue, RowSet, Scope } from '@dw2doc/core';
import type { Expression } from '@dw2doc/expression';
import type { BandBuilder, OpenBand } from './band-builder.js';
import { asScalar } from './binding.js';
import type { RepeatFinder } from './repeats.js';
import type { Feed } from './rows/feed.js';
import { scopeAt } from './rows/row-set.js';

const BANDS_PER_BATCH = 256;

/** These are the compiled bands of a report, by their role in the order of printing. */
export interface BandSequence {
  /** These are the layers, the page header and the page footer. */
  readonly headerFooter: readonly { readonly build: BandBuilder; readonly followsRows: boolean }[];
  readonly groups: readonly GroupBands[];
  readonly detail: BandBuilder;
  readonly summary: BandBuilder | undefined;
  readonly rowsPerDetail: number;
  readonly pageTerms: readonly Expression[];
  readonly startRepeats: (() => RepeatFinder) | undefined;
  readonly recordAt: ((scope: Scope) => ElementValue[]) | undefined;
}

export interface GroupBands {
  readonly header: BandBuilder;
  readonly trailer: BandBuilder;
  readonly breakBefore: Band['breakBefore'];
}

/** The bands that stand between two rows, where the group of one level and all within it change. */
interface GroupChange {
  readonly level: number;
  readonly trailers: readonly BandBuilder[];
  readonly headers: readonly BandBuilder[];
}

/** Puts the bands in the order of printing. */
export async function* sequence(bands: BandSequence, feed: Feed): AsyncGenerator<readonly Band[]> {
  const { groups, rowsPerDetail } = bands;
  const { rows } = feed;
  const findRepeats = bands.startRepeats?.();
  const followsRows = bands.headerFooter.some((band) => band.followsRows);
  const changes = groups.map((_, depth) => changeAt(depth, groups));
  const firstHeaders = groups.map(({ header }) => header);
  const inForce = new Map<BandBuilder, Band>();
  let batch: Band[] = [];

  async function addHeaderFooter(scope: Scope): Promise<void> {
    for (const { build, followsRows: follows } of bands.headerFooter) {
      const current = inForce.get(build);
      if (current && !follows) continue;
      const band = await build(scope, rows.count);
      if (current && isSameBand(current, band)) continue;
      inForce.set(build, band);
      batch.push(band);
    }
  }

  /** Adds the bands in turn, and gives a promise only if one of them has to be waited for. */
  function addBands(
    builders: readonly BandBuilder[],
    scope: Scope,
    from = 0,
  ): Promise<void> | void {
    for (let at = from; at < builders.length; at++) {
      const built = builders[at]?.(scope, rows.count);
      if (built && 'then' in built) return addLater(built, builders, scope, at + 1);
      if (built) batch.push(built);
    }
  }

  async function addLater(
    built: Promise<Band>,
    builders: readonly BandBuilder[],
    scope: Scope,
    next: number,
  ): Promise<void> {
    batch.push(await built);
    await addBands(builders, scope, next);
  }

  let index = 0;
  for await (const end of feed.ends()) {
    while (index < end) {
      const scope = scopeAt(rows, index);
      feed.enter?.(scope);
      const change = changes[depthStartingAt(index, groups.length, rows)];
      const closing = change && index > 0 && addBands(change.trailers, scopeAt(rows, index - 1));
      if (closing) await closing;
      if (index === 0 || followsRows) await addHeaderFooter(scope);
      const opening = change && addBands(index > 0 ? change.headers : firstHeaders, scope);
      if (opening) await opening;

      const groupEnd = groups.length > 0 ? rows.range(groups.length, index).end : end;
      const next = Math.min(index + rowsPerDetail, groupEnd);
      const built = bands.detail(scope, next);
      const detail = 'then' in built ? await built : built;
      detail.row = index + 1;
      if (findRepeats) detail.repeated = findRepeats(scope, change?.level ?? Infinity);
      addRowFacts(detail, bands, scope, next);
      batch.push(detail);
      index = next;

      if (batch.length < BANDS_PER_BATCH) continue;
      yield batch;
      batch = [];
    }
  }

  const last = scopeAt(rows, index - 1);
  if (index === 0) await addHeaderFooter(last);
  else await addBands(changes[0]?.trailers ?? [], last);
  if (bands.summary) batch.push(await bands.summary(last, Math.max(1, rows.count)));
  yield batch;
}

function changeAt(depth: number, groups: readonly GroupBands[]): GroupChange {
  const changing = groups.slice(depth);
  const breaks = changing.map((group) => group.breakBefore);
  const breakBefore = breaks.includes('restart') ? 'restart' : breaks.find(Boolean);
  return {
    level: depth + 1,
    trailers: changing.map(({ trailer }) => trailer).reverse(),
    headers: changing.map(({ header }, at) =>
      breakBefore && at === 0 ? startingPage(header, breakBefore) : header,
    ),
  };
}

function startingPage(build: BandBuilder, breakBefore: Band['breakBefore']): BandBuilder {
  return async (scope, end) => ({ ...(await build(scope, end)), breakBefore });
}

/** Gives the depth of the outermost group that starts at this row, or `count` if none does. */
function depthStartingAt(index: number, count: number, rows: RowSet): number {
  let depth = 0;
  while (depth < count && rows.range(depth + 1, index).start !== index) depth++;
  return depth;
}

function addRowFacts(
  detail: OpenBand,
  { pageTerms, recordAt }: BandSequence,
  scope: Scope,
  end: number,
) {
  if (pageTerms.length > 0) {
    detail.pageTerms = pageTerms.map((term) => asScalar(term.evaluate(scope)));
  }
  if (!recordAt) return;
  const records = [];
  for (let row = scope.index; row < end; row++) records.push(recordAt(scopeAt(scope.rows, row)));
  detail.records = records;
}

function isSameBand(a: Band, b: Band): boolean {
  const isSameAt = (value: ElementValue, index: number) =>
    isAlike(value, b.values[index]) && isAlike(a.overrides?.[index], b.overrides?.[index]);
  return a.height === b.height && a.fill === b.fill && a.values.every(isSameAt);
}

/** Pictures, charts and nested bands are too large to compare, and are reused when unchanged. */
function isAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const isLarge = 'bytes' in a || 'bands' in a || 'series' in a || 'templates' in a;
  return !isLarge && JSON.stringify(a) === JSON.stringify(b);
}
