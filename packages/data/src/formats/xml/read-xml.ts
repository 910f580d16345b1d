import type { Job, RowRequest, Rows, StreamedFile } from '@dw2doc/core';
import { nameMatcher } from '../../records/column-names.js';
import { typedRows } from '../../records/typed-rows.js';
import { metered } from '../../text/bytes.js';
import { decodeText } from '../../text/decode.js';
import { refuseFormat } from '../other-formats.js';
import { type Assembler, inOrderAssembler, RowAssembler } from './assemblers.js';
import { type XmlEvent, xmlEvents } from './events.js';
import { planRows } from './plan.js';
import { templatesOf } from './template.js';

/** How many events are looked at to find which elements are rows. */
const HEAD_EVENTS = 20_000;

/** Reads by the definition's template if it fits, else by names, else in order as ImportFile does. */
export function readXml(file: StreamedFile, request: RowRequest, job: Job): Rows {
  const { open, traits } = metered(file);

  async function* records() {
    const text = decodeText(open(), { file: file.name, definition: request.definition, job });
    let assembler: Assembler | undefined;
    for await (const events of withLongHead(xmlEvents(text, file.name))) {
      assembler ??= await assemblerFor(events, file.name, request, job);
      for (const event of events) assembler.add(event);
      yield assembler.records.splice(0);
    }
    assembler?.end?.();
    yield assembler?.records ?? [];
  }

  return typedRows({ ...traits, open: records, emptyIsNull: true, ordered: true }, request, job);
}

async function* withLongHead(batches: AsyncIterable<XmlEvent[]>): AsyncGenerator<XmlEvent[]> {
  let head: XmlEvent[] | undefined = [];
  for await (const events of batches) {
    const held: XmlEvent[] = head ? head.concat(events) : events;
    head = head && held.length < HEAD_EVENTS ? held : undefined;
    if (!head) yield held;
  }
  if (head) yield head;
}

async function assemblerFor(
  head: readonly XmlEvent[],
  file: string,
  request: RowRequest,
  job: Job,
): Promise<Assembler> {
  refuseSpreadsheet(head, file);
  const width = request.columns.length;
  if (job.options.dataHeading === 'no') return inOrderAssembler(width);
  const plan = planRows(head, await templatesOf(request), nameMatcher(request));
  if (plan) return new RowAssembler(plan);
  if (head.some((event) => event.kind === 'value')) {
    job.warn({
      code: 'matched-by-position',
      message: 'No element is named after a column, so the values are read in order.',
      remedy:
        'Name the elements after the columns, or give --data-heading no if the order is right.',
      place: { file },
    });
  }
  return inOrderAssembler(width);
}

/** Excel 2003 XML leaves empty cells out, so reading it in order would shift values. */
function refuseSpreadsheet(head: readonly XmlEvent[], file: string): void {
  if (!head.some((event) => event.kind === 'open' && event.path === '/Worksheet/Table')) return;
  throw refuseFormat('an Excel 2003 XML spreadsheet', file);
}
