import { failure, type Job } from '@dw2doc/core';
import { startsWith } from '../binary/bytes.js';
import { guessCodePage } from './guess-code-page.js';
import { isMostlyUtf8, mixedUtf8Decoder } from './mixed-utf8.js';

export type Decode = (bytes: Uint8Array) => string;

const UTF16_PROBE_BYTES = 512;

export const decodeUtf16: Decode = (bytes) => new TextDecoder('utf-16le').decode(bytes);
const decodeUtf16BigEndian: Decode = (bytes) => new TextDecoder('utf-16be').decode(bytes);
export const decodeUtf8: Decode = (bytes) => new TextDecoder().decode(bytes);

/** Decodes a source file. What the bytes themselves mark wins over the `encoding` option. */
export async function decodeSource(bytes: Uint8Array, file: string, job: Job): Promise<string> {
  const decode = markedDecoder(bytes) ?? (await chooseDecoder(bytes, file, job));
  return decode(bytes);
}

/**
 * Chooses how to decode text that has no mark and is not UTF-16. `evidence` is all of that text.
 */
export async function chooseDecoder(evidence: Uint8Array, file: string, job: Job): Promise<Decode> {
  if (job.options.encoding !== undefined) return loadDecoder(job.options.encoding);
  if (isMostlyUtf8(evidence)) return forgivingUtf8(file, job);
  const { encoding, rival } = guessCodePage(evidence);
  if (rival) {
    job.note({
      code: 'encoding-guessed',
      message: `The file does not name its code page, so it was guessed to be ${encoding}.`,
      remedy: `If its text looks wrong, name the code page, as in --encoding ${rival}.`,
      place: { file },
    });
  }
  return loadDecoder(encoding);
}

/** The decoder for text that has a byte order mark, or is plainly UTF-16. */
export function markedDecoder(bytes: Uint8Array): Decode | undefined {
  if (startsWith(bytes, [0xef, 0xbb, 0xbf])) return decodeUtf8;
  if (startsWith(bytes, [0xff, 0xfe])) return decodeUtf16;
  if (startsWith(bytes, [0xfe, 0xff])) return decodeUtf16BigEndian;
  const probe = bytes.subarray(0, UTF16_PROBE_BYTES);
  const isHighByte = (parity: number) =>
    probe.filter((byte, index) => byte === 0 && index % 2 === parity).length > probe.length / 4;
  if (bytes[0] !== 0 && isHighByte(1)) return decodeUtf16;
  return bytes[1] !== 0 && isHighByte(0) ? decodeUtf16BigEndian : undefined;
}

function forgivingUtf8(file: string, job: Job): Decode {
  const onStray = () =>
    job.note({
      code: 'mixed-encoding',
      message: 'The file is UTF-8 except for some bytes, which were read as windows-1252.',
      remedy: 'If its text looks wrong, name its code page with --encoding.',
      place: { file },
    });
  return (bytes) => {
    const decode = mixedUtf8Decoder(onStray);
    return (decode(bytes) + decode()).replace(/^\uFEFF/, '');
  };
}

async function loadDecoder(encoding: string): Promise<Decode> {
  if (/^utf-?8$/i.test(encoding)) return decodeUtf8;
  const { default: iconv } = await import('iconv-lite');
  if (iconv.encodingExists(encoding)) return (bytes) => iconv.decode(bytes, encoding);
  throw failure({
    code: 'unknown-encoding',
    message: `There is no encoding called ${JSON.stringify(encoding)}.`,
    remedy: 'Give --encoding a name such as windows-1252, gbk, cp949, shift_jis or utf-8.',
  });
}
