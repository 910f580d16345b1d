import {
  createRelationships,
  relationshipsPartOf,
  relativeTarget,
  type ZipEntry,
} from '@dw2doc/ooxml';
import type { GridBlock } from '@dw2doc/views';
import { createDrawing } from '../drawing/drawing.js';
import { createPlanner, type PlannedBlock } from '../formula/planner.js';
import { createPrinting } from '../print/printing.js';
import type { Feed } from '../view/feed.js';
import type { ByteWriter } from './byte-writer.js';
import { createConditionalFormats } from './conditional-formats.js';
import { createFilter } from './filter.js';
import { createHyperlinks } from '../hyperlinks.js';
import { createOutline } from './outline.js';
import { prologueXml } from './prologue.js';
import { createRowWriter } from './rows.js';
import type { SheetContext } from '../sheet-context.js';
import { createValidations } from './validations.js';

/** Codes are text, and totals skip the rows between groups, on purpose. */
const IGNORED_ERRORS =
  '<ignoredErrors><ignoredError sqref="A1:XFD1048576" numberStoredAsText="1"' +
  ' twoDigitTextYear="1" formula="1" formulaRange="1"/></ignoredErrors>';

/** One sheet and the parts that hang from it. What does not fit on it is left in the feed. */
export async function* sheetParts(
  context: SheetContext,
  headings: readonly GridBlock[],
  feed: Feed<GridBlock>,
): AsyncGenerator<ZipEntry> {
  const { part } = context.entry;
  const relationships = createRelationships();
  const relate = (type: string, to: string) => relationships.add(type, relativeTarget(part, to));
  const outline = createOutline(context);
  const drawing = createDrawing(context);
  const filter = createFilter(context, headings);
  const printing = createPrinting(context, headings);
  const links = createHyperlinks(context, relationships);
  const validations = createValidations(context);
  const formats = createConditionalFormats(context);
  const rows = createRowWriter(context, outline, (cell, row) => {
    const { element } = cell;
    if (element?.link) links.add(element.link, cell.column, row);
    if (element?.field?.choices) validations.add(element.field, cell.column, row);
  });

  function write(planned: PlannedBlock): void {
    const { block, top } = planned;
    drawing.add(block);
    filter.add(block, top);
    printing.add(block, top);
    rows.write(planned);
  }

  // In the order that the schema demands.
  async function* sheetXml() {
    yield prologueXml(context, { headings, next: await feed.peek(), outline, printing });
    feed.putBack(headings);
    yield* sheetData(context, feed, createPlanner(context, formats.add), write, rows.out);
    yield filter.autoFilterXml();
    yield* rows.mergesXml();
    yield* formats.xml();
    yield validations.xml();
    yield* links.xml();
    yield printing.xml() + IGNORED_ERRORS;
    const drawingPart = drawing.finish();
    if (drawingPart) yield `<drawing r:id="${relate('drawing', drawingPart)}"/>`;
    const table = filter.tablePart();
    if (table)
      yield `<tableParts count="1"><tablePart r:id="${relate('table', table)}"/></tableParts>`;
    yield '</worksheet>';
  }

  yield { name: part, content: sheetXml() };
  if (relationships.count > 0)
    yield { name: relationshipsPartOf(part), content: relationships.xml() };
  yield* drawing.parts();
  yield* filter.parts();
}

async function* sheetData(
  context: SheetContext,
  feed: Feed<GridBlock>,
  planner: ReturnType<typeof createPlanner>,
  write: (planned: PlannedBlock) => void,
  out: ByteWriter,
): AsyncGenerator<string | Uint8Array> {
  function* ready() {
    for (const planned of planner.take()) {
      write(planned);
      if (!out.hasFullPiece) continue;
      for (const piece of out.take()) {
        yield piece;
        out.reuse(piece);
      }
    }
  }

  yield '<sheetData>';
  let rowCount = 0;
  let isFull = false;
  for await (const batch of feed.rest()) {
    const end = batch.findIndex((block) => {
      if (rowCount + block.rows.length > context.maxRows) return true;
      planner.add(block, rowCount + 1);
      rowCount += block.rows.length;
      return false;
    });
    yield* ready();
    isFull = end >= 0;
    if (!isFull) continue;
    feed.putBack(batch.slice(end));
    break;
  }
  planner.finish(!isFull);
  yield* ready();
  yield* out.take(true);
  yield '</sheetData>';
}
