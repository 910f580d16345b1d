// Runs the suites in bench/suites and prints their figures as a Markdown table.
//
//   npm run bench [-- SUITE...] [--runs N] [--keep FOLDER]
//
// A suite is a module whose default export takes a `bench` (see support/bench.js).
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { createBench, ROOT } from './support/bench.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, keep: { type: 'string' } },
});
const known = readdirSync(join(ROOT, 'bench/suites')).map((file) => file.replace(/\.js$/, ''));
const chosen = known.filter(
  (name) => positionals.length === 0 || positionals.some((start) => name.startsWith(start)),
);
const runs = Number(values.runs);
if (chosen.length === 0 || !(runs >= 1)) {
  console.error(`Give any of ${known.join(', ')}, and --runs of 1 or more.`);
  process.exit(2);
}

execFileSync(process.execPath, ['tooling/bundle.js'], { cwd: ROOT, stdio: 'inherit' });
const scratch = values.keep ? resolve(values.keep) : mkdtempSync(join(tmpdir(), 'dw2doc-bench-'));
const figures = [];
try {
  for (const name of chosen) {
    console.error(name);
    const folder = join(scratch, name);
    mkdirSync(folder, { recursive: true });
    const { default: suite } = await import(`./suites/${name}.js`);
    await suite(createBench({ folder, runs, figures }));
  }
} finally {
  if (!values.keep) rmSync(scratch, { recursive: true, force: true });
}

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, medians of ${runs}.\n`,
);
console.log('| Case | Measured | Target | Met |\n| --- | --- | --- | --- |');
for (const { what, measured, target, met } of figures) {
  const verdict = met ? 'yes' : 'NO';
  console.log(`| ${what} | ${measured} | ${target ?? ''} | ${target ? verdict : ''} |`);
}
process.exitCode = figures.some(({ target, met }) => target && !met) ? 1 : 0;
