import type { Uses } from '../contract.js';

const USES_NOTHING: Uses = {
  row: false,
  page: false,
  pageNumbers: false,
  rowCount: false,
  lookBack: 0,
  allRows: false,
  totals: [],
  runningTotals: [],
  columns: new Set(),
};

export function using(some: Partial<Uses>): Uses {
  return { ...USES_NOTHING, ...some };
}

export function combineUses(all: readonly Uses[]): Uses {
  return all.reduce(both, USES_NOTHING);
}

function both(a: Uses, b: Uses): Uses {
  if (a === USES_NOTHING) return b;
  if (b === USES_NOTHING || a === b) return a;
  return {
    row: a.row || b.row,
    page: a.page || b.page,
    pageNumbers: a.pageNumbers || b.pageNumbers,
    rowCount: a.rowCount || b.rowCount,
    lookBack: Math.max(a.lookBack, b.lookBack),
    allRows: a.allRows || b.allRows,
    totals: [...new Set([...a.totals, ...b.totals])],
    runningTotals: [...new Set([...a.runningTotals, ...b.runningTotals])],
    columns: new Set([...a.columns, ...b.columns]),
    waits: a.waits || b.waits,
    keepsValues: a.keepsValues || b.keepsValues,
  };
}
