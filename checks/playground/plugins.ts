import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { visit } from './session.js';

const TITLE = `import { definePlugin } from '@dw2doc/core';
export default definePlugin({
  name: 'title',
  options: [{ name: 'greeting', type: 'string', description: 'The first word' }],
  writers: [{
    format: 'title',
    mediaType: 'text/plain',
    async *write(layout, { options }) {
      const { createGrid } = await import('@dw2doc/views');
      yield [options.greeting, layout.title, typeof createGrid].join(' ');
    },
  }],
});`;

const filesOf = (folder, names) =>
  Object.fromEntries(
    names.map((name) => [name, readFileSync(`examples/plugins/${folder}/${name}`)]),
  );

it('runs a plugin only when it is chosen: not from a drop, a link or the last visit', async () => {
  const user = await visit();
  const format = user.page.getByRole('radio', { name: 'TITLE' });
  await user.drop('title.mjs', TITLE);
  await user.page.getByRole('alert').getByText('the page runs none').waitFor();
  expect(await format.count()).toBe(0);

  await user.page.getByRole('alert').getByRole('button', { name: 'Load a plugin' }).click();
  await user.button('Dismiss').click();
  await user.open({ 'title.mjs': TITLE }, 'Load a plugin');
  await format.check();
  await user.field('Greeting').fill('Hello');
  await user.previews('Hello Sales by region function');
  expect(String(await user.download())).toBe('Hello Sales by region function');
  expect(await user.field('Command').inputValue()).toContain(
    '--greeting Hello --plugin ./title.mjs',
  );

  await user.button('Share').click();
  const reader = await visit(await user.field('Link').inputValue());
  await reader.sees('A link never brings a plugin');
  expect(await reader.page.getByRole('radio', { name: 'TITLE' }).count()).toBe(0);

  await user.reload();
  await user.sees('To use title.mjs again');
  expect(await format.count()).toBe(0);
});

it('loads a plugin of several files, and says what is wrong with one that it cannot', async () => {
  const user = await visit();
  await user.open(filesOf('calendar', ['d_workshops.srd', 'd_workshops.csv']));
  await user.button('Download d_workshops').waitFor();
  await user.unfold('Plugins');
  const refused = [
    [filesOf('calendar/src', ['index.js']), /Choose \w+\.js together with it/],
    [filesOf('barcode/src', ['index.js']), 'it imports bwip-js, which this page lacks'],
    [{ 'a.js': 'export default 3' }, 'plugin-malformed'],
    [{ 'a.js': 'throw new Error("Not today")' }, 'Not today'],
  ];
  for (const [files, message] of refused) {
    await user.open(files, 'Load a plugin');
    await user.page.getByRole('alert').getByText(message).waitFor();
  }
  await user.open(
    filesOf('calendar/src', ['index.js', 'month.js', 'templates.js']),
    'Load a plugin',
  );
  await user.previews(/Mon.*Tue.*Wed/);
});
