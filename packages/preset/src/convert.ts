import {
  collect,
  type Conversion,
  createPipeline,
  type Diagnostic,
  type Input,
  type Options,
  type Pipeline,
  type Plugin,
} from '@dw2doc/core';
import { dataPlugin } from '@dw2doc/data';
import { layoutPlugin } from '@dw2doc/layout';
import { parserPlugin } from '@dw2doc/parser';
import { powerscriptPlugin } from '@dw2doc/powerscript';
import { sqlPlugin } from '@dw2doc/source-sql';
import { docxPlugin } from '@dw2doc/writer-docx';
import { htmlPlugin } from '@dw2doc/writer-html';
import { pdfPlugin } from '@dw2doc/writer-pdf';
import { delimitedPlugin, xlsxPlugin } from '@dw2doc/writer-xlsx';
import { messagesPlugin } from './messages/plugin.js';
import { sheetByPlugin } from './sheet-by.js';

/** The first writer is the default. */
export const builtInPlugins: readonly Plugin[] = [
  parserPlugin,
  dataPlugin,
  sqlPlugin,
  powerscriptPlugin,
  layoutPlugin,
  xlsxPlugin,
  sheetByPlugin,
  docxPlugin,
  pdfPlugin,
  htmlPlugin,
  delimitedPlugin,
  messagesPlugin,
];

export interface ConvertOptions extends Options {
  /** Registered after the built-in ones, whose parts they may replace. */
  readonly plugins?: readonly Plugin[];
  /** One that is already made, in place of the built-in plugins. */
  readonly pipeline?: Pipeline;
}

export interface Converted {
  readonly bytes: Uint8Array;
  readonly format: string;
  readonly mediaType: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** Converts one DataWindow. Rejects with a Failure when the input is at fault. */
export async function convert(input: Input, options: ConvertOptions = {}): Promise<Converted> {
  const conversion = convertToStream(input, options);
  const bytes = await collect(conversion);
  const { format, mediaType, diagnostics } = conversion;
  return { bytes, format, mediaType, diagnostics };
}

/** As `convert`, but the document comes in chunks, and rows are read only as those are taken. */
export function convertToStream(input: Input, options: ConvertOptions = {}): Conversion {
  const { pipeline, ...rest } = withPipeline(options);
  return pipeline.stream(input, rest);
}

export function withPipeline(options: ConvertOptions): Options & { pipeline: Pipeline } {
  const { plugins = [], pipeline = createPipeline(builtInPlugins), ...rest } = options;
  return { ...rest, pipeline: plugins.length > 0 ? pipeline.with(...plugins) : pipeline };
}
