import { failure, type Output } from '@dw2doc/core';
import { writeZip, type ZipEntry } from '@dw2doc/ooxml';
import { createFeed } from './view/feed.js';
import type { ReportToWrite } from './workbook/report-parts.js';
import { newWorkbookParts } from './workbook/new-workbook.js';

/** A new workbook, an existing one with more sheets, or a filled template, as the options say. */
export function write(reports: Iterable<ReportToWrite> | AsyncIterable<ReportToWrite>): Output {
  return writeZip(allParts(reports));
}

async function* allParts(
  given: Iterable<ReportToWrite> | AsyncIterable<ReportToWrite>,
): AsyncGenerator<ZipEntry> {
  async function* batches() {
    for await (const report of given) yield [report];
  }
  const feed = createFeed(batches());
  async function* reports() {
    for await (const batch of feed.rest()) yield* batch;
  }
  const [first] = await feed.peek();
  const { template, appendTo } = first?.job.options ?? {};
  if (first && template) {
    if (appendTo) throw misuse('A filled template cannot be added to another workbook.');
    const { filledParts } = await import('./template/fill-template.js');
    await feed.next();
    yield* filledParts(template, first.layout, first.job);
    if ((await feed.peek()).length > 0) throw misuse('A template takes one report.');
  } else if (appendTo) {
    const { appendedParts } = await import('./existing/append-sheets.js');
    yield* appendedParts(appendTo, reports());
  } else {
    yield* newWorkbookParts(reports());
  }
}

function misuse(message: string): Error {
  const remedy = 'Write each filled template to a file of its own, as with --output out/.';
  return failure({ code: 'invalid-option', message, remedy });
}
