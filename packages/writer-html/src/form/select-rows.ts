import { type Band, failure, type Layout } from '@dw2doc/core';
import { parseRange } from '@dw2doc/views';
import { withEveryField } from './inputs.js';

/** Keeps the bands of the rows in the range, and those of the groups that they are in. */
export function selectRows(layout: Layout, range: string | undefined): Layout['bands'] {
  const isWanted = parseRange('formRows', range);
  /** These group headers are held back until one of their rows is in the range. */
  let waiting: Band[] = [];
  let lastRow = 0;
  let anyWanted = false;

  function select(band: Band): Band[] {
    const template = layout.templates[band.template];
    const role = template?.role;
    if (role === 'groupHeader') {
      waiting.push(band);
      return [];
    }
    if (role === 'groupTrailer' && waiting.pop()) return [];
    if (template?.role !== 'detail') return [band];
    const first = band.row ?? lastRow + 1;
    const rows = (band.records ?? [[]]).map((_, index) => first + index);
    lastRow = rows.at(-1) ?? first;
    if (!rows.some(isWanted)) return [];
    anyWanted = true;
    const headers = waiting;
    waiting = [];
    return [...headers, withEveryField(band, template)];
  }

  async function* selected() {
    for await (const bands of layout.bands) yield bands.flatMap(select);
    if (anyWanted || range === undefined) return;
    throw failure({
      code: 'invalid-option',
      message: `The range "${range}" selects no row: the report has ${lastRow}.`,
      remedy: 'Change --form-rows, or leave it out.',
    });
  }
  return selected();
}
