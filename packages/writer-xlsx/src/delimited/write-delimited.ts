import {
  type ElementValue,
  failure,
  isDecimal,
  isMoment,
  type Job,
  type Layout,
  type Output,
  scalarOf,
  textOf,
} from '@dw2doc/core';
import { EXCEL } from '../limits.js';
import { createNamer, singleLine } from '../names.js';
import { chooseFields, columnFor, type FlatColumn } from '../view/record-columns.js';

/** Without it, Excel reads the file in the machine's code page rather than as UTF-8. */
const BYTE_ORDER_MARK = '\uFEFF';
/** A spreadsheet runs a field that starts like this (OWASP, "CSV Injection"), even in quotes. */
const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;
const PLAIN_NUMBER = /^\s*[+-][\d.,]*$/;
/** RFC 4180 asks for the first four. A spreadsheet may be set to split at the others too. */
const NEEDS_QUOTES = /["\r\n,;\t]/;
const NEEDS_QUOTES_AMONG_TABS = /["\r\n\t]/;

/** Writes a line of headings, and then a line for each record with its values as displayed. */
export async function* writeDelimited(layout: Layout, separator: string, job: Job): Output {
  const nameColumn = createNamer(EXCEL.columnName);
  const columns = chooseFields(layout).map((field) =>
    columnFor(field, nameColumn(singleLine(field.label) || field.name), layout),
  );
  if (columns.length === 0) throw noFields(layout);
  warnOfNestedReports(layout, job);
  const needsQuotes = separator === '\t' ? NEEDS_QUOTES_AMONG_TABS : NEEDS_QUOTES;
  const quoted = (text: string) =>
    needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  // Readers skip an empty line, so a record whose only field is empty is written as "".
  const line = (fields: readonly string[]) => `${fields.map(quoted).join(separator) || '""'}\r\n`;

  function defused(text: string, field: string): string {
    if (!FORMULA_START.test(text) || PLAIN_NUMBER.test(text)) return text;
    job.note({
      code: 'formula-defused',
      message: 'Text that a spreadsheet would run as a formula was given an apostrophe before it.',
      remedy: 'Write an .xlsx file with --flat to keep such text exactly as it is.',
      place: { field },
    });
    return `'${text}`;
  }

  function displayed({ element }: FlatColumn, value: ElementValue): string {
    const text = textOf(element.field?.input === 'radio' ? {} : element, value, layout.locale);
    const scalar = scalarOf(value);
    const isTyped = typeof scalar === 'number' || isDecimal(scalar) || isMoment(scalar);
    // A negative amount stays a number. Only its format could put a call or a link in it.
    return isTyped && !/[=@(|!]/.test(text) ? text : defused(text, element.name);
  }

  yield BYTE_ORDER_MARK + line(columns.map(({ label, element }) => defused(label, element.name)));
  for await (const batch of layout.bands) {
    const records = batch.flatMap((band) => band.records ?? []);
    yield records
      .map((record) =>
        line(columns.map((column) => displayed(column, record[column.index] ?? null))),
      )
      .join('');
  }
}

function warnOfNestedReports({ templates }: Layout, job: Job): void {
  const frames = templates
    .flatMap(({ elements }) => elements)
    .filter(({ kind }) => kind === 'frame');
  for (const { name } of frames) {
    job.warn({
      code: 'nested-report-left-out',
      message: "A text file holds one table, so a nested report's rows were left out.",
      remedy: 'Convert the nested report by itself, or write an .xlsx file.',
      place: { control: name },
    });
  }
}

function noFields({ name }: Layout): Error {
  return failure({
    code: 'no-records',
    message: `${name} has no columns of its own to write to a text file.`,
    remedy: 'Choose another format, or convert the reports inside it one by one.',
  });
}
