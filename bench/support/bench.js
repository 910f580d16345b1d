import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, openSync, rmSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const USAGE = join(ROOT, 'bench/support/usage.cjs');
/** These would slow Node's own start, and so flatter whatever is measured against it. */
const ENVIRONMENT = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };
const PIECE_LENGTH = 1 << 20;

/** What a suite has to work with. */
export function createBench({ folder, runs, figures }) {
  return {
    /** A path in the suite's own folder, which is removed afterwards. */
    path: (name) => join(folder, name),

    /** Writes a string, or an iterable of strings, and gives the file's path. */
    write(name, content) {
      const file = openSync(join(folder, name), 'w');
      let waiting = '';
      for (const text of typeof content === 'string' ? [content] : content) {
        waiting += text;
        if (waiting.length < PIECE_LENGTH) continue;
        writeSync(file, waiting);
        waiting = '';
      }
      writeSync(file, waiting);
      closeSync(file);
      return join(folder, name);
    },

    /** The arguments of Node that run `dw2doc convert`. */
    convert: (...args) => [
      join(ROOT, 'bin/dw2doc.js'),
      'convert',
      ...args,
      '--overwrite',
      '--quiet',
    ],

    /** The arguments of Node that run a script of bench/peers. */
    peer: (script, ...args) => [join(ROOT, 'bench/peers', script), ...args],

    /** Compiles a C program of bench/peers against its library, and gives a command that runs it. */
    compiledPeer(name, library, ...args) {
      const program = join(folder, name);
      const source = join(ROOT, 'bench/peers', `${name}.c`);
      execFileSync('cc', ['-O2', source, `-l${library}`, '-o', program], { stdio: 'inherit' });
      return { program, args };
    },

    /**
     * Runs whole processes in turn, `{ name: arguments of Node }`, and gives for each name the
     * medians `{ seconds, cpuSeconds, megabytes }`. A compiled peer has only `seconds`.
     */
    measure(commands, times = runs) {
      const entries = Object.entries(commands);
      const rounds = Array.from({ length: times }, () =>
        entries.map(([, command]) => run(command)),
      );
      const results = entries.map(([name], index) => {
        const result = medians(rounds.map((round) => round[index]));
        console.error(`  ${name}: ${describe(result)}`);
        return [name, result];
      });
      return Object.fromEntries(results);
    },

    /** Adds a line to the table: `{ what, measured }`, and `{ target, met }` where there is one. */
    report: (figure) => void figures.push(figure),
  };
}

function describe({ seconds, cpuSeconds, megabytes }) {
  const time = `${seconds.toFixed(2)} s`;
  if (cpuSeconds === undefined) return time;
  return `${time}, ${cpuSeconds.toFixed(2)} s of CPU, ${megabytes.toFixed(0)} MB`;
}

function run(command) {
  return Array.isArray(command) ? runNode(command) : runProgram(command);
}

function runProgram({ program, args }) {
  const start = performance.now();
  execFileSync(program, args, { stdio: 'inherit' });
  return { seconds: (performance.now() - start) / 1000 };
}

/** Each run writes its documents into a new folder, as the first one does. */
function removeOutputFolder(args) {
  const output = args[args.indexOf('-o') + 1];
  if (args.includes('-o') && /[\\/]$/.test(output))
    rmSync(output, { recursive: true, force: true });
}

function runNode(args) {
  removeOutputFolder(args);
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', USAGE, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    env: ENVIRONMENT,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${output[2]}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return { seconds, cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 };
}

function medians(samples) {
  const middle = (key) =>
    samples.map((sample) => sample[key]).sort((a, b) => a - b)[samples.length >> 1];
  return Object.fromEntries(Object.keys(samples[0]).map((key) => [key, middle(key)]));
}
