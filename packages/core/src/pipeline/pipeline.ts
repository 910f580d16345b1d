import { type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import type { Layout } from '../layout/layout.js';
import type { Options } from '../plugin/options.js';
import type { Job, Output, Parts, Plugin, Writer } from '../plugin/contract.js';
import { createRegistry, type Registry } from '../registry/registry.js';
import { checkCoreOptions } from './check-options.js';
import { checkProtection } from './check-protection.js';
import { chooseWriter } from './choose-writer.js';
import { jobsForParts, type StartJob } from './divide.js';
import { cleanUp, paced, pacedLayout } from './pacing.js';
import { type Input, layOut, readDefinition } from './stages.js';
import { type RunningJob, startJob } from './start-job.js';
import { checkAllowedCodes, refuseWarnings } from './strict.js';
import { warnOfIgnoredOptions, warnOfUnknownOptions } from './unused-options.js';

export interface Pipeline {
  readonly plugins: readonly Plugin[];
  readonly parts: Parts;
  /** A pipeline with these plugins too; this one is unchanged. */
  with(...plugins: Plugin[]): Pipeline;
  /** Starts a job for running the stages by hand. Close it afterwards. */
  startJob(options?: Options): RunningJob;
  /** Converts one report from input to document. Nothing is read until the result is iterated. */
  stream(input: Input, options?: Options): Conversion;
  /** Converts several reports into one document. Each may have options of its own. */
  streamAll(reports: readonly { input: Input; options?: Options }[], options?: Options): Conversion;
}

/** A document on its way. Iterate it once; a fault is thrown from there as a Failure. */
export interface Conversion extends AsyncIterable<Uint8Array> {
  readonly format: string;
  readonly mediaType: string;
  /** The list is complete once the last chunk has come. */
  readonly diagnostics: readonly Diagnostic[];
}

export function createPipeline(plugins: readonly Plugin[]): Pipeline {
  return pipelineOf(createRegistry(plugins));
}

/** The last stage: writes a Layout in the format that the job's options choose. */
export async function* write(layout: Layout, job: Job): AsyncGenerator<Uint8Array> {
  const { signal } = job.options;
  const writer = chooseWriter(job.parts.writers, job.options);
  checkProtection(layout, writer, job);
  yield* asBytes(writer.write(pacedLayout(layout, job), job), writer, signal);
}

/** Gathers a document in memory. */
export async function collect(chunks: AsyncIterable<Uint8Array>): Promise<Uint8Array> {
  const all: Uint8Array[] = [];
  for await (const chunk of chunks) all.push(chunk);
  const bytes = new Uint8Array(all.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of all) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function pipelineOf(registry: Registry): Pipeline {
  const { plugins, parts } = registry;
  const start = (options: Options, subject?: () => string | undefined) => {
    checkCoreOptions(options);
    const records = parts.writers.length > 0 && needsRecords(parts, options);
    return startJob(parts, records ? { ...options, records } : options, subject);
  };
  const streamAll: Pipeline['streamAll'] = (reports, options = {}) => {
    checkCoreOptions(options);
    const writer = chooseWriter(parts.writers, options);
    const runs = reports.map(({ input, options: own }) => {
      const run: ReportRun = { input, job: start({ ...options, ...own }, () => run.file) };
      return run;
    });
    return {
      format: writer.format,
      mediaType: writer.mediaType,
      get diagnostics() {
        return runs.flatMap(({ job }) => job.diagnostics);
      },
      [Symbol.asyncIterator]: () => convert(runs, writer, options, start, registry),
    };
  };
  return {
    plugins,
    parts,
    with: (...more) => pipelineOf(registry.extend(more)),
    startJob: (options = {}) => start(options),
    stream: (input, options) => streamAll([{ input }], options),
    streamAll,
  };
}

function needsRecords(parts: Parts, options: Options): boolean {
  return chooseWriter(parts.writers, options).needsRecords?.(options) ?? false;
}

interface ReportRun {
  readonly input: Input;
  readonly job: RunningJob;
  /** The definition's file, which is known once it has been read. */
  file?: string;
}

async function* convert(
  runs: readonly ReportRun[],
  writer: Writer,
  options: Options,
  start: StartJob,
  registry: Registry,
) {
  const { signal } = options;
  async function* reports() {
    for (const run of runs) {
      const { input, job } = run;
      signal?.throwIfAborted();
      const definition = await readDefinition(input, job);
      run.file = definition.file;
      warnOfUnknownOptions(job, registry.plugins);
      warnOfIgnoredOptions(writer, job);
      for await (const part of jobsForParts(definition, job, writer, start)) {
        const layout = await layOut(definition, part);
        checkProtection(layout, writer, part);
        yield { layout: pacedLayout(layout, part), job: part };
      }
    }
  }
  try {
    await checkAllowedCodes(options, registry);
    const isOne = runs.length === 1 && !(writer.divide && writer.writeAll);
    const output = isOne ? writeOne(reports(), writer) : writeAll(reports(), writer);
    yield* asBytes(output, writer, signal);
    const diagnostics = runs.flatMap(({ job }) => job.diagnostics);
    refuseWarnings(diagnostics, options);
  } catch (error) {
    // On its way out, the abort may have been taken for the fault of a plugin.
    throw signal?.aborted ? signal.reason : error;
  } finally {
    await cleanUp(closeAll(runs), signal);
  }
}

async function closeAll(runs: readonly ReportRun[]): Promise<void> {
  for (const { job } of runs) await job.close();
}

type Reports = AsyncIterable<{ layout: Layout; job: Job }>;

async function* writeOne(reports: Reports, writer: Writer): Output {
  for await (const { layout, job } of reports) yield* writer.write(layout, job);
}

function writeAll(reports: Reports, writer: Writer): Output {
  if (writer.writeAll) return writer.writeAll(reports);
  throw failure({
    code: 'invalid-option',
    message: `One ${writer.format} file cannot hold several reports.`,
    remedy: 'Write them into a folder, as with --output out/.',
  });
}

async function* asBytes(output: Output, { format }: Writer, signal: AbortSignal | undefined) {
  const encoder = new TextEncoder();
  for await (const chunk of paced(output, signal)) {
    if (typeof chunk === 'string') yield encoder.encode(chunk);
    else if (ArrayBuffer.isView(chunk)) yield chunk;
    else throw notBytes(format);
  }
}

function notBytes(format: string) {
  return failure({
    code: 'plugin-failed',
    message: `The ${format} writer gave a chunk that is neither text nor a Uint8Array.`,
    remedy: "Tell the plugin's author.",
  });
}
