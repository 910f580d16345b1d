import type {
  Arguments,
  Column,
  ControlContext,
  Definition,
  Holding,
  Row,
  RowRequest,
  Rows,
} from '@dw2doc/core';
import { holdRows } from '../../engine/rows/read-rows.js';
import { type Link, linksOf, testsOf } from './links.js';
import { indexRows, type Test } from './row-index.js';
import type { SavedRows } from './saved-rows.js';

export type Shape = Pick<RowRequest, 'columns' | 'typesGuessed'>;

/** This is what one row of the parent asks of the child's data. */
export interface ChildRequest {
  readonly arguments: Arguments;
  /** A row must pass one of these alternatives. If there are none, every row passes. */
  readonly criteria: readonly (readonly Test[])[];
  readonly savedAt: number;
}

export type Supply = (request: ChildRequest) => readonly Row[] | Promise<readonly Row[]>;

interface Plan {
  readonly child: Definition;
  readonly context: ControlContext;
  readonly saved: SavedRows | undefined;
  readonly varying: readonly string[];
}

/**
 * A database is queried for each row of the parent. Any other source is read once, and its rows are
 * matched.
 */
export async function openSupply(plan: Plan, shape: Shape, first: Arguments): Promise<Supply> {
  const { child, context, saved } = plan;
  // Saved rows are offered as stored rows, so data files come before them and samples after.
  const definition = saved ? { ...child, storedRows: saved.all } : child;
  const open = (args: Arguments, columns = shape.columns) =>
    context.job.openRows({ ...shape, definition, columns, purpose: 'nested', arguments: args });
  const readAll = (rows: Rows) => holdRows(rows, context.job, nestedRows(child));
  const source = await open(first);
  if (!source) {
    if (saved?.all.length !== 0) warnOfNoRows(plan);
    return () => [];
  }
  if (source.retrieved) {
    return async (request) => {
      const again = request.arguments === first ? source : await open(request.arguments);
      const rows = again ? await readAll(again) : [];
      if (request.criteria.length === 0) return rows;
      return indexRows(rows, namesOf(shape.columns), context.job.locale)(request.criteria);
    };
  }

  const links = linksOf(child, shape.columns, context.job);
  const extras = extraColumns(links, shape.columns, plan);
  const widened = extras.length > 0 && (await open(first, [...shape.columns, ...extras]));
  const isWidened = isHeld(widened);
  const rows = await readAll(isWidened ? widened : source);
  if (saved?.isAll(rows)) return ({ savedAt }) => saved.at(savedAt);
  const found = extras.filter((_, at) =>
    rows.some((row) => (row[shape.columns.length + at] ?? null) !== null),
  );
  const known = new Set(namesOf([...shape.columns, ...found]));
  const usable = links.filter(({ column }) => known.has(column.name.toLowerCase()));
  if (rows.length > 0) warnOfUnmatched(usable, plan);
  const find = indexRows(rows, namesOf([...shape.columns, ...extras]), context.job.locale);
  return ({ arguments: args, criteria }) => {
    const tests = testsOf(usable, args);
    return find(criteria.length > 0 ? criteria.map((line) => [...tests, ...line]) : [tests]);
  };
}

export function nestedRows({ name }: Definition): Holding {
  return {
    what: `the rows of the nested report ${name}`,
    remedy: `Convert ${name} by itself, or give it fewer rows.`,
  };
}

function isHeld(rows: Rows | undefined | false): rows is Rows {
  return rows !== undefined && rows !== false && !rows.retrieved;
}

/**
 * A query need not select the column that it filters by, but a file that serves many parent rows
 * must have it.
 */
function extraColumns(links: readonly Link[], own: readonly Column[], plan: Plan): Column[] {
  const { context, varying } = plan;
  const needed = links.filter(
    ({ column, argument }) =>
      !own.includes(column) && (varying.includes(argument) || context.ancestors.length > 0),
  );
  return [...new Map(needed.map(({ column }) => [column.name.toLowerCase(), column])).values()];
}

function namesOf(columns: readonly Column[]): string[] {
  return columns.map(({ name }) => name.toLowerCase());
}

function warnOfNoRows({ child, context }: Plan): void {
  context.warn({
    code: 'no-rows',
    message: `No rows were given for the nested report ${child.name}, so it is empty.`,
    remedy: `Give --data-dir DIR, with ${child.name}.csv in it, or --db URL.`,
  });
}

/**
 * Warns of arguments that match no column. One that the query does not use is only for the report's
 * expressions.
 */
function warnOfUnmatched(links: readonly Link[], { child, context, varying }: Plan): void {
  const query = ['retrieve', 'procedure'].map((key) => child.table.get(key)?.value).join(' ');
  const used = new Set(query.toLowerCase().match(/(?<=:)[\p{L}\p{N}_$#]+/gu));
  for (const name of varying) {
    if (!used.has(name) || links.some(({ argument }) => argument === name)) continue;
    context.warn({
      code: 'unmatched-argument',
      message: `The data for ${child.name} has no column that is known to match its argument ${name}, so the nested report shows the rows of every parent each time.`,
      remedy: `Add that column to the data if it is missing, and name it with --match ${child.name}.${name}=COLUMN.`,
    });
  }
}
