import { allowFlags, type Diagnostic, type Progress, refusedWarnings } from '@dw2doc/core';
import { labelOf } from '../inputs/find-sources.js';
import type { Settings } from '../settings/settings.js';
import { describeDiagnostic, printable } from '../terminal/errors.js';
import { createProgressBar, type ProgressBar } from '../terminal/progress-bar.js';
import type { Screen } from '../terminal/terminal.js';
import { counted, grouped, someOf } from '../terminal/words.js';
import type { Document, Outcome } from '../documents/work.js';

const REPORT_VERSION = 1;

/** A message is shown for this many documents. After that it is only counted. */
const MAX_ALIKE = 10;

interface Entry {
  readonly inputs: readonly string[];
  readonly key?: string;
  readonly output?: string;
  readonly written: boolean;
}

/** What became of a run: shown as it happens, and kept for the summary and for --report. */
export class RunReport {
  readonly #entries: Entry[] = [];
  readonly #diagnostics: (Diagnostic & { output?: string })[] = [];
  readonly #shown = new Set<string>();
  readonly #alike = new Map<string, number>();
  readonly #unshownCodes = new Set<string>();
  readonly #settings: Settings;
  readonly #screen: Screen;
  readonly #bar: ProgressBar | undefined;
  #unshown = 0;
  #expected = 0;

  constructor(screen: Screen, settings: Settings) {
    this.#settings = settings;
    this.#screen = screen;
    this.#bar = settings.quiet ? undefined : createProgressBar(screen);
  }

  get failed(): boolean {
    return this.#diagnostics.some(({ severity }) => severity === 'error');
  }

  /** This many more documents are to come. */
  expect(count: number): void {
    this.#expected = this.#entries.length + count;
  }

  showRows({ rows, fraction }: Progress): void {
    if (this.#expected <= 1) this.#bar?.show(counted(rows, 'row'), fraction);
  }

  hideProgress(): void {
    this.#bar?.clear();
  }

  record({ sources, output, part }: Document, { written, diagnostics }: Outcome): void {
    this.#entries.push({ inputs: sources.map(labelOf), key: part?.key, output, written });
    this.#take(diagnostics, output);
    const done = this.#entries.length;
    if (this.#expected <= 1) return;
    this.#bar?.show(
      `${grouped(done)} of ${counted(this.#expected, 'document')}`,
      done / this.#expected,
    );
  }

  /** An input failed before it was known which documents it would give. */
  recordFailedInput(input: string, diagnostics: readonly Diagnostic[]): void {
    this.#entries.push({ inputs: [input], written: false });
    this.#take(diagnostics);
  }

  /** Records diagnostics that concern no single document. */
  tell(...diagnostics: Diagnostic[]): void {
    this.#take(diagnostics);
  }

  /** Prints a line, unless --quiet was given. */
  say(line: string): void {
    if (this.#bar) this.#write(`${printable(line)}\n`);
  }

  summarise(destination: string): void {
    const written = this.#entries.filter((entry) => entry.written);
    const failed = this.#entries.filter((entry) => !entry.written);
    if (this.#unshown > 0) {
      const more = `${counted(this.#unshown, 'more message')} like those above`;
      const codes = printable([...this.#unshownCodes].join(', '));
      this.#write(`${more} [${codes}]; --report FILE lists all.\n`);
    }
    const [first, second] = written;
    if (second) this.say(`Wrote ${counted(written.length, 'document')} to ${destination}`);
    else if (first) this.say(`Wrote ${first.output === '-' ? 'to standard output' : first.output}`);
    if (failed.length === 0 || this.#entries.length === 1) return;
    const names = failed.map(({ inputs, key, output }) =>
      key === undefined ? inputs.join(' + ') : String(output),
    );
    const total = grouped(this.#entries.length);
    this.#write(
      `${grouped(failed.length)} of ${total} failed: ${printable(someOf(names, MAX_ALIKE))}\n`,
    );
    const refused = refusedWarnings(this.#diagnostics, this.#settings);
    if (refused.length === 0) return;
    this.#write(`To accept every warning of this run, add ${printable(allowFlags(refused))}\n`);
  }

  /** Only a person at a terminal is told, since a log would repeat it for every run. */
  pointToExplain(): void {
    const problem = this.#diagnostics.find(({ severity }) => severity !== 'note');
    if (!problem || !this.#screen.isTTY) return;
    this.say(`For more about a message, give its code: dw2doc explain ${problem.code}`);
  }

  /** Sorts the entries, so that their order does not depend on which thread was faster. */
  toJSON() {
    const byOutput = ({ output: a = '' }, { output: b = '' }) => Number(a > b) - Number(a < b);
    return {
      version: REPORT_VERSION,
      documents: this.#entries.toSorted(byOutput),
      diagnostics: this.#diagnostics.toSorted(byOutput),
    };
  }

  #take(diagnostics: readonly Diagnostic[], output?: string): void {
    const counts = new Map<string, number>();
    for (const diagnostic of diagnostics) {
      this.#diagnostics.push({ ...diagnostic, output });
      const text = describeDiagnostic(diagnostic);
      if (this.#shown.has(text) || (!this.#bar && diagnostic.severity !== 'error')) continue;
      this.#shown.add(text);
      const count = (this.#alike.get(diagnostic.message) ?? 0) + 1;
      counts.set(diagnostic.message, count);
      if (count <= MAX_ALIKE) {
        this.#write(text);
        continue;
      }
      this.#unshown++;
      this.#unshownCodes.add(diagnostic.code);
    }
    for (const [message, count] of counts) this.#alike.set(message, count);
  }

  #write(text: string): void {
    this.#bar?.clear();
    this.#screen.write(text);
  }
}
