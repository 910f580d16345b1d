import { useEffect, useMemo, useState } from 'react';
import { attempt, type Outcome } from '../../engine/outcome.js';
import type { RowTable } from '../../engine/rows.js';
import { type EditedRows, MAX_EDITED_ROWS } from '../../model/edited-rows.js';
import type { Request } from '../../model/request.js';
import { counted } from '../../model/words.js';
import { setEditedRows } from '../../state/actions.js';
import { getState, useRequest, useStore } from '../../state/store.js';
import { createTaskQueue } from '../../state/workers.js';
import { Icon } from '../kit/icon.js';
import { Problem } from '../kit/problem.js';
import { EditableRows } from './editable-rows.js';
import { LongRows } from './long-rows.js';

/** The rows of a long report stay in this worker, and only those in sight are fetched. */
const queue = createTaskQueue();

const GROUPS_THAT_READ = ['Input', 'Rows'];

interface Read extends RowTable {
  /** These are all the rows, when they are few enough to edit. */
  readonly rows?: EditedRows['rows'];
}

export function RowsView() {
  const request = useRequest();
  const read = useRead(request.editedRows ? undefined : request);
  const { columns = [], rows } = request.editedRows ?? read?.value ?? {};
  if (rows && columns.length > 0) return <Editable columns={columns} rows={rows} />;
  if (!read) return <p className="empty">Reading the rows…</p>;
  if (read.error) return <Problem diagnostic={read.error} />;
  const { count, isCut } = read.value;
  if (rows) return <p className="empty">This report has no rows of its own.</p>;
  return (
    <>
      <LongRows table={read.value} fetchRows={fetchRows} />
      <p className="status-line">
        {isCut && 'The first '}
        {counted(count, 'row')}, as read: before the filter and the sort. Only up to{' '}
        {counted(MAX_EDITED_ROWS, 'row')} can be edited here.
      </p>
    </>
  );
}

function Editable({ columns, rows }: EditedRows) {
  const add = () => setEditedRows({ columns, rows: [...rows, columns.map(() => null)] });
  return (
    <>
      <EditableRows
        columns={columns}
        rows={rows}
        onChange={(changed) => setEditedRows({ columns, rows: changed })}
      />
      <p className="status-line with-tools">
        <button
          type="button"
          className="quiet"
          disabled={rows.length >= MAX_EDITED_ROWS}
          onClick={add}
        >
          <Icon name="add" /> Add a row
        </button>
        {counted(rows.length, 'row')}, before the filter and the sort. Click a value to change it.
      </p>
    </>
  );
}

function useRead(whole: Request | undefined): Outcome<Read> | undefined {
  const plugins = useStore((state) => state.plugins);
  const request = useMemo(() => whole && forReading(whole), [whole]);
  const key = useMemo(() => JSON.stringify(request), [request]);
  const [read, setRead] = useState<{ key: string; outcome: Outcome<Read> }>();
  useEffect(() => {
    if (!request) return;
    void attempt(() => readTable(request)).then(({ value: outcome, error }) => {
      if (error) setRead({ key, outcome: { error } });
      else if (outcome) setRead({ key, outcome });
    });
  }, [key, plugins]);
  return read && read.key === key ? read.outcome : undefined;
}

function readTable(request: Request) {
  return queue.run(async (engine): Promise<Outcome<Read>> => {
    const outcome = await engine.readRows(request);
    const { value: table } = outcome;
    if (!table || table.count > MAX_EDITED_ROWS) return outcome;
    return { value: { ...table, rows: await engine.rowsBetween(0, table.count) } };
  });
}

function fetchRows(start: number, end: number) {
  return queue.ask((engine) => engine.rowsBetween(start, end));
}

/** Leaves out what acts after the reading, so that changing it reads nothing again. */
function forReading(request: Request): Request {
  const reading = getState().capabilities.options.filter(({ group = '' }) =>
    GROUPS_THAT_READ.includes(group),
  );
  const options = Object.entries(request.options).filter(([name]) =>
    reading.some((option) => option.name === name),
  );
  const plain = { format: 'html', template: undefined, appendTo: undefined };
  return { ...request, ...plain, options: Object.fromEntries(options) };
}
