import { type Definition, failure, type ReportInput, type Style } from '@dw2doc/core';
import { prepareBandedReport } from '../engine/banded-report.js';
import { sourceOf } from '../engine/rows/read-rows.js';
import { hasProcessing, PROCESSING } from '../properties/processing.js';
import { withValues } from './rewrite.js';

/** A composite has no data of its own. Its detail band, which holds its reports, prints once. */
export const compositeStyle: Style = {
  name: 'composite',
  accepts: hasProcessing(PROCESSING.composite),
  async sourceRows(definition) {
    throw failure({
      code: 'invalid-option',
      message: 'A composite has no rows of its own, so it cannot be split.',
      remedy: 'Split one of its reports, or convert it once for each value, with --arg.',
      place: { file: definition.file },
    });
  },
  async prepare(definition, input, job) {
    if (input.ancestors.length === 0 && job.options.data !== undefined) {
      job.warn({
        code: 'unused-data',
        message: 'A composite has no rows of its own, so the data that was given is not used.',
        remedy: 'Give the rows of each of its reports with --data-dir DIR.',
        place: { file: definition.file },
      });
    }
    const onlyRow = sourceOf([definition.columns.map(() => null)]);
    const once = (given: ReportInput) => ({ ...given, rows: async () => onlyRow });
    const { head, run } = await prepareBandedReport(growing(definition), once(input), job);
    return { head, run: (runInput) => run(once(runInput)) };
  },
};

function growing(definition: Definition): Definition {
  const bands = definition.bands.map((band) =>
    band.name === 'detail' ? withValues(band, { 'height.autosize': 'yes' }) : band,
  );
  return { ...definition, bands };
}
