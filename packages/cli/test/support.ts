import { readFileSync } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { statementReport } from '@dw2doc/tooling/command';
import { readWorkbook } from '@dw2doc/tooling/workbook';
import { run } from '../src/run.js';

export const REPORT = statementReport();
export const ROWS = 'customer,amount\nAda,1.50\nBen,2\nAda,4\n';
export const SHEET = [
  ['Customer', 'Amount'],
  ['Ada', 1.5],
  ['Ben', 2],
  ['Ada', 4],
  [null, 7.5],
];

/** Writes its own options as JSON. It appends as a workbook would, a line for each sheet. */
export const ECHO_PLUGIN = `export default {
  name: 'echo',
  apiVersion: 1,
  options: [
    { name: 'lineWidth', type: 'integer', minimum: 1, description: 'how wide', group: 'Echo' },
    { name: 'tags', type: 'list', description: 'Tags' },
    { name: 'marks', type: 'pairs', description: 'Marks' },
    { name: 'frame', type: 'boolean', default: true, description: 'Draw a frame' },
    { name: 'stamp', type: 'file', description: 'A stamp' },
  ],
  writers: [{
    format: 'echo',
    mediaType: 'text/plain',
    appends: true,
    async *write(layout, { options }) {
      const { lineWidth, tags, marks, frame, stamp, args, sheetName, appendTo } = options;
      if (appendTo) yield appendTo.bytes;
      yield JSON.stringify({ lineWidth, tags, marks, frame, stamp: stamp?.bytes.length, args, sheetName });
      if (tags?.includes('throw')) throw new TypeError('echo broke');
    },
  }],
};`;

function screen(isTTY) {
  const chunks = [];
  const write = (chunk, _, done) => done(void chunks.push(chunk));
  return Object.assign(new Writable({ write }), { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs the command in this process. */
export async function dw2doc(args: string[], { stdin = '', isTTY = false } = {}) {
  const [stdout, stderr] = [screen(isTTY), screen(isTTY)];
  const status = await run(args, {
    stdin: Object.assign(Readable.from([Buffer.from(stdin)]), { isTTY }),
    stdout,
    stderr,
    catchInterrupt: () => new AbortController().signal,
  });
  return {
    status,
    bytes: stdout.bytes(),
    out: String(stdout.bytes()),
    err: String(stderr.bytes()),
  };
}

/** On this thread alone, since other threads need the bundle. */
export const convert = (...args: string[]) => dw2doc(['convert', '--jobs', '1', ...args]);

export const sheetsIn = (path: string) => readWorkbook(readFileSync(path)).sheets;
export const textIn = (path: string) => readFileSync(path, 'utf8');
export const jsonIn = (path: string) => JSON.parse(textIn(path));
