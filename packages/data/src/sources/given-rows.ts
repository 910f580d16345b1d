import {
  type DataInput,
  failure,
  type InputRecord,
  type Job,
  type Problem,
  type RowRequest,
  type Rows,
  type SourceFile,
  type StreamedFile,
} from '@dw2doc/core';
import { quoteCell } from '../cells/cell.js';
import { chooseReader } from '../formats/choose-reader.js';
import { BATCH_SIZE, nameSharer, type RawRecord } from '../records/record.js';
import { typedRows } from '../records/typed-rows.js';
import { peek, type SizedFile, streamed } from '../text/bytes.js';

const SPACE = 0x20;
const MARK_BYTES = [0xef, 0xbb, 0xbf, 0xfe, 0xff];

type Records = Iterable<InputRecord> | AsyncIterable<InputRecord>;

export function isFile(input: DataInput): input is SourceFile | StreamedFile {
  return typeof input === 'object' && ('bytes' in input || 'open' in input) && !isRecords(input);
}

export function asStream(file: SourceFile | StreamedFile): SizedFile {
  return 'bytes' in file ? streamed(file) : file;
}

/** Rows from a file in any format, or from a program's records. */
export async function givenRows(input: DataInput, request: RowRequest, job: Job): Promise<Rows> {
  if (isFile(input)) {
    const { head, file } = await peek(asStream(input));
    if (isEmpty(head)) job.warn(emptyFile(file.name));
    return chooseReader(file.name, head, job).read(file, request, job);
  }
  if (isRecords(input)) return recordRows(input, request, job);
  throw failure({
    code: 'invalid-option',
    message: `The data for ${request.definition.name} is ${typeof input === 'string' ? 'text, such as a path, and not a file or' : 'neither a file nor'} a list of rows.`,
    remedy:
      'Give an array of rows, or a file: streamFile(path) from @dw2doc/preset/node, or { name, bytes }.',
  });
}

/** A file is empty if it has nothing but a byte order mark and white space. */
function isEmpty(head: Uint8Array): boolean {
  return head.every((byte) => byte <= SPACE || MARK_BYTES.includes(byte));
}

function emptyFile(file: string): Problem {
  return {
    code: 'no-rows',
    message: 'The data file is empty.',
    remedy: 'Check that the export that made it succeeded.',
    place: { file },
  };
}

function isRecords(input: unknown): input is Records {
  if (typeof input !== 'object' || input === null || ArrayBuffer.isView(input)) return false;
  return Symbol.iterator in input || Symbol.asyncIterator in input;
}

function recordRows(input: Records, request: RowRequest, job: Job): Rows {
  let count = 0;
  async function* open() {
    const share = nameSharer();
    count = 0;
    for await (const batch of inBatches(input)) {
      yield batch.map((record): RawRecord => {
        count++;
        if (Array.isArray(record)) return { cells: record };
        if (typeof record !== 'object' || record === null) throw notARecord(record, count);
        return { cells: Object.values(record), names: share(Object.keys(record)) };
      });
    }
  }
  const replayable = Array.isArray(input);
  const fraction = replayable ? () => count / (input.length || 1) : undefined;
  return typedRows({ open, replayable, fraction, headless: true }, request, job);
}

async function* inBatches(input: Records): AsyncGenerator<InputRecord[]> {
  const batch: InputRecord[] = [];
  const isFull = (record: InputRecord) => batch.push(record) === BATCH_SIZE;
  // Awaiting each record of an array would cost more than reading it.
  if (Symbol.iterator in input) {
    for (const record of input) if (isFull(record)) yield batch.splice(0);
  } else {
    for await (const record of input) if (isFull(record)) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

function notARecord(record: unknown, row: number) {
  return failure({
    code: 'invalid-value',
    message: `${quoteCell(record)} is not a row.`,
    remedy: 'Give each row as an object by column name, or as an array by position.',
    place: { row },
  });
}
