/** @import { Band, Definition, Job, LayoutHead, Report, ReportInput } from '@dw2doc/core' */
/** @import { Entry } from './month.js' */
import {
  definePlugin,
  elementIn,
  failure,
  isMoment,
  readProperties,
  scalarOf,
  textOf,
} from '@dw2doc/core';
import { prepareBandedReport } from '@dw2doc/layout';
import { monthBands } from './month.js';
import { calendarTemplates } from './templates.js';

export default definePlugin({
  name: 'calendar',
  styles: [{ name: 'calendar', accepts: (definition) => Boolean(settingsOf(definition)), prepare }],
});

/** The `calendar(date="column")` statement. @param {Definition} definition */
function settingsOf({ statements }) {
  return statements.find(({ kind }) => kind === 'calendar');
}

/**
 * The band engine lays the rows out as usual, so filters, formats and expressions all apply. Each
 * detail band then becomes an entry under its day.
 * @param {Definition} definition @param {ReportInput} input @param {Job} job
 * @returns {Promise<Report>}
 */
async function prepare(definition, input, job) {
  const { head, run } = await prepareBandedReport(definition, input, job);
  const { dateIndex, style } = findDate(definition, head);
  const { templates, indexes } = calendarTemplates(head, style);
  const kept = head.templates.map((template) => templates.indexOf(template));
  return {
    head: {
      ...head,
      templates,
      fields: head.fields.map((field) => ({ ...field, shown: undefined })),
    },
    async *run(runInput) {
      /** @type {Entry[]} */
      const entries = [];
      for await (const batch of run(runInput)) {
        for (const band of batch) {
          const template = kept[band.template] ?? -1;
          if (template >= 0) yield [{ ...band, template }];
          if (head.templates[band.template]?.role !== 'detail') continue;
          const entry = entryOf(band, dateIndex, head);
          if (entry) entries.push(entry);
          else warnOfUndated(definition, band, job);
        }
      }
      yield* monthBands(entries, { templates, indexes, locale: head.locale });
    },
  };
}

/** The element of the detail band that shows the date. @param {Definition} definition @param {LayoutHead} head */
function findDate(definition, { templates }) {
  const settings = settingsOf(definition);
  const name = readProperties(settings?.properties ?? new Map())
    .text('date')
    .toLowerCase();
  const elements = templates.find(({ role }) => role === 'detail')?.elements ?? [];
  const dateIndex = elements.findIndex((each) => each.kind === 'text' && each.field?.name === name);
  const element = elements[dateIndex];
  if (element?.kind === 'text') return { dateIndex, style: element.style };
  throw failure({
    code: 'invalid-calendar',
    message: `The calendar's date, "${name}", is not a field of the detail band.`,
    remedy: 'Name a date column that the band shows, as in calendar(date="due").',
    place: { file: definition.file, ...settings?.at },
  });
}

/** @param {Band} band @param {number} dateIndex @param {LayoutHead} head @returns {Entry | undefined} */
function entryOf(band, dateIndex, { templates, locale }) {
  const date = scalarOf(band.values[dateIndex] ?? null);
  const template = templates[band.template];
  if (!template || !isMoment(date) || date.kind === 'time') return undefined;
  const words = band.values.map((value, index) => {
    const element = elementIn(band, template, index);
    const isShown = element?.kind === 'text' && !element.hidden && index !== dateIndex;
    return isShown ? textOf(element, value, locale) : '';
  });
  return { date, text: words.filter(Boolean).join(' '), records: band.records ?? [] };
}

/** @param {Definition} definition @param {Band} band @param {Job} job */
function warnOfUndated({ file }, { row }, job) {
  job.warn({
    code: 'undated-row',
    message: `Row ${row} has no date, so the calendar leaves it out.`,
    remedy: 'Give it a date, or leave it out with --filter.',
    place: { file, row },
  });
}
