import { failure, type Job, type RowRequest, type Rows, type StreamedFile } from '@dw2doc/core';
import { quoteCell } from '../../cells/cell.js';
import { typedRows } from '../../records/typed-rows.js';
import { metered } from '../../text/bytes.js';
import { decodeText } from '../../text/decode.js';
import { isRecordTooLong, recordTooLong } from '../limits.js';
import { DELIMITER_LINE, sniffDialect } from './dialect.js';
import { type Dialect, type QuoteFaults, Splitter } from './splitter.js';

/** DOS programs end a text file with this character. */
const END_OF_FILE = '\x1a';

/** Reads CSV and tab text. `usual` is the delimiter that the file's name suggests. */
export function readDelimited(
  file: StreamedFile,
  request: RowRequest,
  job: Job,
  usual: string,
): Rows {
  const { open, traits } = metered(file);
  const context = { file: file.name, definition: request.definition, job };
  let dialect: Dialect | undefined;

  async function* records() {
    let splitter: Splitter | undefined;
    let withheld = '';
    for await (const chunk of decodeText(open(), context)) {
      let text = withheld + chunk;
      withheld = text.endsWith(END_OF_FILE) ? END_OF_FILE : '';
      if (withheld) text = text.slice(0, -1);
      if (!splitter) {
        refuseBinary(text, file.name);
        dialect ??= sniffDialect(text, usual, request);
        splitter = new Splitter(dialect, quoteFaults(file.name, job));
        text = text.replace(DELIMITER_LINE, '');
      }
      yield splitter.push(text);
      if (isRecordTooLong(splitter.pendingLength)) {
        throw recordTooLong({ file: file.name, line: splitter.line });
      }
    }
    if (splitter) yield splitter.push('', true);
  }

  const delimiter = () => dialect?.delimiter;
  // SaveAs writes a row of nulls in tab text as nothing but its tabs.
  const keepsBlankRows = () => dialect?.delimiter === '\t';
  const source = {
    ...traits,
    keepsBlankRows,
    open: records,
    laidOutByHand: true,
    emptyIsNull: true,
    delimiter,
  };
  return typedRows(source, request, job);
}

function refuseBinary(text: string, file: string): void {
  if (!/\0[^\0]*\0/.test(text.slice(0, 1024))) return;
  throw failure({
    code: 'unknown-data-format',
    message: 'This is not text, nor any other kind of data file that can be read.',
    remedy: 'Save it as CSV, JSON, XML or .xlsx. If it is text, give --data-encoding.',
    place: { file },
  });
}

function quoteFaults(file: string, job: Job): QuoteFaults {
  const remedy = 'Put quotes around the whole value, and double each quote inside it.';
  return {
    unclosed(line) {
      const message = 'A quote opens a value on this line, and nothing closes it properly.';
      throw failure({ code: 'unclosed-quote', message, remedy, place: { file, line } });
    },
    dropped(line, text) {
      const message = `${quoteCell(text)} follows a closing quote, and is dropped as ImportFile drops it.`;
      job.warn({ code: 'text-after-quote', message, remedy, place: { file, line } });
    },
  };
}
