export {
  builtInPlugins,
  convert,
  type Converted,
  type ConvertOptions,
  convertToStream,
} from './convert.js';
export { fileNames } from './batch/file-names.js';
export { reusingDefinitions, reusingFiles } from './batch/reuse.js';
