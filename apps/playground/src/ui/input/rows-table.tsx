import { useEffect, useRef, useState } from 'react';
import type { RowTable } from '../../engine/rows.js';
import { useViewport } from '../kit/use-viewport.js';

type Texts = readonly (readonly (string | null)[])[];

interface Props {
  table: RowTable;
  fetchRows(start: number, end: number): Promise<Texts | undefined>;
}

const ROW_HEIGHT = 24;

export function RowsTable({ table: { columns, count }, fetchRows }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const { top, bottom } = useViewport(scroller);
  const [shown, setShown] = useState<{ start: number; texts: Texts }>({ start: 0, texts: [] });

  useEffect(() => {
    const start = Math.floor(top / ROW_HEIGHT);
    const end = Math.min(count, Math.ceil(bottom / ROW_HEIGHT));
    void fetchRows(start, end).then((texts) => texts && setShown({ start, texts }));
  }, [top, bottom, count, fetchRows]);

  const rowsBelow = count - shown.start - shown.texts.length;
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
          <tr aria-hidden="true" style={{ height: shown.start * ROW_HEIGHT }} />
          {shown.texts.map((texts, offset) => {
            const number = shown.start + offset + 1;
            return (
              <tr key={number} aria-rowindex={number + 1} style={{ height: ROW_HEIGHT }}>
                <th className="ordinal">{number}</th>
                {texts.map((text, index) => (
                  <td key={index} className={columns[index]?.type} title={text ?? undefined}>
                    {text ?? <i>null</i>}
                  </td>
                ))}
              </tr>
            );
          })}
          <tr aria-hidden="true" style={{ height: rowsBelow * ROW_HEIGHT }} />
        </tbody>
      </table>
    </div>
  );
}
