import type { SheetRow } from '../../../engine/sheet.js';
import { columnLetters } from '../../../model/words.js';
import { pixels } from './paint.js';

export function ColumnHeadings({ edges }: { edges: readonly number[] }) {
  return (
    <div className="column-headings" aria-hidden="true">
      {edges.slice(1).map((right, index) => {
        const width = pixels(right - (edges[index] ?? 0));
        const letters = columnLetters(index);
        return (
          <div key={index} style={{ width }} title={`${letters}: ${Math.round(width)} px`}>
            {letters}
          </div>
        );
      })}
    </div>
  );
}

export function RowHeadings({ rows }: { rows: readonly SheetRow[] }) {
  return (
    <div className="row-headings" aria-hidden="true">
      {rows.map(({ number, box, band }) => (
        <div
          key={number}
          className={band && 'starts-band'}
          style={{ top: pixels(box.y), height: pixels(box.height) }}
        >
          <small>{band}</small>
          <span>{number}</span>
        </div>
      ))}
    </div>
  );
}

export function GridLines({
  edges,
  rows,
}: {
  edges: readonly number[];
  rows: readonly SheetRow[];
}) {
  return (
    <>
      {edges.slice(1).map((edge, index) => (
        <div key={index} className="column-line" style={{ left: pixels(edge) - 1 }} />
      ))}
      {rows.map(({ number, box }) => (
        <div
          key={`row ${number}`}
          className="row-line"
          style={{ top: pixels(box.y + box.height) - 1 }}
        />
      ))}
    </>
  );
}
