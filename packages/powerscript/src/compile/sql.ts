import { type Row, typeOf } from '@dw2doc/core';
import { MissingGlobal } from '../run/globals.js';
import type { Input, Query } from '../run/query.js';
import { dynamicSelect } from '../syntax/sql.js';
import type { Expression, Fetch, Select, Sql, Target } from '../syntax/tree.js';
import { plainValueOf } from '../values/assign.js';
import { isKind, valueTypeOf } from '../values/datum.js';
import { cannotRun, overLimit, Stop } from '../values/stop.js';
import type { Frame, OpenCursor, Scope } from './scope.js';
import { compileVariable, pathOf } from './variables.js';

type Execute = (frame: Frame) => void;
type Bound = Pick<OpenCursor, 'query' | 'lack'>;

/** By the PowerScript Reference, SQLCode is 0 on success, 100 for no row, and -1 on an error. */
const DONE = {};
const NO_ROW = { sqlcode: 100 };
const ONE_ROW = { sqlnrows: 1 };
const failed = (sqlerrtext: string) => ({ sqlcode: -1, sqldbcode: -1, sqlerrtext });

export function compileSql(sql: Sql, scope: Scope): Execute {
  const transactionOf = compileTransaction(sql.transaction, scope);
  switch (sql.kind) {
    case 'select':
      return compileSelect(sql.select, sql.into, transactionOf, scope);
    case 'cursor':
    case 'dynamic-cursor':
      // A declaration holds for the statements below it, whether or not it is reached.
      scope.cursors.set(sql.cursor, sql);
      return () => undefined;
    case 'prepare': {
      const { evaluate } = scope.compile(sql.text);
      return (frame) => {
        const transaction = transactionOf(frame);
        frame.execution.prepared.set(sql.area, {
          text: String(evaluate(frame) ?? ''),
          transaction,
        });
        frame.execution.globals.setStatus(transaction, DONE);
      };
    }
    case 'open':
      return compileOpen(sql.cursor, sql.inputs, scope);
    case 'fetch':
      return compileFetch(sql, scope);
    case 'close':
      return (frame) => {
        const cursor = frame.cursors?.get(sql.cursor);
        frame.cursors?.delete(sql.cursor);
        if (cursor) frame.execution.globals.setStatus(cursor.transaction, DONE);
        else failClosed(frame);
      };
    case 'nothing':
      return (frame) => frame.execution.globals.setStatus(transactionOf(frame), DONE);
    case 'refused':
      return () => {
        throw cannotRun(`${sql.reason}, which a report cannot do`);
      };
  }
}

/** Every transaction reaches the same database, but each has a status of its own. */
function compileTransaction(node: Expression, scope: Scope): (frame: Frame) => string {
  const variable = compileVariable(node, scope);
  return (frame) => {
    const object = variable.open(frame, false);
    return isKind(object, 'reference') ? object.path : 'sqlca';
  };
}

function compileSelect(
  select: Select,
  into: readonly Target[],
  transactionOf: (frame: Frame) => string,
  scope: Scope,
): Execute {
  const bind = compileInputs(select.inputs, scope);
  const { outputs, store } = compileTargets(into, scope);
  return (frame) => {
    const transaction = transactionOf(frame);
    const { query, lack } = bind(select.text, frame);
    const rows = rowsOf({ ...query, outputs, wantsAll: false }, { transaction, lack }, frame);
    if (!rows) return;
    const [first] = rows;
    // That the variables get the first of several rows is inferred from how applications use it.
    if (first) store(first, frame);
    const found = rows.length > 1 ? failed('Select returned more than one row') : ONE_ROW;
    frame.execution.globals.setStatus(transaction, first ? found : NO_ROW);
  };
}

/** The host variables are read here. The query runs at the first FETCH, which tells its types. */
function compileOpen(name: string, inputs: readonly Expression[], scope: Scope): Execute {
  const declared = scope.cursors.get(name);
  const bind = compileInputs(declared?.kind === 'cursor' ? declared.select.inputs : inputs, scope);
  const transactionOf = declared && compileTransaction(declared.transaction, scope);

  function statementOf(frame: Frame): { text: string; transaction: string } {
    if (declared?.kind === 'cursor' && transactionOf) {
      return { text: declared.select.text, transaction: transactionOf(frame) };
    }
    const prepared =
      declared?.kind === 'dynamic-cursor' && frame.execution.prepared.get(declared.area);
    if (!prepared) throw cannotRun(`opens the cursor ${name}, which has no statement`);
    const select = dynamicSelect(prepared.text);
    if (!select) throw cannotRun('may write to the database, which a report cannot do');
    if (select.inputCount === inputs.length) return { ...prepared, text: select.text };
    throw cannotRun(
      `opens the cursor ${name} with a different number of values than its statement takes`,
    );
  }

  return (frame) => {
    const { text, transaction } = statementOf(frame);
    frame.cursors ??= new Map();
    frame.cursors.set(name, { ...bind(text, frame), transaction, position: -1 });
    frame.execution.globals.setStatus(transaction, DONE);
  };
}

