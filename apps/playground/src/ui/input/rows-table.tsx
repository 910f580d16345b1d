import type { ReactNode, RefObject } from 'react';
import type { CellText } from '../../model/edited-rows.js';
import type { FilterColumn } from '../../model/filter.js';
import { counted } from '../../model/words.js';
import { useViewport } from '../kit/use-viewport.js';

interface Props {
  scroller: RefObject<HTMLDivElement | null>;
  columns: readonly FilterColumn[];
  count: number;
  /** This is the index of the first row that is drawn. */
  start: number;
  /** There is an item for each row that is drawn, with its cells. */
  rows: readonly ReactNode[];
}

const ROW_HEIGHT = 24;

/** Gives the range of rows that is in sight. */
export function useRowsInSight(scroller: Props['scroller'], count: number) {
  const { top, bottom } = useViewport(scroller);
  const end = Math.min(count, Math.ceil(bottom / ROW_HEIGHT));
  return { start: Math.min(end, Math.floor(top / ROW_HEIGHT)), end };
}

/** Draws some of a table's rows, and leaves room for the others. */
export function RowsTable({ scroller, columns, count, start, rows }: Props) {
  const rowsBelow = count - start - rows.length;
  return (
    <div ref={scroller} className="rows scroller" tabIndex={0} role="group" aria-label="Rows">
      <table aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>
            <th className="ordinal">Row</th>
            {columns.map(({ name, type }, index) => (
              <th key={index} className={type} title={name}>
                {name} <small>{type}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden="true" style={{ height: start * ROW_HEIGHT }} />
          {rows.map((cells, offset) => (
            <tr
              key={start + offset}
              aria-rowindex={start + offset + 2}
              style={{ height: ROW_HEIGHT }}
            >
              {cells}
            </tr>
          ))}
          <tr aria-hidden="true" style={{ height: rowsBelow * ROW_HEIGHT }} />
        </tbody>
      </table>
    </div>
  );
}

export function FixedCell({ text, column }: { text: CellText; column: FilterColumn | undefined }) {
  const isBlob = column?.type === 'binary' && text !== null;
  const shown = isBlob ? counted((text.length - '0x'.length) / 2, 'byte') : text;
  return (
    <td className={column?.type} title={shown ?? undefined}>
      {shown ?? <i>null</i>}
    </td>
  );
}
