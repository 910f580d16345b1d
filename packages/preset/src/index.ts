// These bring the types of their options to whoever imports this package.
export type {} from '@dw2doc/data';
export type {} from '@dw2doc/layout';
export type {} from '@dw2doc/parser';
export type {} from '@dw2doc/powerscript';
export type {} from '@dw2doc/source-sql';
export type {} from '@dw2doc/writer-html';
export type {} from '@dw2doc/writer-pdf';
export type {} from '@dw2doc/writer-xlsx';

export {
  builtInPlugins,
  convert,
  type Converted,
  type ConvertOptions,
  convertToStream,
} from './convert.js';
export { convertSplit, type ConvertedPart } from './convert-split.js';
export { explanations } from './explanations.js';
export { inspect } from './inspect/inspect.js';
export type { Inspection } from './inspect/inspection.js';
