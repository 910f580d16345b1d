import { failure, type Place } from '@dw2doc/core';
import type { CallParameter, Dialect } from './sql/dialects.js';
import { splitAtCommas, tokenize } from './sql/tokens.js';

/**
 * This matches a call as the painter writes it, up to the parameters: `1 execute dbo.list_sales;1
 * `.
 */
const HEAD =
  /^\s*(?:(\d+)\s+)?exec(?:ute)?\s+((?:"[^"]*"|\[[^\]]*\]|[^\s;("[])+)\s*(?:;\s*(\d*))?/i;
const NAMED = /^(@?[\p{L}\p{N}_$#]+)\s*=>?([^]*)$/u;

export function translateProcedure(source: string, dialect: Dialect, place: Place) {
  const [head, resultSet = '1', name, group = ''] = HEAD.exec(source) ?? [];
  if (head === undefined || name === undefined) {
    throw failure({
      code: 'invalid-query',
      message: 'The stored procedure call cannot be read.',
      remedy: 'Write it as: 1 execute dbo.list_sales;1 @shop = :a_shop',
      place,
    });
  }
  if (!dialect.call) {
    throw failure({
      code: 'unsupported-query',
      message: `The report calls the stored procedure ${name}, and SQLite has no procedures.`,
      remedy: 'Give --db the database that holds the procedure, or give the rows with --data.',
      place,
    });
  }
  const list = source.slice(head.length).trim();
  const tokens = tokenize(list.startsWith('(') ? list.replace(/^\(|\)$/g, '') : list, dialect);
  const numbered = dialect.name === 'mssql' && Number(group) > 1 ? `${name};${group}` : name;
  const sql = dialect.call(numbered, splitAtCommas(tokens).map(readParameter));
  return { sql, resultSet: Math.max(1, Number(resultSet)) };
}

function readParameter(text: string): CallParameter {
  const [, name, value = text] = NAMED.exec(text) ?? [];
  return { name, value: value.trim() };
}
