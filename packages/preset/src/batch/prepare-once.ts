// The parts of a split report differ only in their rows, so one prepared report serves them all.
// It belongs to a job of its own, which outlasts those of the parts.
import {
  type Definition,
  type Diagnostic,
  isBuiltIn,
  type Job,
  type Options,
  type Pipeline,
  type Plugin,
  type Report,
  type ReportInput,
  type RunningJob,
  type Style,
} from '@dw2doc/core';
import { isSameData } from './same-data.js';

/** These options belong to one part. All the others must be the same for a report to serve again. */
const OWN_OPTIONS = {
  data: [],
  spilledRows: undefined,
  onProgress: undefined,
  onDiagnostic: undefined,
};

/** A third party's code of these kinds may count on starting afresh for each document. */
const KINDS_WITH_STATE = [
  'styles',
  'controls',
  'functions',
  'functionSources',
  'rowSources',
  'rowReaders',
] as const;

/** One part of a split report, while it is being converted. */
interface CurrentPart {
  readonly input: ReportInput;
  readonly job: Job;
}

/** Wraps the styles. `pipelineOf` gives the pipeline that they end up in. */
export function preparingOnce(base: Pipeline, pipelineOf: () => Pipeline): Style[] {
  if (base.plugins.some(mayKeepState)) return [];
  let idle: SharedReport | undefined;

  async function prepare(style: Style, definition: Definition, part: CurrentPart) {
    const known = idle?.serves(definition, part.job.options) ? idle : undefined;
    const shared = known ?? new SharedReport(definition, pipelineOf(), part);
    idle = undefined;
    part.job.onClose(async () => {
      if (shared.canServeAgain) idle = shared;
      else await shared.close();
    });
    return shared.reportFor(part, style);
  }

  return base.parts.styles.map((style) => ({
    ...style,
    prepare(definition, input, job) {
      const isPart = job.options.dropDownRows !== undefined && input.ancestors.length === 0;
      return isPart && job.parts === pipelineOf().parts && !SharedReport.owns(job)
        ? prepare(style, definition, { input, job })
        : style.prepare(definition, input, job);
    },
  }));
}

function mayKeepState(plugin: Plugin): boolean {
  return !isBuiltIn(plugin.name) && KINDS_WITH_STATE.some((kind) => plugin[kind]?.length);
}

class SharedReport {
  private static readonly jobs = new WeakSet<Job>();

  private readonly job: RunningJob;
  private readonly options: Options;
  private readonly input: ReportInput;
  private prepared: { readonly report: Report; readonly diagnostics: Diagnostic[] } | undefined;
  /** Its templates were made from one part's rows, as those of a crosstab are. */
  private hasReadRows = false;
  private hasRunToEnd = false;

  constructor(
    private readonly definition: Definition,
    pipeline: Pipeline,
    private part: CurrentPart,
  ) {
    this.options = { ...part.job.options, ...OWN_OPTIONS };
    this.job = pipeline.startJob({ ...this.options, onDiagnostic: (one) => this.passOn(one) });
    SharedReport.jobs.add(this.job);
    this.input = {
      ...part.input,
      rows: (shape) => {
        this.hasReadRows = true;
        return this.part.input.rows(shape);
      },
    };
  }

  static owns(job: Job): boolean {
    return SharedReport.jobs.has(job);
  }

  /**
   * A problem that rows bring to light is reported only the first time. The next part with the same
   * problem must be told too, so it gets a report that is newly prepared.
   */
  get canServeAgain(): boolean {
    const isQuiet = this.job.diagnostics.length === this.prepared?.diagnostics.length;
    return isQuiet && this.hasRunToEnd && !this.hasReadRows && !this.job.needsClosing?.();
  }

  serves(definition: Definition, options: Options): boolean {
    const given = Object.entries({ ...options, ...OWN_OPTIONS });
    return (
      given.length === Object.keys(this.options).length &&
      given.every(([name, value]) => value === Reflect.get(this.options, name)) &&
      isSameData(definition, this.definition)
    );
  }

  async reportFor(part: CurrentPart, style: Style): Promise<Report> {
    this.part = part;
    this.hasRunToEnd = false;
    for (const diagnostic of this.prepared?.diagnostics ?? []) this.passOn(diagnostic);
    this.prepared ??= {
      report: await style.prepare(this.definition, this.input, this.job),
      diagnostics: [...this.job.diagnostics],
    };
    const { report } = this.prepared;
    return { head: report.head, run: (input) => this.run(report, input) };
  }

  close(): Promise<void> {
    return this.job.close();
  }

  private async *run(report: Report, input: ReportInput) {
    // A style that has read its rows knows them again by the input that it was prepared with.
    yield* report.run(this.hasReadRows && input === this.part.input ? this.input : input);
    this.hasRunToEnd = true;
  }

  private passOn({ severity, ...problem }: Diagnostic): void {
    if (severity === 'note') this.part.job.note(problem);
    else this.part.job.warn(problem);
  }
}
