import {
  type Band,
  type BandTemplate,
  type ElementValue,
  type Font,
  type Job,
  type Layout,
  type RecordField,
  scalarOf,
  type TextElement,
  textOf,
} from '@dw2doc/core';
import { type CellStyle, type GridBlock, measureText } from '@dw2doc/layout';
import { EXCEL } from '../limits.js';
import { createNamer, singleLine } from '../workbook/names.js';
import { createFeed } from './feed.js';
import type { SheetView } from './sheet-view.js';

const FONT: Font = {
  face: 'Calibri',
  family: 'sans',
  size: 11,
  bold: false,
  italic: false,
  underline: false,
  strike: false,
};
const ROW_HEIGHT = 15;
const PIXEL = 0.75;
const WIDTH = { least: 45, most: 300, padding: 9, filterButton: 15 };
/** Columns are fitted to this many bands, since their widths are written before the rows. */
const MEASURED_BANDS = 200;

interface FlatColumn {
  /** Into each record. */
  readonly index: number;
  readonly label: string;
  readonly element: TextElement;
  readonly style: CellStyle;
}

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
      message: `${layout.name} has no fields of its own to make a table of, so it keeps its layout.`,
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

/** What the report shows of each record: group values from the outermost in, then the detail. */
function chooseFields({ fields, templates }: Layout): RecordField[] {
  const placed = fields.flatMap((field) => {
    const template = field.shown && templates[field.shown.template];
    const element = field.shown && template?.elements[field.shown.element];
    if (!template || element?.kind !== 'text' || element.numbersPages) return [];
    const isDetail = template.role === 'detail';
    const isTotal = JSON.stringify(element.formula ?? '').includes('"op":"total"');
    const describesGroup = template.role === 'groupHeader' && !isTotal;
    if (field.origin !== 'column' && !isDetail && !describesGroup) return [];
    return [{ field, box: element.box, depth: isDetail ? templates.length : template.level }];
  });
  if (placed.length === 0)
    return fields.filter(({ origin, type }) => origin === 'column' && type !== 'binary');
  placed.sort((a, b) => {
    const apart = Math.abs(a.box.y - b.box.y) > Math.min(a.box.height, b.box.height) / 2;
    return a.depth - b.depth || (apart ? a.box.y - b.box.y : a.box.x - b.box.x);
  });
  return placed.map(({ field }) => field);
}

function columnFor(field: RecordField, label: string, { fields, templates }: Layout): FlatColumn {
  const template = field.shown && templates[field.shown.template];
  const shown = field.shown && template?.elements[field.shown.element];
  const source = shown?.kind === 'text' ? shown : undefined;
  const { name, type, format = source?.format } = field;
  const isText = source?.field?.disguised || type === undefined || type === 'string';
  const style: CellStyle = {
    font: FONT,
    color: '#000000',
    align: isText ? 'left' : 'right',
    verticalAlign: 'bottom',
    wrap: false,
    rotation: 0,
    indent: 0,
    format,
  };
  const element: TextElement = {
    kind: 'text',
    name,
    box: { x: 0, y: 0, width: WIDTH.most, height: ROW_HEIGHT },
    style,
    format,
    field: source?.field ?? { name, type },
    formula: template?.role === 'detail' ? source?.formula : undefined,
  };
  return { index: fields.indexOf(field), label, element, style };
}

function headingFor(column: FlatColumn): FlatColumn {
  const font = { ...FONT, bold: true };
  const style: CellStyle = { ...column.style, font, align: 'left', format: undefined };
  const { name, box } = column.element;
  return { ...column, style, element: { kind: 'text', name, box, style, label: column.label } };
}

function templateOf(role: BandTemplate['role'], columns: readonly FlatColumn[]): BandTemplate {
  return { role, level: 0, height: ROW_HEIGHT, elements: columns.map(({ element }) => element) };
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
  const width = Math.min(Math.max(widest + WIDTH.padding, WIDTH.least), WIDTH.most);
  return Math.ceil(width / PIXEL) * PIXEL;
}
