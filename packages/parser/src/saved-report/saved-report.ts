import type { Definition, Job, SourceFile } from '@dw2doc/core';
import { beforeNul, type Bytes, join } from '../binary/bytes.js';
import { parseSource } from '../definition/parse-definition.js';
import { stemOf } from '../syntax/frame.js';
import {
  chooseDecoder,
  type Decode,
  decodeSource,
  decodeUtf16,
  markedDecoder,
} from '../text/decode.js';
import { decodeRows, legacyText } from './cells.js';
import { readChildren } from './children.js';
import { type DataStream, readDataStream } from './data-stream.js';
import { withSavedArguments } from './saved-arguments.js';
import { notASavedReport, readStreams } from './streams.js';

const SOURCE_STREAM = /^source(_\d+)?$/;
const DATA_STREAM = /^data($|nest_|dddw_)/;

/** Reads a PSR: its definition, with its rows and its children inside. */
export async function readSavedReport(file: SourceFile, job: Job): Promise<Definition> {
  const streams = readStreams(file);
  const source = streams.get('source');
  if (!source) throw notASavedReport(file.name);
  const data = new Map<string, DataStream>();
  for (const [name, bytes] of streams) {
    if (DATA_STREAM.test(name) && bytes.all.length > 0) data.set(name, readDataStream(bytes));
  }
  const legacy = await chooseDecoder(legacyEvidence(streams, data), file.name, job);
  const parse = ({ all }: Bytes, name: string, place: string): Definition => ({
    ...parseSource((markedDecoder(all) ?? legacy)(all), place, job.warn),
    name,
  });

  const main = parse(source, stemOf(file.name), file.name);
  const definitions = new Map([[0, main]]);
  const lookup = streams.get('dwlookup');
  for (const [number, name] of lookup
    ? readLookup(lookup, markedDecoder(source.all), legacy)
    : []) {
    const child = streams.get(`source_${number}`);
    if (child) definitions.set(number, parse(child, name, `${file.name}(${name})`));
  }
  const rows = data.get('data');
  return {
    ...main,
    ...(rows && {
      storedRows: decodeRows(rows, main.columns, legacy),
      table: withSavedArguments(main, rows, legacy),
    }),
    savedChildren: readChildren(main, { definitions, data, legacy, warn: job.warn }),
  };
}

/** The source of a PSR's main report. */
export async function readSavedSource(file: SourceFile, job: Job): Promise<string> {
  const source = readStreams(file).get('source');
  if (!source) throw notASavedReport(file.name);
  return decodeSource(source.all, file.name, job);
}

function legacyEvidence(
  streams: ReadonlyMap<string, Bytes>,
  data: ReadonlyMap<string, DataStream>,
): Uint8Array {
  const sources = [...streams]
    .filter(([name, { all }]) => SOURCE_STREAM.test(name) && !markedDecoder(all))
    .map(([, { all }]) => all);
  return join([...sources, ...[...data.values()].flatMap(legacyText)]);
}

/** The names of the children by number: a count, then records of a padded name and a number. */
function readLookup(lookup: Bytes, unicode: Decode | undefined, legacy: Decode) {
  const names = new Map<number, string>();
  if (lookup.all.length === 0) return names;
  const count = lookup.u32(0);
  const recordSize = Math.floor((lookup.all.length - 4) / count);
  for (let index = 0; index < count; index++) {
    const start = 4 + index * recordSize;
    const name = beforeNul(lookup.slice(start, recordSize - 2), unicode ? 2 : 1);
    names.set(lookup.u16(start + recordSize - 2), (unicode ? decodeUtf16 : legacy)(name));
  }
  return names;
}
