import { type KeyboardEvent, useEffect, useRef, useState } from 'react';
import type { CellText, EditedRows } from '../../model/edited-rows.js';
import { IconButton } from '../kit/icon.js';
import { FixedCell, RowsTable, useRowsInSight } from './rows-table.js';

interface Props extends EditedRows {
  onChange(rows: EditedRows['rows']): void;
}

const ROW_STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

export function EditableRows({ columns, rows, onChange }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const { start, end } = useRowsInSight(scroller, rows.length);
  const lastCount = useRef(rows.length);
  useEffect(() => {
    const isAdded = rows.length === lastCount.current + 1;
    lastCount.current = rows.length;
    if (isAdded) scroller.current?.scrollTo({ top: scroller.current.scrollHeight });
  }, [rows.length]);

  const drawn = rows.slice(start, end).map((row, offset) => {
    const index = start + offset;
    return (
      <>
        <th className="ordinal">
          <IconButton
            icon="close"
            label={`Delete row ${index + 1}`}
            onClick={() => onChange(rows.toSpliced(index, 1))}
          />
          {index + 1}
        </th>
        {columns.map((column, at) =>
          column.type === 'binary' ? (
            <FixedCell key={at} text={row[at] ?? null} column={column} />
          ) : (
            <td key={at} className={`${column.type} editable`}>
              <CellInput
                label={`${column.name}, row ${index + 1}`}
                text={row[at] ?? null}
                onChange={(text) =>
                  onChange(
                    rows.with(
                      index,
                      columns.map((_, other) => (other === at ? text : (row[other] ?? null))),
                    ),
                  )
                }
              />
            </td>
          ),
        )}
      </>
    );
  });
  return <RowsTable {...{ scroller, columns, start }} count={rows.length} rows={drawn} />;
}

interface CellProps {
  label: string;
  text: CellText;
  onChange(text: CellText): void;
}

/** A value is taken when the user leaves its cell, so that half a date is never an error. */
function CellInput({ label, text, onChange }: CellProps) {
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    setDraft(undefined);
    if (draft === undefined) return;
    // A text area gives every line break as a line feed, and PowerBuilder's is a pair.
    const typed = draft.replaceAll('\n', '\r\n') || null;
    if (typed !== text) onChange(typed);
  }

  function handleKey(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'Escape') setDraft(undefined);
    const step = ROW_STEPS[event.key];
    if (step === undefined || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    const cell = event.currentTarget.closest('td');
    const { previousElementSibling: above, nextElementSibling: below } = cell?.parentElement ?? {};
    const next = (step < 0 ? above : below)?.children[cell?.cellIndex ?? 0]?.querySelector(
      'textarea',
    );
    if (next) next.focus();
    else commit();
  }

  // An input would drop the line breaks of an address or a memo.
  return (
    <textarea
      aria-label={label}
      rows={1}
      spellCheck={false}
      placeholder={text === null ? 'null' : undefined}
      value={draft ?? text ?? ''}
      onChange={({ target }) => setDraft(target.value)}
      onBlur={commit}
      onKeyDown={handleKey}
    />
  );
}
