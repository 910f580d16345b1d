import { checkMemory, type Column, type Job, type Rows, type RowRequest } from '@dw2doc/core';
import { type CellContext, cellReader } from '../cells/cell-reader.js';
import type { Remark } from '../cells/column-types.js';
import { widenType, withType } from '../cells/infer-type.js';
import { createMonthFinder, type MonthFinder } from '../cells/month-names.js';
import { checkBoxValues, controlsOf } from '../column-controls.js';
import { BadValues } from './bad-values.js';
import { bindRecords } from './bind-records.js';
import { nameMatcher } from './column-names.js';
import { Lookahead } from './lookahead.js';
import type { AuditedRequest, RecordSource } from './record.js';
import { RowMaker } from './row-maker.js';
import { TotalsWatch } from './totals-watch.js';

const SILENT = { warn: () => undefined, note: () => undefined };

/** Turns any format's records into rows of the requested columns. */
export function typedRows(source: RecordSource, request: AuditedRequest, job: Job): Rows {
  const findMonth = createMonthFinder(job.locale);
  const match = nameMatcher(request);
  const cellContext = (): CellContext => ({
    job,
    findMonth,
    delimiter: source.delimiter?.(),
    laidOutByHand: source.laidOutByHand,
    emptyIsNull: source.emptyIsNull ?? false,
    fromFile: source.file !== undefined,
    findings: { number: new Set(), date: new Set() },
  });

  function fits(cell: unknown, position: number): boolean {
    const column = request.columns[position];
    if (!column || request.typesGuessed) return column !== undefined;
    return cellReader(column, cellContext(), SILENT.note).couldRead(cell);
  }

  const bind = (reporter: Pick<Job, 'warn' | 'note'>) =>
    bindRecords({ source, request, job, reporter, match, fits, columns: request.columns });

  function readersFor(columns: readonly Column[]) {
    const context = cellContext();
    return columns.map((column) => {
      const remark = remarkOnce(job, source.file, column);
      const truth = checkBoxValues(controlsOf(request.definition, column));
      return cellReader(column, context, remark, truth);
    });
  }

  async function* batches() {
    const stream = new Lookahead(bind(job), source.replayable ? () => bind(SILENT) : undefined);
    const badValues = new BadValues(job);
    const totals = source.mayEndInTotals ? new TotalsWatch() : undefined;
    try {
      const columns = request.typesGuessed
        ? await inferColumns(request, stream, findMonth, job)
        : request.columns;
      let maker: RowMaker | undefined;
      for (let batch = await stream.next(); batch; batch = await stream.next()) {
        maker ??= new RowMaker(readersFor(columns), stream, request, source.file, badValues);
        const rows = await maker.rowsOf(batch);
        totals?.add(rows);
        if (rows.length > 0) yield rows;
      }
      totals?.report(job, source.file);
    } finally {
      badValues.report();
      await stream.close();
    }
  }

  return { batches, replayable: source.replayable, fraction: source.fraction };
}

async function inferColumns(
  { columns, definition }: RowRequest,
  stream: Lookahead,
  findMonth: MonthFinder,
  job: Job,
) {
  const types = new Array<Column['type'] | undefined>(columns.length).fill(undefined);
  for await (const batch of stream.ahead(Infinity)) {
    // A stream that can be read only once is held whole meanwhile.
    checkMemory(job);
    for (const { cells } of batch) {
      types.forEach((type, at) => (types[at] = widenType(type, cells[at], findMonth)));
    }
  }
  return columns.map((column, at) =>
    definition.columns.includes(column) ? column : withType(column, types[at]),
  );
}

function remarkOnce(job: Job, file: string | undefined, { name }: Column): Remark {
  const made = new Set<string>();
  return (severity, problem, place) => {
    if (made.has(problem.code)) return;
    made.add(problem.code);
    // The name is in the message, since the job reports equal messages of one file only once.
    const message = `${name}: ${problem.message}`;
    job[severity]({ ...problem, message, place: { file, line: place?.line, row: place?.row } });
  };
}
