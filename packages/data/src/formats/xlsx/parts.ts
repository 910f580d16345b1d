import {
  checkMemory,
  declareHolding,
  failure,
  isFailure,
  type Job,
  LIMITS,
  messageOf,
} from '@dw2doc/core';
import { readZip } from '@dw2doc/ooxml';
import { SaxesParser } from 'saxes';
import { heldFile, isRecordTooLong, recordTooLong } from '../limits.js';

/** A part whose content is kept, such as the shared strings, may be no larger than this. */
const MAX_HELD_BYTES = LIMITS.unpackedBytes / 2;
/** A part of this size is named as a cause if memory runs out. */
const LARGE_PART_BYTES = 1024 * 1024;

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Names come without their prefixes, since the Open XML SDK writes `<x:row>`. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
  /** Counts what the handler has finished, so that one endless row can be told from many rows. */
  readonly finished?: number;
}

/** The XML parts of an .xlsx file. A part that is missing is empty. */
export interface Parts {
  readonly file: string;
  readonly names: readonly string[];
  parse(path: string, handler: XmlHandler): Promise<void>;
  /** Parses a part of any size, and pauses after each piece of it. */
  parseInSteps(path: string, handler: XmlHandler): AsyncGenerator<void>;
}

export function invalidWorkbook(reason: string, file: string, cause?: unknown) {
  const message = `This .xlsx workbook cannot be read: ${reason}.`;
  const remedy = 'Open it in a spreadsheet program and save it again as .xlsx, or as CSV.';
  return failure({ code: 'invalid-xlsx', message, remedy, place: { file } }, cause);
}

export function openParts(bytes: Uint8Array, file: string, job: Job): Parts {
  const refuse = (reason: string, cause?: unknown) => invalidWorkbook(reason, file, cause);
  const zip = readZip({ name: file, bytes }, { maxBytes: Infinity, refuse });

  async function* parseInSteps(path: string, handler: XmlHandler): AsyncGenerator<void> {
    if (!zip.entry(path)?.size) return;
    const parser = parserFor(handler);
    let unfinishedLength = 0;
    try {
      for await (const piece of zip.streamText(path)) {
        const { finished } = handler;
        parser.write(piece);
        const isStuck = finished !== undefined && handler.finished === finished;
        unfinishedLength = isStuck ? unfinishedLength + piece.length : 0;
        if (isRecordTooLong(unfinishedLength)) throw recordTooLong({ file });
        yield;
      }
      parser.close();
    } catch (error) {
      throw isFailure(error) ? error : refuse(`${path} is damaged (${messageOf(error)})`, error);
    }
  }

  async function parse(path: string, handler: XmlHandler): Promise<void> {
    const size = zip.entry(path)?.size ?? 0;
    if (size > MAX_HELD_BYTES) throw tooLarge(path, file);
    if (size > LARGE_PART_BYTES) declareHolding(job, heldFile(file));
    const steps = parseInSteps(path, handler);
    while (!(await steps.next()).done) checkMemory(job);
  }

  return { file, names: zip.entries.map(({ name }) => name), parse, parseInSteps };
}

export function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function parserFor(handler: XmlHandler) {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.bracketDepth) throw new Error('its elements are nested too deeply');
    handler.open(localName(name), attributes);
  });
  parser.on('text', (text) => handler.text?.(text));
  parser.on('cdata', (text) => handler.text?.(text));
  parser.on('closetag', ({ name }) => {
    depth--;
    handler.close?.(localName(name));
  });
  return parser;
}

function tooLarge(path: string, file: string) {
  return failure({
    code: 'limit-exceeded',
    message: `The workbook's part ${path} unpacks to more than the limit of ${MAX_HELD_BYTES} bytes.`,
    remedy: 'Save the rows as CSV.',
    place: { file },
  });
}
