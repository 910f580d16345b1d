import {
  failure,
  type Job,
  LIMITS,
  type RowRequest,
  type Rows,
  type StreamedFile,
} from '@dw2doc/core';
import { countMatches, nameMatcher } from '../../records/column-names.js';
import { nameSharer, type RawRecord } from '../../records/record.js';
import { typedRows } from '../../records/typed-rows.js';
import { metered } from '../../text/bytes.js';
import { decodeText } from '../../text/decode.js';
import { type Item, JsonCursor } from './cursor.js';
import { type JsonContext, primaryRows } from './datawindow-json.js';
import { isList, isObject, type Json, memberOf } from './parser.js';

/** A first value longer than this is a whole document, and not the first of many rows. */
const MAX_PREVIEW_LENGTH = 256 * 1024;

type Batches = AsyncGenerator<RawRecord[]>;

/** Reads a list of rows (bare or inside an object), a single row, JSON Lines or DataWindow JSON. */
export function readJson(file: StreamedFile, request: RowRequest, job: Job): Rows {
  const { open, traits } = metered(file);
  const match = nameMatcher(request);
  async function* records() {
    const text = decodeText(open(), { file: file.name, definition: request.definition, job });
    const cursor = new JsonCursor(text, file.name);
    try {
      yield* documentRecords({ cursor, file: file.name, request, match, job });
    } finally {
      await cursor.close();
    }
  }
  return typedRows({ ...traits, open: records }, request, job);
}

/** Makes records of a series of items: objects by name, lists and lone values by position. */
export function recordMaker(): (item: Item) => RawRecord {
  const share = nameSharer();
  return ({ value, line }) => {
    if (isObject(value)) return { cells: value.values, line, names: share(value.names) };
    return { cells: isList(value) ? value : [value], line };
  };
}

async function* recordsOf(batches: AsyncIterable<Item[]>): Batches {
  const recordOf = recordMaker();
  for await (const items of batches) yield items.map(recordOf);
}

async function* documentRecords(context: JsonContext): Batches {
  const { cursor } = context;
  const first = await cursor.peek();
  if (first === '') return;
  if (first !== '{' && first !== '[') cursor.fail('a list or an object');
  const preview = await cursor.preview(MAX_PREVIEW_LENGTH);
  if (preview && isRow(preview.value, preview.followed, context)) {
    return yield* recordsOf(cursor.sequence());
  }
  if (first === '[') {
    while ((await cursor.peek()) === '[') yield* recordsOf(cursor.items());
  } else {
    const search: Search = { read: false, sawOtherRows: false };
    yield* searchObject(context, 0, search);
    if (!search.read) reportNoRows(search, context);
  }
  if ((await cursor.peek()) !== '') cursor.fail('nothing more');
}

function isRow(value: Json, followed: boolean, context: JsonContext): boolean {
  if (isList(value)) return followed && !value.some((item) => isList(item) || isObject(item));
  if (!isObject(value) || isObject(memberOf(value, 'dataobject'))) return false;
  if (followed) return true;
  const own = countMatches(context.match(value.names));
  const wraps = value.values.some((member) => isList(member) || isObject(member));
  return !wraps || own > mostMatchesInside(value, context);
}

function mostMatchesInside(value: Json, context: JsonContext): number {
  if (isList(value)) return matchesOf(value[0], context);
  if (!isObject(value)) return 0;
  return value.values.reduce((most: number, one) => {
    return Math.max(most, mostMatchesInside(one, context));
  }, 0);
}

function matchesOf(row: Json | undefined, { match, request }: JsonContext): number {
  if (isList(row)) return row.length === request.columns.length ? row.length : 0;
  return isObject(row) ? countMatches(match(row.names)) : 0;
}

/** What the search of a document has come across so far. */
interface Search {
  read: boolean;
  /** The name of a list with nothing in it. */
  emptyList?: string;
  /** There was a list of objects or lists, but not of the report's columns. */
  sawOtherRows: boolean;
}

/** Reads the first list of rows at any depth. */
async function* searchObject(context: JsonContext, depth: number, search: Search): Batches {
  const { cursor } = context;
  if (depth > LIMITS.bracketDepth) cursor.fail('fewer levels of brackets');
  for await (const name of cursor.members()) {
    const next = await cursor.peek();
    if (next === '{' && name === 'dataobject' && search.read) {
      warnOfSecondList(name, cursor.line, context);
      await cursor.skip();
    } else if (next === '{' && name === 'dataobject') {
      search.read = true;
      yield* primaryRows(context);
    } else if (next === '{') {
      yield* searchObject(context, depth + 1, search);
    } else if (next === '[') {
      yield* readIfRows(name, context, search);
    } else {
      await cursor.skip();
    }
  }
}

async function* readIfRows(name: string, context: JsonContext, search: Search): Batches {
  const recordOf = recordMaker();
  let wanted: boolean | undefined;
  for await (const items of context.cursor.items()) {
    if (wanted === undefined) {
      // Some programs leave nulls out, so the first row may be an empty object.
      const holdsRows = items.some(({ value }) => matchesOf(value, context) > 0);
      wanted = holdsRows && !search.read;
      search.read ||= wanted;
      search.sawOtherRows ||= items.some(({ value }) => isList(value) || isObject(value));
      if (holdsRows && !wanted) warnOfSecondList(name, items[0]?.line, context);
    }
    if (wanted) yield items.map(recordOf);
  }
  if (wanted === undefined) search.emptyList ??= name;
}

function warnOfSecondList(name: string, line: number | undefined, { job, file }: JsonContext) {
  job.warn({
    code: 'rows-left-out',
    message: `Only the first list of rows is read, so "${name}" is left out.`,
    remedy: 'Give a file that holds one list.',
    place: { file, line },
  });
}

/** An empty list is a result with no rows, unless the rows may be in a list that was not read. */
function reportNoRows({ emptyList, sawOtherRows }: Search, { job, file }: JsonContext): void {
  const remedy = 'Give a list of objects whose keys are the names of the columns.';
  const message = "The JSON holds no list of rows with the report's columns.";
  const place = { file };
  if (emptyList === undefined) throw failure({ code: 'no-rows-found', message, remedy, place });
  job[sawOtherRows ? 'warn' : 'note']({
    code: 'no-rows-found',
    message: `${message} Its empty list "${emptyList}" is used, so the report has no rows.`,
    remedy,
    place,
  });
}
