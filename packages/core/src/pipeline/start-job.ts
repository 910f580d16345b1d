import type { Definition } from '../definition/definition.js';
import { type Diagnostic, failure, type Problem } from '../diagnostics/diagnostic.js';
import { type Files, filesInMemory, type SourceFile } from '../plugin/files.js';
import type { Options } from '../plugin/options.js';
import type { DefinitionEntry, Job, Parts } from '../plugin/contract.js';
import { fromIsoText, fromLocalDate, makeDateTime } from '../values/calendar.js';
import { resolveLocale } from '../values/locale.js';
import type { Moment } from '../values/value.js';
import { typeArguments } from './arguments.js';
import { createCatalog } from './catalog.js';
import { checkOptions } from './check-options.js';
import { pacedRows } from './pacing.js';

/** Data can raise the same kind of problem with new words in every row. */
const MAX_PER_CODE = 100;

/** A job as its owner sees it. */
export interface RunningJob extends Job {
  /** The list grows as the job runs. */
  readonly diagnostics: readonly Diagnostic[];
  /** The definitions that a file holds. */
  readEntries(file: SourceFile): Promise<readonly DefinitionEntry[]>;
  /** Tells whether a plugin holds something that `close` must release. @internal */
  needsClosing?(): boolean;
  /** Releases what the job's plugins hold, such as a database connection. */
  close(): Promise<void>;
}

/** `subject` gives the file that a problem is in when it names none. */
export function startJob(
  parts: Parts,
  options: Options,
  subject?: () => string | undefined,
): RunningJob {
  checkOptions(options, parts.options);
  const { diagnostics, report } = createLog(options.onDiagnostic, subject);
  const catalog = createCatalog(() => job);
  const sources = parts.rowSources.toSorted((a, b) => a.order - b.order);
  const releases: (() => void | Promise<void>)[] = [];
  let isClosed = false;
  const job: RunningJob = {
    options,
    parts,
    diagnostics,
    files: asFiles(options.files),
    locale: resolveLocale(options.locale),
    now: resolveNow(options.now),
    warn: (problem) => report(problem, 'warning'),
    note: (problem) => report(problem, 'note'),
    readEntries: catalog.open,
    findDefinition: catalog.find,
    findSource: catalog.findSource,
    listSources: catalog.listSources,
    async openRows(request) {
      for (const source of sources) {
        const rows = await source.open(request, job);
        if (rows) return pacedRows(rows, job);
      }
      return undefined;
    },
    argumentsFor(definition) {
      const supplied = sources.flatMap((source) => [
        ...(source.supplyArguments?.(definition, job) ?? []),
      ]);
      return new Map([
        ...supplied.reverse(),
        ...typeArguments(definition, options.args ?? {}, job),
      ]);
    },
    prepare: async (definition, input) =>
      styleFor(definition, parts).prepare(definition, input, job),
    onClose(release) {
      releases.push(release);
      // A call that was stalled at an abort may still open something, after the job has ended.
      if (isClosed && options.signal?.aborted) job.close().catch(() => undefined);
    },
    needsClosing: () => releases.length > 0,
    async close() {
      isClosed = true;
      for (const release of releases.splice(0).reverse()) await release();
    },
  };
  return job;
}

function createLog(listener: Options['onDiagnostic'], subject?: () => string | undefined) {
  const diagnostics: Diagnostic[] = [];
  const seenByCode = new Map<string, Set<string>>();
  function report(problem: Problem, severity: Diagnostic['severity']): void {
    const seen = seenByCode.get(problem.code) ?? new Set();
    const { file, control, property } = problem.place ?? {};
    const key = [problem.message, file, control, property].join('\n');
    if (seen.has(key) || seen.size >= MAX_PER_CODE) return;
    seenByCode.set(problem.code, seen.add(key));
    const ending = seen.size === MAX_PER_CODE ? ' Any more of this kind are not listed.' : '';
    const place =
      file === undefined && subject ? { ...problem.place, file: subject() } : problem.place;
    const diagnostic = { ...problem, message: problem.message + ending, place, severity };
    diagnostics.push(diagnostic);
    listener?.(diagnostic);
  }
  return { diagnostics, report };
}

function asFiles(files: Options['files'] = []): Files {
  return 'list' in files ? files : filesInMemory(files);
}

function resolveNow(text: string | undefined): Moment {
  if (text === undefined) return fromLocalDate(new Date());
  const moment = fromIsoText(text.trim().replace(/Z$/, ''));
  if (moment && moment.kind !== 'time') return makeDateTime(moment, moment);
  throw failure({
    code: 'invalid-option',
    message: `The option now (--now) cannot be "${text}".`,
    remedy: 'Write it as 2024-03-01 or as "2024-03-01 09:30:00".',
  });
}

function styleFor(definition: Definition, parts: Parts) {
  const style = parts.styles.findLast((candidate) => candidate.accepts(definition));
  if (style) return style;
  const processing = definition.settings.get('processing');
  throw failure({
    code: 'unknown-style',
    message: `This presentation style (processing=${processing?.value ?? 0}) is not supported.`,
    remedy: 'Load a plugin for it with --plugin.',
    place: { file: definition.file, ...processing?.at },
  });
}
