import { type Cell, type Worksheet, XlsxViewer, XlsxWorkbook } from '@silurus/ooxml/xlsx';
import { columnLetters } from '../../../model/words.js';
import { scaleFor, type Zoom } from '../../../model/zoom.js';
import { mendWorkbook } from './mend-workbook.js';

/** This describes the sheet that is in view. */
export interface SheetFacts {
  readonly name: string;
  /** This is the last cell that has anything in or over it. */
  readonly corner: { readonly row: number; readonly col: number };
  /** These are the texts of its first rows. */
  readonly rows: readonly (readonly string[])[];
  /** This many of its formulas have no stored value, and so are drawn empty. */
  readonly pending: number;
}

export interface Listeners {
  onSheet(facts: SheetFacts): void;
  /** `content` is the cell's formula, or else its text. */
  onCell(cell: { readonly address: string; readonly content: string } | undefined): void;
}

export interface OpenWorkbook {
  /** Puts the workbook in view. */
  show(): void;
  /** Applies a zoom, and gives the scale that it comes to. */
  zoomTo(zoom: Zoom, corner: SheetFacts['corner']): number;
  close(): void;
}

/** This is where the user is. It outlives a workbook, so that the next opens at the same place. */
export interface Place {
  sheet?: number;
  offset?: ReturnType<XlsxViewer['getViewportOffset']>;
  scale?: number;
}

/** These pixels are kept free around a sheet that is fitted. */
const MARGIN = 20;

const MAX_ROWS_READ_ALOUD = 100;

/** Draws a workbook in a new element of `parent`, which stays unseen until `show`. */
export async function openWorkbook(
  bytes: Uint8Array,
  parent: HTMLElement,
  place: Place,
  listeners: Listeners,
): Promise<OpenWorkbook> {
  const workbook = await XlsxWorkbook.load(bytes.slice().buffer);
  await mendWorkbook(workbook);
  const element = parent.appendChild(document.createElement('div'));
  element.className = 'loading';
  let [isShown, isClosed] = [false, false];
  const viewer = XlsxViewer.fromWorkbook(element, workbook, {
    showZoomSlider: false,
    enableHyperlinks: false,
    hiddenSheetMode: 'skip',
    selectionColor: '#0f766e',
    cellScale: place.scale,
    onSheetChange(index) {
      if (!isShown) return;
      place.sheet = index;
      void tell(() => describeSheet(index));
    },
    onViewportChange: (offset) => isShown && (place.offset = offset),
    onSelectionStateChange: (selection) => void tell(() => describeCell(selection?.activeCell)),
  });

  /** A workbook may be closed while it is being asked, and then no one is listening. */
  async function tell(describe: () => Promise<void>): Promise<void> {
    await describe().catch((error: unknown) => isClosed || Promise.reject(error));
  }

  async function describeSheet(index: number): Promise<void> {
    const sheet = await workbook.getWorksheet(index);
    const isPending = ({ formula, value }: Cell) => formula !== undefined && value.type === 'empty';
    const rows = sheet.rows
      .slice(0, MAX_ROWS_READ_ALOUD)
      .map(({ cells }) => cells.map((cell) => workbook.cellText(sheet, cell)).filter(Boolean));
    const pending = sheet.rows.flatMap(({ cells }) => cells.filter(isPending)).length;
    if (!isClosed) listeners.onSheet({ name: sheet.name, corner: cornerOf(sheet), rows, pending });
  }

  async function describeCell(at: { row: number; col: number } | undefined): Promise<void> {
    if (!at) return listeners.onCell(undefined);
    const sheet = await workbook.getWorksheet(viewer.sheetIndex);
    const row = sheet.rows.find(({ index }) => index === at.row);
    const cell = row?.cells.find(({ col }) => col === at.col);
    const content = cell?.formula ? `=${cell.formula}` : cell && workbook.cellText(sheet, cell);
    listeners.onCell({ address: columnLetters(at.col - 1) + at.row, content: content ?? '' });
  }

  function close(): void {
    isClosed = true;
    viewer.destroy();
    workbook.destroy();
    element.remove();
  }

  try {
    const firstShown = workbook.sheetNames.findIndex((_, index) => !workbook.isHidden(index));
    const { sheet = firstShown, offset } = place;
    await viewer.goToSheet(sheet < workbook.sheetCount ? sheet : firstShown);
    if (offset) await viewer.setViewportOffset(offset);
  } catch (error) {
    close();
    throw error;
  }
  return {
    show() {
      isShown = true;
      element.className = '';
      listeners.onCell(undefined);
      void tell(() => describeSheet(viewer.sheetIndex));
    },
    zoomTo(zoom, corner) {
      // The viewer's own fit takes in empty columns, up to Z.
      const { x = 0, y = 0, width = 0, height = 0 } = viewer.getCellViewportRect(corner) ?? {};
      const [offset, scale] = [viewer.getViewportOffset(), viewer.getScale()];
      const content = {
        width: (offset.x + x + width) / scale,
        height: (offset.y + y + height) / scale,
      };
      const { clientWidth, clientHeight } = viewer.canvasElement;
      const room = { width: clientWidth - MARGIN, height: clientHeight - MARGIN };
      viewer.setScale(scaleFor(zoom, content, room));
      return (place.scale = viewer.getScale());
    },
    close,
  };
}

function cornerOf({ rows, mergeCells, images, charts }: Worksheet): SheetFacts['corner'] {
  const ends = [
    ...rows.flatMap(({ cells }) => cells.slice(-1)),
    ...mergeCells.map(({ bottom, right }) => ({ row: bottom, col: right })),
    // A drawing's anchor counts from 0, and a cell from 1.
    ...[...images, ...charts].map(({ toRow, toCol }) => ({ row: toRow + 1, col: toCol + 1 })),
  ];
  const last = (side: 'row' | 'col') => ends.reduce((max, end) => Math.max(max, end[side]), 1);
  return { row: last('row'), col: last('col') };
}
