import {
  checkMemory,
  type Definition,
  failure,
  type Job,
  type Report,
  type ReportInput,
  type Scalar,
  type Style,
} from '@dw2doc/core';
import { holdRows, sourceOf } from '../../engine/rows/read-rows.js';
import { prepareGridReport } from '../grid.js';
import type { Design } from './design.js';
import { dynamicDesign } from './expand.js';
import { isStatic, staticDesign } from './fixed-columns.js';
import { stackHeaders } from './headers.js';
import { nodesAt } from './key-tree.js';
import { createPivot, labelOf } from './pivot.js';
import { readSource, SOURCE_ROWS, type SourceShape, sourceShapeOf } from './source.js';
import { type Specification, specificationOf } from './specification.js';

const MAX_VALUE_COLUMNS = 2000;
/** A column becomes controls in every band, and then the cells and styles of a writer. */
const BYTES_PER_COLUMN = 80_000;

/** Pivots the rows, writes out a column for each key, and then lays the result out as a Grid. */
export const prepareCrosstab: Style['prepare'] = async (definition, input, job) => {
  const specification = specificationOf(definition);
  const shape = sourceShapeOf(definition);
  const fixed =
    isStatic(definition, specification) && staticDesign(definition, specification, job.locale);
  if (fixed && (await hasOnlyResults(definition, shape, input, job))) {
    return prepareAsGrid(fixed, input, job);
  }
  const source = await readSource(definition, shape, input, job);
  const pivot = await createPivot(specification, source, input, job);
  await pivot.prefetch(source.rows, input.arguments);
  const expanded = () => {
    const keys = pivot.columnKeys(source.rows, input.arguments);
    const count = nodesAt(keys, specification.columns.length).length * specification.values.length;
    refuseTooManyColumns(count, specification);
    checkMemory(job, { needed: count * BYTES_PER_COLUMN });
    return dynamicDesign(definition, specification, keys, job.locale);
  };
  const design = fixed || expanded();

  function firstColumnOf(path: readonly Scalar[]): number | undefined {
    const first = design.firstColumnOf(path);
    if (first === undefined) warnOfUnplacedKey(path, Boolean(fixed), specification, job);
    return first;
  }
  const pivoted = (given: ReportInput): ReportInput => ({
    ...given,
    async rows() {
      // The main report's source may be one that can be read only once.
      const rows =
        given === input ? source.rows : await holdRows(await given.rows(shape), job, SOURCE_ROWS);
      await pivot.prefetch(rows, given.arguments);
      return sourceOf(pivot.pivotRows(rows, given.arguments, { ...design, firstColumnOf }));
    },
  });
  const { head, run } = await prepareAsGrid(design, pivoted(input), job);
  return { head, run: (runInput) => run(pivoted(runInput)) };
};

function prepareAsGrid(design: Design, input: ReportInput, job: Job): Promise<Report> {
  const { definition, rule } = stackHeaders(design.definition);
  return prepareGridReport(definition, input, job, { rule, crosstabCells: design.crosstabCells });
}

/**
 * A crosstab's stored rows are already pivoted. They are used when nothing supplies source rows.
 */
async function hasOnlyResults(
  definition: Definition,
  shape: SourceShape,
  { ancestors, arguments: args }: ReportInput,
  job: Job,
): Promise<boolean> {
  const saved = ancestors.at(-1)?.savedChildren?.find((one) => one.definition === definition);
  if (!definition.storedRows?.length && !saved?.rowsByParent) return false;
  const purpose = ancestors.length > 0 ? 'nested' : 'main';
  const bare = { ...definition, storedRows: undefined };
  return !(await job.openRows({ ...shape, definition: bare, purpose, arguments: args }));
}

function refuseTooManyColumns(count: number, { columns, place }: Specification): void {
  if (count <= MAX_VALUE_COLUMNS) return;
  throw failure({
    code: 'crosstab-too-wide',
    message: `The values of ${columns.join(', ')} make ${count} columns, and a crosstab may have ${MAX_VALUE_COLUMNS}.`,
    remedy: 'Give fewer rows, or divide them into several documents with --split-by.',
    place,
  });
}

function warnOfUnplacedKey(
  path: readonly Scalar[],
  isFixed: boolean,
  { columns, place }: Specification,
  job: Job,
): void {
  const keys = path.map((value, at) => `${columns[at]} = ${labelOf(value, job.locale) || 'null'}`);
  job.warn({
    code: 'crosstab-key-unplaced',
    message: `The crosstab has no column for ${keys.join(', ')}, so those rows are not counted.`,
    remedy: isFixed
      ? 'The crosstab is static. Turn on Rebuild Columns At Runtime in the painter, or save it again with data that has these values.'
      : 'Convert it by itself, or nest it nearer to the main report.',
    place,
  });
}
