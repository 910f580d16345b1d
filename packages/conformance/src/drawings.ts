import type { ChartDesign, Element, ElementValue } from '@dw2doc/core';
import { boxAt, FONT } from './specimens.js';

const ONE_PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAIAAACQd1PeAAAADElEQVR4nGMwTpsJAAICATNWh+JUAAAAAElFTkSuQmCC';

const placed = { name: 'drawing', box: boxAt(1, 120) };
const stroke = { color: '#203040', width: 1, dash: 'dash' } as const;
const lettering = { font: FONT, color: '#000000' };
const axis = { title: lettering, labels: lettering };

const design: ChartDesign = {
  type: 'column',
  stacked: false,
  depth: 'flat',
  title: lettering,
  sliceLabels: lettering,
  categoryAxis: axis,
  valueAxis: axis,
  gap: 100,
  overlap: 0,
  spansGaps: false,
};

/** Each kind of element that is not text, with a value for it. */
export const DRAWINGS: readonly (readonly [Element, ElementValue])[] = [
  [{ ...placed, kind: 'shape', shape: 'line', stroke }, null],
  [
    { ...placed, kind: 'shape', shape: 'ellipse', fill: { kind: 'solid', color: '#FF000080' } },
    null,
  ],
  [
    { ...placed, kind: 'image', description: 'A dot', opacity: 1 },
    {
      kind: 'picture',
      id: 'dot',
      mediaType: 'image/png',
      bytes: Uint8Array.from(atob(ONE_PIXEL), (character) => character.charCodeAt(0)),
      width: 1,
      height: 1,
    },
  ],
  [
    { ...placed, kind: 'chart', design },
    {
      kind: 'chart',
      title: 'Sales',
      categoryTitle: '',
      valueTitle: '',
      categories: ['North', 'South'],
      series: [{ name: 'Net', color: '#336699', values: [3, null] }],
    },
  ],
];
