import { extensionOf, failure, type Job, type RowReader } from '@dw2doc/core';
import { asciiStart, startsWith } from '../text/encoding-marks.js';
import { isCompoundFile, refuseOtherFormat } from './other-formats.js';
import { ROW_READERS } from './readers.js';

const ZIP = [0x50, 0x4b, 3, 4];
/** An .xls file from before Excel 5 starts with the number and length of its first record. */
const BIFF_STARTS = [
  [9, 0, 4, 0],
  [9, 0, 6, 0],
  [9, 2, 6, 0],
  [9, 4, 6, 0],
  [9, 8, 6, 0],
  [9, 8, 8, 0],
  [9, 8, 16, 0],
];
const DBASE_VERSIONS = new Set([
  0x02, 0x03, 0x30, 0x31, 0x32, 0x43, 0x63, 0x83, 0x8b, 0xcb, 0xf5, 0xfb,
]);
const DBASE_SHORTEST_HEADER = 32;

const JSON_START = /^\s*(?:\{\s*(?:"[^"\n]*"\s*:|\})|\[\s*(?:\{\s*["}]|\[\s*["\d[n-]|\]\s*$))/;
/** The root of an XML file may be called `table` too, so its rows must be HTML's. */
const HTML_START =
  /^\s*(?:<[?!][^>]*>\s*)*<(?:!doctype\s+html|(?:html|head|body|title|style|meta|link|center|div|font|h\d|p)[\s>][^]*?<(?:table|body|style)\b|(?:html|style)[\s>]|table\b[^>]*>\s*<(?:tr|thead|tbody|caption|colgroup)[\s>])/i;
const XML_START = /^\s*<(?:\?xml|!--|!DOCTYPE|[\w:.-]+(?:\s[^<>]*)?>\s*<)/;

/** Chooses by the file's extension, unless that is unknown or the content shows another format. */
export function chooseReader(name: string, head: Uint8Array, job: Job): RowReader {
  const readerOf = (extension: string) =>
    job.parts.rowReaders.findLast(({ extensions }) => extensions.includes(extension));
  const named = readerOf(extensionOf(name));
  // Another plugin's format may well be built on ZIP, XML or JSON.
  if (named && !ROW_READERS.some((reader) => reader.name === named.name)) return named;
  refuseOtherFormat(head, name);
  const evident = evidentExtension(head);
  const byContent = evident === undefined ? undefined : readerOf(evident);
  const reader =
    byContent ?? (named && isPlausible(named, head) ? named : readerOf(tableExtension(name)));
  if (reader) return reader;
  throw failure({
    code: 'unknown-data-format',
    message: 'Rows cannot be read from this kind of file.',
    remedy: 'Save it as CSV, JSON, XML or .xlsx.',
    place: { file: name },
  });
}

function tableExtension(name: string): string {
  return extensionOf(name) === '.xls' ? '.txt' : '.csv';
}

function evidentExtension(head: Uint8Array): string | undefined {
  if (startsWith(head, ZIP)) return '.xlsx';
  if (isCompoundFile(head) || BIFF_STARTS.some((start) => startsWith(head, start))) return '.xls';
  if (isDbase(head)) return '.dbf';
  const text = asciiStart(head);
  if (JSON_START.test(text)) return '.json';
  if (HTML_START.test(text)) return '.htm';
  return XML_START.test(text) ? '.xml' : undefined;
}

/** Some version bytes are letters, so the date of the last update must follow: a month and a day. */
function isDbase(head: Uint8Array): boolean {
  const [version = 0, year, month = 0, day] = head;
  const isBinary = head.subarray(0, DBASE_SHORTEST_HEADER).includes(0);
  const isUtf16 = version >= 0x30 && year === 0 && day === 0;
  return isBinary && !isUtf16 && DBASE_VERSIONS.has(version) && month < 32;
}

/** A damaged file should get its own format's complaint; only a plain table is read as one. */
function isPlausible({ name }: RowReader, head: Uint8Array): boolean {
  if (name === 'csv' || name === 'text') return true;
  const text = asciiStart(head);
  // Programs save tab text as .xls so that Excel opens it, and a single column has no tab.
  if (name === 'xls') return false;
  const isTable = /^[^\n\r{[<]*[,;\t][^\n\r]*[\n\r]/.test(text) && !head.includes(0);
  return !isTable;
}
