export {
  builtInPlugins,
  convert,
  type Converted,
  type ConvertOptions,
  convertToStream,
} from './convert.js';
