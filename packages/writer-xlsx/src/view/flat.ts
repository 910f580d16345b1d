import {
  type Band,
  type BandTemplate,
  type ElementValue,
  type Job,
  type Layout,
  POINTS_PER_PIXEL,
  scalarOf,
  textOf,
} from '@dw2doc/core';
import { measureText } from '@dw2doc/text';
import type { CellStyle, GridBlock } from '@dw2doc/views';
import { EXCEL } from '../limits.js';
import { createNamer, singleLine } from '../names.js';
import type { SheetView } from '../sheet-view.js';
import { createFeed } from './feed.js';
import {
  chooseFields,
  columnFor,
  type FlatColumn,
  FONT,
  ROW_HEIGHT,
  templateOf,
  WIDEST_COLUMN,
} from './record-columns.js';

const WIDTH = { least: 45, padding: 9, filterButton: 15 };
/** Columns are fitted to this many bands, since their widths are written before the rows. */
const MEASURED_BANDS = 200;

/** One heading row and one row per record. Undefined, with the Layout unread, if it has none. */
export async function flatView(
  layout: Layout,
  name: string,
  job: Job,
): Promise<SheetView | undefined> {
  const nameColumn = createNamer(EXCEL.columnName);
  const columns = chooseFields(layout)
    .slice(0, EXCEL.columns)
    .map((field) => columnFor(field, nameColumn(singleLine(field.label) || field.name), layout));
  if (columns.length === 0) {
    job.warn({
      code: 'no-records',
      message: `${layout.name} has no columns of its own, so --flat has no effect on it.`,
      remedy: 'Leave out --flat, or convert the reports inside it one by one.',
    });
    return undefined;
  }
  const headings = columns.map(headingFor);
  const header = templateOf('pageHeader', headings);
  const detail = templateOf('detail', columns);
  const bands = createFeed(layout.bands);
  job.onClose(bands.close);
  let seen = 0;
  const sample = await bands.takeWhile(() => seen++ < MEASURED_BANDS);
  bands.putBack(sample);

  const labels = columns.map(({ label }) => label);
  const rowOf = (record: readonly ElementValue[]) =>
    blockOf(
      1,
      detail,
      columns,
      columns.map(({ index }) => record[index] ?? null),
    );
  async function* blocks() {
    yield [blockOf(0, header, headings, labels)];
    for await (const batch of bands.rest()) yield recordsOf(batch).map(rowOf);
  }
  return {
    name,
    head: { ...layout, templates: [header, detail], background: undefined },
    columns: columns.map((column) => widthOf(column, recordsOf(sample), layout)),
    blocks: blocks(),
    table: labels,
  };
}

function recordsOf(bands: readonly Band[]) {
  return bands.flatMap(({ records }) => records ?? []);
}

function headingFor(column: FlatColumn): FlatColumn {
  const font = { ...FONT, bold: true };
  const style: CellStyle = { ...column.style, font, align: 'left', format: undefined };
  const { name, box } = column.element;
  return { ...column, style, element: { kind: 'text', name, box, style, label: column.label } };
}

function blockOf(
  templateIndex: number,
  template: BandTemplate,
  columns: readonly FlatColumn[],
  values: readonly ElementValue[],
): GridBlock {
  const cells = columns.map(({ element, style }, column) => {
    const value = scalarOf(values[column] ?? null);
    return { column, columnSpan: 1, rowSpan: 1, style, element, value };
  });
  const band = { template: templateIndex, values };
  return { band, template, rows: [{ height: ROW_HEIGHT, cells, drawings: [] }] };
}

function widthOf(
  column: FlatColumn,
  records: ReturnType<typeof recordsOf>,
  layout: Layout,
): number {
  const { element, index, label } = column;
  const shown = element.field?.input === 'radio' ? {} : element;
  const widest = records.reduce(
    (width, record) =>
      Math.max(width, measureText(textOf(shown, record[index] ?? null, layout.locale), FONT)),
    measureText(label, { ...FONT, bold: true }) + WIDTH.filterButton,
  );
  const width = Math.min(Math.max(widest + WIDTH.padding, WIDTH.least), WIDEST_COLUMN);
  return Math.ceil(width / POINTS_PER_PIXEL) * POINTS_PER_PIXEL;
}
