import {
  checkAllowedCodes,
  chooseWriter,
  collect,
  type Conversion,
  createPipeline,
  type Diagnostic,
  extensionOf,
  filesInMemory,
  ignoredOptions,
  type Input,
  isFailure,
  type Options,
  type Pipeline,
} from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { filesOnDisk, loadPlugins, openOptions, temporaryFiles } from '@dw2doc/preset/node';
import { invalidRequest, outOfMemory, refusal } from './refusals.js';
import { readFormRequest } from './request/read-form.js';
import { readJsonRequest } from './request/read-json.js';
import type { ConvertRequest } from './request/request.js';
import { acceptOptions } from './request/request-options.js';
import { choosesFunctions, scriptNotRun, scriptsIn, sentBefore } from './sent-files.js';
import { MEGABYTE, type ThreadSettings } from './settings.js';
import { withoutQueries } from './without-queries.js';

/** A request as it came. Even parsing it is left to a thread, under that thread's limits. */
export interface RawRequest {
  readonly body: Uint8Array;
  readonly contentType: string;
  readonly to?: string;
}

export interface Answer {
  /** If there is no document, the last diagnostic is the error. */
  readonly document?: { bytes: Uint8Array; name: string; format: string; mediaType: string };
  readonly diagnostics: readonly Diagnostic[];
}

export async function createRequestHandler(settings: ThreadSettings) {
  const pipeline = createPipeline([...builtInPlugins, ...(await loadPlugins(settings.plugins))]);
  const guarded = withoutQueries(pipeline);
  const defaults = openOptions(settings.options, pipeline.parts.options);
  await pipeline.startJob(defaults).close();
  await checkAllowedCodes(defaults, pipeline);
  filesOnDisk(settings.library);

  async function convert(rawRequest: RawRequest, diagnostics: Diagnostic[], signal?: AbortSignal) {
    const request = await readRequest(rawRequest);
    const asked = acceptOptions(request.options, pipeline.parts);
    const isOurs = isServersOwn(request, pipeline, settings.allowFunctions);
    const library = filesOnDisk(settings.library);
    if (!settings.allowFunctions) {
      for (const file of scriptsIn(request))
        diagnostics.push({ ...scriptNotRun(file), severity: 'warning' });
    }
    const options: Options = {
      ...defaults,
      ...(isOurs ? {} : { db: undefined }),
      ...asked,
      signal,
      to: rawRequest.to ?? asked.to,
      allow: [...(defaults.allow ?? []), ...(asked.allow ?? [])],
      // A request may add global variables, but not change those that the server was started with.
      global: { ...asked.global, ...defaults.global },
      files: sentBefore(filesInMemory(request.files), library),
      sourceFiles: settings.allowFunctions ? undefined : library,
      data: request.data,
      dataFor: request.dataFor,
      template: request.template,
      spill: temporaryFiles(),
      onDiagnostic: (diagnostic) => diagnostics.push(diagnostic),
    };
    const input = await inputOf(request, pipeline, options);
    const used = withoutIgnoredDefaults(options, asked, pipeline);
    const conversion = (isOurs ? pipeline : guarded).stream(input, used);
    const bytes = await collect(limited(conversion, settings.maxMemory));
    const { format, mediaType } = conversion;
    return { bytes, format, mediaType, name: request.report ?? asked.name ?? 'report' };
  }

  async function answer(rawRequest: RawRequest, signal?: AbortSignal): Promise<Answer> {
    const diagnostics: Diagnostic[] = [];
    try {
      return { document: await convert(rawRequest, diagnostics, signal), diagnostics };
    } catch (error) {
      if (!isFailure(error)) throw error;
      // The thread's heap is set by --max-memory, so the usual remedy would not help.
      const isOutOfMemory = error.diagnostic.code === 'memory-limit';
      const { remedy } = (isOutOfMemory ? outOfMemory(settings.maxMemory) : error).diagnostic;
      return { diagnostics: [...diagnostics, { ...error.diagnostic, remedy }] };
    }
  }
  return { parts: pipeline.parts, answer };
}

/** The server's defaults serve every format, so only a request's own options are worth a warning. */
function withoutIgnoredDefaults(options: Options, asked: Options, { parts }: Pipeline): Options {
  const ignored = ignoredOptions(chooseWriter(parts.writers, options), parts.options, options);
  const isKept = ([name]: [string, unknown]) => name in asked || !ignored.includes(name);
  return Object.fromEntries(Object.entries(options).filter(isKept));
}

async function readRequest({ body, contentType }: RawRequest): Promise<ConvertRequest> {
  const bytes = Buffer.from(body.buffer, body.byteOffset, body.length);
  const isForm = /^\s*multipart\//i.test(contentType);
  return isForm ? readFormRequest(bytes, contentType) : readJsonRequest(bytes);
}

/** Whether every definition is as it stands on the server. Only then may its SQL run. */
function isServersOwn(
  request: ConvertRequest,
  { parts }: Pipeline,
  allowFunctions: boolean,
): boolean {
  const { definition, files, options } = request;
  // A function may build its SQL from its arguments, so only the server's reports may call one.
  if (choosesFunctions(request, parts) || (allowFunctions && scriptsIn(request).length > 0))
    return false;
  const extensions = parts.readers.flatMap((reader) => reader.extensions);
  const bringsChild = files.some(({ name }) => extensions.includes(extensionOf(name.trim())));
  return definition === undefined && !bringsChild && !options.modify;
}

async function inputOf(
  request: ConvertRequest,
  pipeline: Pipeline,
  options: Options,
): Promise<Input> {
  const { definition, report } = request;
  if (definition !== undefined && report === undefined) return definition;
  if (definition !== undefined || report === undefined) {
    const remedy =
      'Send the text of Describe("DataWindow.Syntax"), or the name of a report on the server.';
    throw invalidRequest('A request needs either "definition" or "report".', remedy);
  }
  const job = pipeline.startJob(options);
  const name = report.replace(/\.(srd|psr)$/i, '');
  const found = /[\\/]/.test(name) ? undefined : await job.findDefinition(name).finally(job.close);
  if (found) return found;
  const message = `The server has no report called "${report.slice(0, 80)}".`;
  throw refusal(
    'unknown-report',
    message,
    "Give a bare name from the server's --library, or send the definition.",
  );
}

/** A document's bytes lie outside the heap, where the thread's own limit does not count them. */
async function* limited(conversion: Conversion, megabytes: number): AsyncGenerator<Uint8Array> {
  let length = 0;
  for await (const chunk of conversion) {
    length += chunk.length;
    if (length > megabytes * MEGABYTE) throw outOfMemory(megabytes);
    yield chunk;
  }
}