function compileFetch({ cursor: name, direction, into }: Fetch, scope: Scope): Execute {
  const { outputs, store } = compileTargets(into, scope);
  return (frame) => {
    const cursor = frame.cursors?.get(name);
    if (!cursor) return failClosed(frame);
    const rows = (cursor.rows ??= rowsOf(
      { ...cursor.query, outputs, wantsAll: true },
      cursor,
      frame,
    ));
    if (!rows) return;
    const { position } = cursor;
    const moved =
      { first: 0, last: rows.length - 1, prior: position - 1 }[direction] ?? position + 1;
    cursor.position = Math.max(-1, Math.min(moved, rows.length));
    const row = rows[cursor.position];
    if (row) store(row, frame);
    frame.execution.globals.setStatus(cursor.transaction, row ? ONE_ROW : NO_ROW);
  };
}

function failClosed({ execution }: Frame): void {
  execution.globals.setStatus('sqlca', failed('Cursor is not open'));
}

/** Gives undefined after an error of the database, which the function then finds in its status. */
function rowsOf(
  query: Query,
  { transaction, lack }: Pick<OpenCursor, 'transaction' | 'lack'>,
  { execution }: Frame,
): readonly Row[] | undefined {
  const result = execution.query(query);
  switch (result.kind) {
    case 'rows':
      return result.rows;
    case 'error':
      execution.globals.setStatus(transaction, failed(result.message));
      execution.remark(
        'function-query-failed',
        `has a query that failed, so SQLCode is -1: ${result.message}`,
        'Check that this is the database that the function was written for.',
      );
      return undefined;
    case 'too-many-rows':
      throw overLimit('has a cursor with too many rows');
    case 'lacks-input':
      throw lack;
    case 'no-database':
      throw new Stop(
        'function-needs-database',
        'runs a query, and no database was given',
        'Give --db URL, or try it with --sample 10.',
      );
  }
}

function compileInputs(nodes: readonly Expression[], scope: Scope) {
  const readers = nodes.map((node) => compileInput(node, scope));
  return (sql: string, frame: Frame): Bound => {
    let lack: Error | undefined;
    const inputs = readers.map((read): Input => {
      try {
        return read(frame);
      } catch (error) {
        // A made-up row needs no real value to select by.
        if (!(error instanceof MissingGlobal)) throw error;
        lack ??= error;
        return { type: 'string', value: null };
      }
    });
    return { query: { sql, inputs, lacksInput: lack !== undefined }, lack };
  };
}

function compileInput(node: Expression, scope: Scope): (frame: Frame) => Input {
  const { type: declared, evaluate } = scope.compile(node);
  const path = pathOf(node);
  const isGlobal = path !== undefined && !scope.locals.has(path.split('.')[0] ?? '');
  const typed = isGlobal && declared === 'any' ? scope.program.given.textOf(path) : undefined;
  return (frame) => {
    const value = plainValueOf(evaluate(frame));
    // Where a given value's type was only guessed, the database is left to read its text.
    if (typeof value === 'number' && String(value) === typed)
      return { type: 'string', value: typed };
    if (typeof value === 'boolean') return { type: 'number', value: Number(value) };
    const type =
      (value === undefined ? 'binary' : typeOf(value)) ?? valueTypeOf({ name: declared });
    if (type === 'binary')
      throw cannotRun('gives a query a value that is not text, a number or a date');
    const scalar = value === undefined || isKind(value, 'binary') ? null : value;
    return { type: type === 'boolean' ? 'number' : (type ?? 'string'), value: scalar };
  };
}

function compileTargets(targets: readonly Target[], scope: Scope) {
  const compiled = targets.map(({ variable, indicator }) => ({
    name: pathOf(variable.kind === 'index' ? variable.of : variable) ?? 'value',
    variable: compileVariable(variable, scope),
    indicator: indicator && compileVariable(indicator, scope),
  }));
  return {
    outputs: compiled.map(({ name, variable }) => ({ name, type: variable.type })),
    store(row: Row, frame: Frame): void {
      compiled.forEach(({ variable, indicator }, at) => {
        const value = row[at] ?? null;
        variable.write(frame, value);
        indicator?.write(frame, value === null ? -1 : 0);
      });
    },
  };
}
