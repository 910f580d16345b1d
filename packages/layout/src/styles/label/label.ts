import {
  type Band,
  type Definition,
  isOutsideFlow,
  type Job,
  type LayoutHead,
  type Style,
} from '@dw2doc/core';
import { prepareBandedReport } from '../../engine/banded-report.js';
import { unitsOf } from '../../properties/units.js';
import { withValues } from '../rewrite.js';
import { createLabelRow, type LabelRow } from './label-row.js';
import { type Stock, stockOf } from './stock.js';

/** Lays each row out as one label, and then arranges the labels on sheets. */
export const prepareLabels: Style['prepare'] = async (definition, input, job) => {
  const stock = stockOf(definition, job.options);
  const { head, run } = await prepareBandedReport(oneLabelHigh(definition, stock), input, job);
  const detail = head.templates.findIndex(({ role }) => role === 'detail');
  const single = head.templates[detail];
  if (!single) return { head, run };
  warnOfOverhang(head, stock, definition, job);
  const color = definition.bands.find(({ name }) => name === 'detail')?.properties.get('color');
  const row = createLabelRow(single, stock, Boolean(single.fill ?? color?.expression));
  const sheets = { head, detail, stock, row, breaksPages: input.ancestors.length === 0 };
  return {
    head: {
      ...head,
      page: stock.page,
      templates: head.templates.with(detail, row.template),
      fields: head.fields.map(({ shown, ...field }) => {
        const lead = shown?.template === detail ? row.lead : 0;
        return { ...field, shown: shown && { ...shown, element: shown.element + lead } };
      }),
      exactPositions: true,
    },
    run: (runInput) => fillSheets(run(runInput), sheets),
  };
};

interface Sheets {
  readonly head: LayoutHead;
  readonly detail: number;
  readonly stock: Stock;
  readonly row: LabelRow;
  readonly breaksPages: boolean;
}

function oneLabelHigh(definition: Definition, stock: Stock): Definition {
  const height = unitsOf(definition).fromVertical(stock.height);
  const bands = definition.bands.map((band) =>
    band.name === 'detail' ? withValues(band, { height, 'height.autosize': 'no' }) : band,
  );
  return { ...definition, bands, groups: [] };
}

async function* fillSheets(singles: AsyncIterable<readonly Band[]>, sheets: Sheets) {
  const { head, detail, stock, breaksPages } = sheets;
  const waiting: Band[] = [];
  let isFirstSheet = true;
  function takeSheet(): Band[] {
    if (waiting.length === 0) return [];
    const breakBefore = breaksPages && !isFirstSheet ? 'page' : undefined;
    isFirstSheet = false;
    return sheetOf(waiting.splice(0), breakBefore, sheets);
  }
  for await (const batch of singles) {
    yield batch.flatMap((band) => {
      if (band.template === detail) {
        return waiting.push(band) === stock.rows * stock.columns ? takeSheet() : [];
      }
      const staysInForce = isOutsideFlow(head.templates[band.template]?.role ?? 'detail');
      return staysInForce ? [band] : [...takeSheet(), band];
    });
  }
  yield takeSheet();
}

function sheetOf(
  labels: readonly Band[],
  breakBefore: Band['breakBefore'],
  { detail, stock, row, breaksPages }: Sheets,
): Band[] {
  const { rows, columns, fillsDownwards } = stock;
  const length = Math.min(
    rows,
    fillsDownwards ? labels.length : Math.ceil(labels.length / columns),
  );
  return Array.from({ length }, (_, line): Band => {
    const inOrder = labels.slice(line * columns, (line + 1) * columns);
    const shown = fillsDownwards ? labels.filter((_, at) => at % rows === line) : inOrder;
    return {
      template: detail,
      ...row.join(shown),
      // The last row has no gap under it, for which the paper may have no room.
      height: line === rows - 1 && breaksPages ? stock.height : undefined,
      breakBefore: line === 0 ? breakBefore : undefined,
      row: shown[0]?.row,
      // Templates and flat tables take the records in their own order, however the sheet fills.
      records: labels[0]?.records && inOrder.flatMap(({ records }) => records ?? []),
    };
  });
}

function warnOfOverhang({ templates }: LayoutHead, stock: Stock, { file }: Definition, job: Job) {
  const elements = templates.flatMap((one) => (one.role === 'detail' ? one.elements : []));
  for (const { name, box } of stock.columns > 1 ? elements : []) {
    if (box.x <= stock.width) continue;
    job.warn({
      code: 'outside-label',
      message: 'This control lies beyond the right edge of the label, and is left out.',
      remedy: 'Move it onto the label.',
      place: { file, control: name },
    });
  }
}
