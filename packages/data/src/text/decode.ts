import { type Definition, failure, type Job, pause, readProperties } from '@dw2doc/core';
import { guessCodePage, isMostlyUtf8, mixedUtf8Decoder } from '@dw2doc/parser';
import { declaredEncoding, markedEncoding, unmarkedUtf16 } from './encoding-marks.js';

export interface Decoder {
  /** Returns undefined when the bytes are not valid. A call without bytes ends the text. */
  decode(bytes?: Uint8Array): string | undefined;
}

export interface TextContext {
  readonly file: string;
  readonly definition: Definition;
  readonly job: Job;
}

const NATIVE = /^utf-?(8|16le|16be)$/i;
const LAST_ASCII = 0x7f;

/** The file's text. Plain ASCII tells nothing, so the choice of encoding waits for more. */
export async function* decodeText(
  chunks: AsyncIterable<Uint8Array>,
  context: TextContext,
): AsyncGenerator<string> {
  const ascii = new TextDecoder();
  let chosen: { encoding: string; decoder: Decoder } | undefined;
  let offset = 0;
  async function choose(encoding: string) {
    const isTolerant = encoding === 'utf-8' && context.job.options.dataEncoding === undefined;
    return { encoding, decoder: isTolerant ? tolerantUtf8(context) : await decoderFor(encoding) };
  }
  for await (const chunk of chunks) {
    await pause(context.job.options.signal);
    const stated = offset === 0 ? statedEncoding(chunk, context.job) : undefined;
    if (stated) chosen = await choose(stated);
    const plain = chosen ? undefined : ascii.decode(chunk);
    if (plain?.length === chunk.length && !plain.includes('\uFFFD')) {
      yield plain;
    } else {
      chosen ??= await choose(likelyEncoding(chunk, context));
      const text = chosen.decoder.decode(chunk);
      const where = `between bytes ${offset} and ${offset + chunk.length}`;
      if (text === undefined) throw undecodable(chosen.encoding, context.file, where);
      yield offset === 0 ? text.replace(/^\uFEFF+/, '') : text;
    }
    offset += chunk.length;
  }
  const rest = chosen?.decoder.decode();
  if (chosen && rest === undefined) throw undecodable(chosen.encoding, context.file, 'at its end');
  if (rest) yield rest;
}

function statedEncoding(head: Uint8Array, job: Job): string | undefined {
  const stated = markedEncoding(head) ?? job.options.dataEncoding ?? unmarkedUtf16(head);
  if (stated) return stated;
  // Editors save as UTF-8 without mending the declaration, and other text is seldom valid UTF-8.
  const isUtf8 = head.some((byte) => byte > LAST_ASCII) && isMostlyUtf8(head);
  return isUtf8 ? 'utf-8' : declaredEncoding(head);
}

export function likelyEncoding(bytes: Uint8Array, context: TextContext): string {
  if (isMostlyUtf8(bytes)) return 'utf-8';
  const charsets = context.definition.controls.map(({ properties }) =>
    readProperties(properties).number('font.charset'),
  );
  const { encoding, rival } = guessCodePage(bytes, charsets);
  // A few accents never rule the other Latin code pages out, and are nearly always Western.
  const isDoubtful = rival !== undefined && encoding !== 'windows-1252';
  context.job[isDoubtful ? 'warn' : 'note']({
    code: 'encoding-guessed',
    message: `The data is not Unicode, and is read as ${encoding}.`,
    remedy: `If its letters come out wrong, give --data-encoding ${rival ?? 'with their code page'}.`,
    place: { file: context.file },
  });
  return encoding;
}

function tolerantUtf8({ file, job }: TextContext): Decoder {
  let reported = false;
  const decode = mixedUtf8Decoder((letter) => {
    if (reported) return;
    reported = true;
    job.warn({
      code: 'mixed-encoding',
      message: `The data is UTF-8 except for some bytes, which are read as windows-1252. The first gives "${letter}".`,
      remedy: 'Check those letters. If the file is not UTF-8 at all, give --data-encoding.',
      place: { file },
    });
  });
  return { decode };
}

async function decoderFor(encoding: string): Promise<Decoder> {
  const native = NATIVE.exec(encoding)?.[1];
  if (native) return nativeDecoder(`utf-${native}`);
  // Node's own decoder gets windows-1252 wrong.
  const { default: iconv } = await import('iconv-lite');
  const name = encoding.replace(/^(ansi|latin-?1|iso-?8859-1)$/i, 'windows-1252');
  if (!iconv.encodingExists(name)) {
    throw failure({
      code: 'unknown-encoding',
      message: `"${encoding}" is not a known encoding.`,
      remedy: 'Give --data-encoding with a name such as utf-8, utf-16le, windows-1252 or gbk.',
    });
  }
  const decoder = iconv.getDecoder(name);
  return {
    decode(bytes) {
      const text = bytes ? decoder.write(bytes as Buffer) : (decoder.end() ?? '');
      return text.includes('\uFFFD') ? undefined : text;
    },
  };
}

/** Decodes values that each stand alone. `where` tells the place of one that is not valid. */
export async function fieldDecoder(encoding: string, file: string) {
  const decoder = await decoderFor(encoding);
  return (field: Uint8Array, where: string): string => {
    const text = decoder.decode(field);
    // The field's width may have cut its last character in two.
    const isWhole = decoder.decode() === '';
    if (text === undefined) throw undecodable(encoding, file, where);
    return isWhole ? text : `${text}\uFFFD`;
  };
}

function nativeDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return {
    decode(bytes) {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch {
        return undefined;
      }
    },
  };
}

function undecodable(encoding: string, file: string, where: string) {
  return failure({
    code: 'invalid-encoding',
    message: `The data is not valid ${encoding} ${where}.`,
    remedy: 'Give its encoding with --data-encoding, or save it again as UTF-8.',
    place: { file },
  });
}
