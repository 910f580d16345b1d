import {
  childOf,
  documentOf,
  element,
  fillAddress,
  removeChildren,
  type Scope,
  textOf,
  type XmlElement,
  xmlOf,
} from '@dw2doc/ooxml/editing';
import { areaName, columnName, parseArea } from '../../address.js';
import type { Result } from '../../formula/result.js';
import { EXCEL } from '../../limits.js';
import type { CellSource, Results, SheetSource } from '../calculate/results.js';
import type { Expansion, Line } from '../copies/expansion.js';
import { edited, tagsIn } from '../read/placeholders.js';
import { quoted, type TextLiteral } from '../read/references.js';
import { placeOf, plainString, runsOf } from '../read/sheet-cells.js';
import type { Filling } from './context.js';
import { type CellPlan, type Content, createRowPlanner, type RowPlan } from './row-plans.js';

type FormulaContent = Extract<Content, { kind: 'formula' }>;

/** Stands in the sheet's tree for its rows, which are made as they are written. */
const ROWS = element('filledRows');

/** The cells of one sheet of the result. */
export class FilledSheet implements SheetSource {
  private readonly planOf: (line: Line) => RowPlan;

  constructor(
    readonly expansion: Expansion,
    private readonly filling: Filling,
  ) {
    this.planOf = createRowPlanner(expansion);
  }

  get height(): number {
    return this.expansion.lines.length;
  }

  isHidden(row: number): boolean {
    const line = this.expansion.lines[row - 1];
    return line !== undefined && /^(1|true)$/.test(this.planOf(line).attributes.hidden ?? '');
  }

  cellAt(row: number, column: number): CellSource {
    const line = this.expansion.lines[row - 1];
    const content = line && this.planOf(line).cells.get(column)?.content;
    if (!line || !content || content.kind === 'blank') return { value: null };
    const { values } = this.filling;
    if (content.kind === 'field') return { value: values.typed(content.field, line.scope).value };
    if (content.kind === 'formula') return this.formulaSource(content, line);
    const { text, value } = content.cell;
    if (content.kind === 'constant') return { value };
    return {
      value: edited(
        text,
        values.editsFor(text, line.scope, (each) => each),
      ),
    };
  }

  *xml(results: Results): Generator<string> {
    const { root } = this.expansion.plan.sheet;
    const data = childOf(root, 'sheetData');
    if (data) data.children = [ROWS];
    removeChildren(root, ({ name }) => name === 'dimension');
    const [before = '', after = ''] = documentOf(root).split(xmlOf(ROWS));
    yield before;
    for (const line of data ? this.expansion.lines : []) {
      const { attributes, cells } = this.planOf(line);
      if (cells.size === 0 && Object.keys(attributes).length === 0) continue;
      const nodes = Array.from(cells, ([column, plan]) =>
        this.cellXml(column, plan, line, results),
      );
      yield xmlOf(element('row', { r: String(line.row), ...attributes }, nodes));
    }
    yield after;
  }

  private cellXml(
    column: number,
    { style, content }: CellPlan,
    line: Line,
    results: Results,
  ): XmlElement {
    const { values, workbook } = this.filling;
    const cell = element('c', { r: columnName(column) + line.row });
    if (style !== undefined) cell.attributes.s = style;
    if (content.kind === 'constant') {
      const { attributes, children } = content.cell.node;
      return element('c', { ...attributes, ...cell.attributes }, children);
    }
    if (content.kind === 'formula') {
      const source = this.formulaSource(content, line);
      const { cm } = content.cell.node.attributes;
      if (cm !== undefined) cell.attributes.cm = cm;
      cell.children = [formulaXml(content, source.formula, line)];
      storeResult(cell, results.of(this, line.row, column, source), values.storable);
    } else if (content.kind === 'text') {
      const string = { ...structuredClone(content.cell.string ?? element('is')), name: 'is' };
      values.fillRuns(runsOf(string), line.scope);
      for (const run of runsOf(string)) run.attributes['xml:space'] = 'preserve';
      setInline(cell, string);
    } else if (content.kind === 'field') {
      const { value, code } = values.typed(content.field, line.scope);
      if (typeof value === 'string')
        setInline(cell, plainString(values.storable(value, content.field.name)));
      if (typeof value !== 'number') return cell;
      cell.attributes.s = String(workbook.styles.withFormat(Number(style ?? 0), code));
      cell.children = [element('v', {}, [String(value)])];
    }
    return cell;
  }

  private formulaSource({ cell, pieces, isBeside }: FormulaContent, { copy, scope }: Line) {
    const { expansion: home, filling } = this;
    const where = placeOf(home.plan.sheet, cell);
    const from = isBeside ? undefined : { copy, row: cell.row, column: cell.column };
    const origin = { kind: 'cell', where, home, from } as const;
    const texts = pieces.map((piece) => {
      if (typeof piece === 'string') return piece;
      return piece.kind === 'text'
        ? this.literal(piece, scope, where)
        : filling.move(piece, origin);
    });
    const { t, ref = '' } = cell.formula?.attributes ?? {};
    // Only a formula of one cell has a result that we can store.
    const isKnown = t === undefined || t === 'normal' || (t === 'array' && !ref.includes(':'));
    return { formula: texts.join(''), isArray: t === 'array', isKnown, template: cell };
  }

  private literal({ text, isAddress }: TextLiteral, scope: Scope, where: string): string {
    const { values, survey } = this.filling;
    if (tagsIn(text).length === 0) return quoted(text);
    const filled = isAddress
      ? fillAddress(text, (name) => values.textFor(name, scope))
      : edited(text, values.editsFor(text, scope));
    if (filled === undefined) {
      const remedy = 'Give an address that starts with http://, https:// or mailto:.';
      survey.warn(
        'link-left-out',
        where,
        `a value for ${text} is not an address, so that link leads nowhere.`,
        remedy,
      );
    }
    // Excel allows 255 characters between quotes, so longer text is joined from pieces.
    const pieces = filled?.match(
      new RegExp(`[^]{1,${Math.floor(EXCEL.formulaText / 2)}}`, 'gu'),
    ) ?? [''];
    return (filled ?? '').length <= EXCEL.formulaText
      ? quoted(filled ?? '')
      : `(${pieces.map(quoted).join('&')})`;
  }
}

function formulaXml({ cell }: FormulaContent, formula: string, { row }: Line): XmlElement {
  const attributes = { ...cell.formula?.attributes };
  const area = parseArea(attributes.ref);
  if (area) attributes.ref = areaName({ ...area, top: row, bottom: row + area.bottom - area.top });
  return element('f', attributes, textOf(cell.formula) === '' ? [] : [formula]);
}

function setInline(cell: XmlElement, string: XmlElement): void {
  cell.attributes.t = 'inlineStr';
  cell.children = [string];
}

/** A result that is unknown, or an error, is left for the spreadsheet to work out. */
export function storeResult(cell: XmlElement, result: Result, storable: (text: string) => string) {
  if (result === undefined || Number.isNaN(result)) return;
  if (typeof result === 'string') cell.attributes.t = 'str';
  if (typeof result === 'boolean') cell.attributes.t = 'b';
  const number = Number(Number(result).toPrecision(EXCEL.significantDigits));
  const text = typeof result === 'string' ? storable(result) : String(number);
  cell.children.push(element('v', {}, [text]));
}
