/** @import { BandTemplate, LayoutHead, Stroke, TextElement, TextStyle } from '@dw2doc/core' */

/** @type {Stroke} */
const RULE = { color: '#B8C2CC', width: 0.75, dash: 'solid' };

const RUNNING_ROLES = ['background', 'foreground', 'pageHeader', 'pageFooter'];

export const WEEK = [0, 1, 2, 3, 4, 5, 6];

/**
 * The report's layers, page header and footer, and after them a month's heading and a week. A week
 * has seven day numbers, then seven lists of entries.
 * @param {LayoutHead} head @param {TextStyle} base Gives the font and the colour.
 */
export function calendarTemplates({ page, locale, templates }, { font, color }) {
  const width = Math.floor((page.width - page.margins.left - page.margins.right) / page.scale / 7);
  const line = Math.ceil(font.size * 1.6);

  /**
   * @param {string} name @param {number} day @param {[y: number, height: number]} down
   * @param {Partial<TextStyle>} style @returns {TextElement}
   */
  const cell = (name, day, [y, height], style) => ({
    kind: 'text',
    name: `${name}_${day + 1}`,
    box: { x: day * width, y, width, height },
    style: { font, color, align: 'left', verticalAlign: 'top', wrap: false, rotation: 0, ...style },
  });
  const bold = { ...font, bold: true };
  const sides = { left: RULE, right: RULE };

  const title = {
    ...cell('month', 0, [line, line * 1.5], { font: { ...bold, size: font.size * 1.5 } }),
    box: { x: 0, y: line, width: width * 7, height: line * 1.5 },
  };
  const weekdays = WEEK.map((day) => ({
    ...cell('weekday', day, [line * 2.5, line], {
      font: bold,
      align: 'center',
      verticalAlign: 'middle',
      fill: { kind: 'solid', color: '#E8EDF2' },
      borders: { ...sides, top: RULE },
    }),
    label: locale.shortWeekdays[day],
  }));
  const numbers = WEEK.map((day) =>
    cell('day', day, [0, line], { font: bold, borders: { ...sides, top: RULE } }),
  );
  const entries = WEEK.map((day) =>
    cell('entries', day, [line, line * 2], { wrap: true, borders: { ...sides, bottom: RULE } }),
  );

  /** @type {BandTemplate[]} */
  const added = [
    {
      role: 'groupHeader',
      level: 1,
      height: line * 3.5,
      elements: [title, ...weekdays],
      repeats: true,
    },
    { role: 'detail', level: 0, height: line * 3, elements: [...numbers, ...entries] },
    { role: 'groupTrailer', level: 1, height: 0, elements: [] },
  ];
  const running = templates.filter(({ role }) => RUNNING_ROLES.includes(role));
  const at = running.length;
  return { templates: [...running, ...added], indexes: { heading: at, week: at + 1, end: at + 2 } };
}
