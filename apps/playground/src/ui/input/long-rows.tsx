import { useEffect, useRef, useState } from 'react';
import type { RowTable } from '../../engine/rows.js';
import type { EditedRows } from '../../model/edited-rows.js';
import { FixedCell, RowsTable, useRowsInSight } from './rows-table.js';

type Texts = EditedRows['rows'];

interface Props {
  table: RowTable;
  fetchRows(start: number, end: number): Promise<Texts | undefined>;
}

/** Shows rows that are too many to hold in the page, fetching those in sight. */
export function LongRows({ table: { columns, count }, fetchRows }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const { start, end } = useRowsInSight(scroller, count);
  const [shown, setShown] = useState<{ start: number; texts: Texts }>({ start: 0, texts: [] });
  useEffect(() => {
    void fetchRows(start, end).then((texts) => texts && setShown({ start, texts }));
  }, [start, end, fetchRows]);

  const rows = shown.texts.map((texts, offset) => (
    <>
      <th className="ordinal">{shown.start + offset + 1}</th>
      {texts.map((text, index) => (
        <FixedCell key={index} text={text} column={columns[index]} />
      ))}
    </>
  ));
  return <RowsTable {...{ scroller, columns, count, rows }} start={shown.start} />;
}
