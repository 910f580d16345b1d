import type { Arguments, Column, RowRequest, Scalar } from '@dw2doc/core';

/** One comparison that a column's values should pass. Its operands are not yet typed. */
export interface Condition {
  readonly operator: string;
  readonly operands: readonly Scalar[];
}

const NAME = '[\\p{L}_][\\p{L}\\p{N}_$#]*';
const OPERAND = `'[^']*'|"[^"]*"|\\d{4}-\\d\\d-\\d\\d|-?\\d+(?:\\.\\d+)?|:?${NAME}`;
const WRAPPED = `(?:(?:date|datetime|upper|lower|trim) ?\\( ?)?(?:${OPERAND})`;
const COMPARISON = new RegExp(
  `(?<![\\p{L}\\p{N}_$#:])(not[ (]+)?(${NAME}|#\\d+)[ )]*(<>|!=|<=|>=|=|<|>|(?<= )(?:like|in|between)\\b)[ (]*` +
    `(${WRAPPED}(?:(?<=between[^,]{1,80})\\)? ?and ${WRAPPED}|(?<=in ?\\([^)]{1,80})(?: ?, ?(?:${OPERAND}))+)?)`,
  'giu',
);
const IS_NULL = new RegExp(`(not[ (]*)?isnull ?\\( ?(${NAME}) ?\\)( ?= ?false)?`, 'giu');
const ARGUMENT_PREFIX = /^(?:a[a-z]{0,3}|p|r[a-z]?)_/;
const LONGEST_TEXT = 20_000;

/** What the filter asks of each column, and what the query asks by way of its arguments. */
export function conditionsOf({
  definition,
  columns,
  arguments: args,
}: Omit<RowRequest, 'purpose'>) {
  const conditions = new Map<Column, Condition[]>();
  const add = (name: string, condition: Condition) => {
    const column = findColumn(name, columns);
    if (column) conditions.set(column, [...(conditions.get(column) ?? []), condition]);
  };
  const textOf = (key: string) =>
    (definition.table.get(key)?.value ?? '').slice(0, LONGEST_TEXT).replace(/\s+/g, ' ');
  const filter = textOf('filter');
  for (const [name, condition] of comparisons(filter, args)) add(name, condition);
  for (const [, negated, name = '', denied] of filter.matchAll(IS_NULL)) {
    if (!negated && !denied && !/\bor\b/i.test(filter))
      add(name, { operator: '=', operands: [null] });
  }
  const query = textOf('retrieve')
    .replace(/\b(?:EXP[12]|OP) ?=|[~"`[\]]/g, ' ')
    .replace(/ +/g, ' ');
  for (const [name, condition] of comparisons(query, args, true)) add(name, condition);
  for (const [name, value] of query.includes(':') ? [] : args) {
    add(name.replace(ARGUMENT_PREFIX, ''), { operator: '=', operands: [value].flat() });
  }
  return conditions;
}

function* comparisons(text: string, args: Arguments, onlyArguments = false) {
  for (const [, negated, name = '', operator = '', right = ''] of text.matchAll(COMPARISON)) {
    if (negated || (onlyArguments && !right.includes(':'))) continue;
    const tokens = right.match(new RegExp(OPERAND, 'gu')) ?? [];
    const operands = tokens.flatMap((token) => valuesOf(token, args));
    const condition: Condition = { operator: operator.toLowerCase(), operands };
    if (operands.length > 0) yield [name, condition] as const;
  }
}

function valuesOf(token: string, args: Arguments): readonly Scalar[] {
  if (/^['"]/.test(token)) return [token.slice(1, -1)];
  if (/^-?\d/.test(token)) return [token];
  return [args.get(token.replace(':', '').toLowerCase()) ?? []].flat();
}

function findColumn(name: string, columns: readonly Column[]): Column | undefined {
  if (name.startsWith('#')) return columns[Number(name.slice(1)) - 1];
  const wanted = name.toLowerCase();
  const databaseName = (column: Column) => column.properties.get('dbname')?.value.toLowerCase();
  return (
    columns.find((column) => column.name.toLowerCase() === wanted) ??
    columns.find((column) => databaseName(column)?.endsWith(`.${wanted}`))
  );
}
