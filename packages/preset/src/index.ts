export {
  builtInPlugins,
  convert,
  type Converted,
  type ConvertOptions,
  convertToStream,
} from './convert.js';
export { convertSplit, type ConvertedPart } from './convert-split.js';
export { inspect } from './inspect/inspect.js';
export type { Inspection } from './inspect/inspection.js';
