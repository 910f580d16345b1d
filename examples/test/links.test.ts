// Follows every link within the manual, to its file and its heading.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { manualPages } from '@dw2doc/tooling/manual-page';
import { ROOT } from '@dw2doc/tooling/root';
import { expect, it } from 'vitest';

const proseOf = (file) => readFileSync(file, 'utf8').replace(/^```.*?^```/gms, '');

/** As GitHub makes them: a repeated heading gets a number. */
function anchorsOf(file) {
  const counts = new Map();
  return [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    const words = heading.toLowerCase().replace(/[^\w -]/g, '');
    const anchor = words.replaceAll(' ', '-');
    const earlier = counts.get(anchor) ?? 0;
    counts.set(anchor, earlier + 1);
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
}

it.each(manualPages())('%s has no broken link', (page) => {
  const file = join(ROOT, page);
  const links = [...proseOf(file).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});
