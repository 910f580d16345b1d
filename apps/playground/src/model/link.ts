// A link carries a report after the # of its address, which a browser never sends to the server.
import { failure } from '@dw2doc/core';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import type { Setup } from './workspace.js';

export interface Link {
  readonly version: 1;
  readonly format: string;
  readonly setup: Setup;
  /** The first holds the report. One with no content is the example of that name. */
  readonly files: readonly { readonly name: string; readonly content?: string }[];
}

export const LINK_PREFIX = '#report=';

/** Browsers take much longer addresses, but mail and chat programs do not. */
export const MAX_LINK_LENGTH = 32_000;

const texts = v.record(v.string(), v.string());
const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const COLUMN_TYPES = ['string', 'number', 'decimal', 'date', 'time', 'datetime', 'binary'] as const;

/** Anyone can write a link, so only what is listed here is taken from one. */
const LINK = v.object({
  version: v.literal(1),
  format: v.string(),
  setup: v.object({
    options: v.record(
      v.string(),
      v.union([v.boolean(), v.number(), v.string(), v.array(v.string()), texts]),
    ),
    args: texts,
    conditions: v.array(v.object({ column: v.string(), operator: v.string(), value: v.string() })),
    rows: v.optional(
      v.union([
        v.object({ file: v.string() }),
        v.object({ edited: v.literal(true), sample: v.optional(count) }),
        v.object({ sample: count }),
        v.object({ own: v.literal(true) }),
      ]),
    ),
    editedRows: v.optional(
      v.object({
        columns: v.array(v.object({ name: v.string(), type: v.picklist(COLUMN_TYPES) })),
        rows: v.array(v.array(v.nullable(v.string()))),
      }),
    ),
    bases: v.optional(
      v.record(
        v.string(),
        v.object({ mode: v.picklist(['template', 'append']), file: v.optional(v.string()) }),
      ),
    ),
    forgotten: v.optional(v.array(v.string())),
  }),
  files: v.pipe(
    v.array(v.object({ name: v.string(), content: v.optional(v.string()) })),
    v.nonEmpty(),
  ),
});

/** Gives the end of the address, from its #. */
export function writeLink(link: Link): string {
  const packed = deflateSync(strToU8(JSON.stringify(link)), { level: 9 });
  const base64 = btoa(asContent(packed));
  return LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function readLink(hash: string): Link {
  try {
    if (hash.length > MAX_LINK_LENGTH) throw new Error('The link is too long.');
    const base64 = hash.slice(LINK_PREFIX.length).replaceAll('-', '+').replaceAll('_', '/');
    return v.parse(LINK, JSON.parse(strFromU8(inflateSync(bytesOf(atob(base64))))));
  } catch (error) {
    const problem = {
      code: 'cannot-read',
      message: 'The report in this link cannot be read. The link may have been cut short.',
      remedy: 'Copy the whole link into the address bar, or ask the sender for the files.',
    };
    throw failure(problem, error);
  }
}

/** A file's content has one character for each byte, so that source stays easy to compress. */
export function asContent(bytes: Uint8Array): string {
  return strFromU8(bytes, true);
}

export function bytesOf(content: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(content, (character) => character.charCodeAt(0));
}
