import {
  type Arguments,
  type ArgumentTest,
  type Column,
  type Definition,
  failure,
  type Job,
  nearestName,
} from '@dw2doc/core';
import { argumentTestsOf } from '@dw2doc/parser/query';
import type { Test } from './row-index.js';

/** Ties an argument of a nested report to a column of its data. */
export interface Link extends Pick<ArgumentTest, 'argument' | 'operator'> {
  /** This is one of the report's columns, or an extra column that its data may have. */
  readonly column: Column;
}

/**
 * Takes links from the `match` option, and for the other arguments from the report's WHERE clause.
 */
export function linksOf(child: Definition, columns: readonly Column[], job: Job): Link[] {
  const named = (name: string) =>
    columns.find((column) => column.name.toLowerCase() === name.toLowerCase());
  const extra = (name: string, argument: string): Column => {
    const declared = child.arguments.find((one) => one.name.toLowerCase() === argument);
    const type = declared?.type ?? 'string';
    return { name, type, declaredType: type, properties: new Map() };
  };
  const chosen = chosenColumns(child, job).map(([argument, name]): Link => {
    return { argument, operator: '=', column: named(name) ?? extra(name, argument) };
  });
  const offered = job.parts.rowSources.map((source) => source.argumentTests?.(child, job));
  const stated = (offered.find((tests) => tests !== undefined) ?? argumentTestsOf(child))
    .filter(({ argument }) => !chosen.some((link) => link.argument === argument))
    .map(({ argument, operator, column: name, table, position, selectsAll }): Link => {
      const selected = selectsAll ? named(name) : columns[position ?? -1];
      // A column of the same name that comes from another table must not be matched.
      const freeName = named(name) ? `${table}_${name}` : name;
      return { argument, operator, column: selected ?? extra(freeName, argument) };
    });
  return [...chosen, ...stated];
}

/** Turns links into tests. An argument with no value does not restrict the rows. */
export function testsOf(links: readonly Link[], args: Arguments): Test[] {
  return links.flatMap(({ argument, operator, column }): Test[] => {
    const value = args.get(argument);
    if (value === undefined) return [];
    const test = { column: column.name.toLowerCase(), operands: [value].flat() };
    const negated = operator === '<>';
    return [{ ...test, negated, operator: negated ? '=' : operator }];
  });
}

/** Reads the `match` option as pairs of an argument and a column's name. */
function chosenColumns(child: Definition, { options }: Job): [string, string][] {
  const prefix = `${child.name.toLowerCase()}.`;
  const declared = child.arguments.map(({ name }) => name.toLowerCase());
  return Object.entries(options.match ?? {})
    .filter(([key]) => key.toLowerCase().startsWith(prefix))
    .map(([key, column]) => {
      const argument = key.slice(prefix.length).trim().toLowerCase();
      if (declared.includes(argument)) return [argument, column.trim()];
      const meant = nearestName(argument, declared);
      throw failure({
        code: 'invalid-option',
        message: `--match names ${key}, but ${child.name} has no such argument.`,
        remedy: meant
          ? `Did you mean ${meant}?`
          : `Its arguments are: ${declared.join(', ') || 'none'}.`,
        place: { file: child.file },
      });
    });
}
