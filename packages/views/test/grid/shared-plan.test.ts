import { column, srd, text } from '@dw2doc/tooling/srd';
import { createGrid } from '@dw2doc/views';
import { expect, it } from 'vitest';
import { laidOut } from '../../../layout/test/engine/laid-out.js';

const source = srd({
  columns: { name: 'char(9)' },
  body: [text('Name', { x: 0, width: 100 }), column(1, { x: 120, width: 100 })],
});

async function sameTemplates() {
  const { layout, job, bands } = await laidOut(source, { data: [['Ash']] });
  return (settings, options) => {
    const grid = createGrid(layout, { ...job, options: { ...job.options, ...options } }, settings);
    return grid.place(bands.at(-1))[0].cells.filter(({ element }) => element);
  };
}

it('plans the same templates once', async () => {
  const cells = await sameTemplates();
  expect(cells()[0].style).toBe(cells()[0].style);
});

it('plans them again for other options, or when a writer leaves out other elements', async () => {
  const cells = await sameTemplates();
  const [first] = cells();
  expect(cells({}, { xThreshold: 30 })[0].style).not.toBe(first.style);
  const values = (settings) => cells(settings).map(({ value }) => value);
  expect(values({})).toEqual(['Name', 'Ash']);
  expect(values({ omit: ({ label }) => label === 'Name' })).toEqual(['Ash']);
  expect(values({ omit: () => false })).toEqual(['Name', 'Ash']);
});
