// The reports that the Excel checks convert. CORPUS_EVERY=1 takes the whole corpus.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { extensionOf } from '@dw2doc/core';
import { hasCorpus, shared } from '@dw2doc/tooling/corpus';

const EXAMPLES = fileURLToPath(new URL('../examples/reports', import.meta.url));
const NOW = '2024-03-01 09:30:00';

const read = (path) => ({ name: path, bytes: readFileSync(path) });
const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder).sort() : []);

function reportsIn(folder, options) {
  const names = namesIn(folder);
  const files = {
    list: (extension) => names.filter((name) => extensionOf(name) === extension),
    find(path) {
      const wanted = path.replace(/.*[\\/]/, '').toLowerCase();
      const name = names.find((each) => each.toLowerCase() === wanted && extensionOf(each));
      return name && read(join(folder, name));
    },
  };
  return files.list('.srd').map((name) => ({
    input: read(join(folder, name)),
    options: { files, now: NOW, ...options },
  }));
}

export function examples() {
  const folder = join(EXAMPLES, 'data');
  const dataFor = (report) => {
    const name = namesIn(folder).find((each) => parse(each).name === report);
    return name && read(join(folder, name));
  };
  return reportsIn(EXAMPLES, { dataFor, sample: 6 });
}

/** All of Appeon's demo and every so many of the other reports that pass the test, with made-up rows. */
export function corpus(every, test = () => true) {
  if (!hasCorpus) return [];
  const step = Number(process.env.CORPUS_EVERY ?? every);
  const reportsOf = (name) => reportsIn(join(shared, 'corpus', name), { sample: 12 }).filter(test);
  const others = namesIn(join(shared, 'corpus')).filter(
    (name) => !name.includes('.') && name !== 'dw2doc',
  );
  return [
    ...reportsOf('dw2doc'),
    ...others.flatMap(reportsOf).filter((_, index) => index % step === 0),
  ];
}
