import { checkAllowedCodes, type Input } from '@dw2doc/core';
import { fileNames, forBatches, nameOfPart, openSplit, reusingFiles } from './batch/index.js';
import { convert, type Converted, type ConvertOptions, withPipeline } from './convert.js';

export interface ConvertedPart extends Converted {
  /** The value that its rows share, as text. */
  readonly key: string;
  /** With its extension. It is safe on any system, and no other part has it. */
  readonly fileName: string;
}

/**
 * One document for each value of the expression, in the order of the rows; `getrow()` gives one
 * for each row. Each is made when it is asked for.
 */
export async function* convertSplit(
  input: Input,
  expression: string,
  options: ConvertOptions = {},
): AsyncGenerator<ConvertedPart> {
  const { pipeline: plain, ...given } = withPipeline({ queryCache: new Map(), ...options });
  const pipeline = forBatches(plain);
  const job = pipeline.startJob(given);
  await checkAllowedCodes(given, pipeline);
  const file = typeof input === 'string' ? asFile(input, given.name) : input;
  const { name, parts, close } = await openSplit(file, expression, job).finally(() => job.close());
  const names = fileNames(parts.map((part) => nameOfPart(name, part)));
  const shared = { ...given, pipeline, files: reusingFiles(job.files) };
  try {
    for (const [index, part] of parts.entries()) {
      const converted = await convert(file, { ...shared, ...part.options });
      const all = [...job.diagnostics, ...converted.diagnostics];
      const diagnostics = [...new Map(all.map((one) => [JSON.stringify(one), one])).values()];
      yield {
        ...converted,
        diagnostics,
        key: part.key,
        fileName: `${names[index]}.${converted.format}`,
      };
    }
  } finally {
    close();
  }
}

/** Only a file's bytes are recognised when they come again. */
function asFile(source: string, name = 'report') {
  return { name, bytes: new TextEncoder().encode(`\uFEFF${source}`) };
}
