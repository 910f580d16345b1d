export type * from './definition/definition.js';
export { type PropertyReader, readProperties } from './definition/properties.js';

export {
  describeProblem,
  type Diagnostic,
  type Failure,
  failure,
  isFailure,
  messageOf,
  type Place,
  type Signature,
  type Problem,
} from './diagnostics/diagnostic.js';
export {
  type Explanation,
  loadExplanations,
  type MessageCatalog,
} from './diagnostics/explanation.js';
export { LIMITS } from './diagnostics/limits.js';
export { nearestName } from './diagnostics/nearest-name.js';

export type * from './format/format.js';
export { formatColor, formatValue } from './format/format-value.js';

export type * from './layout/chart.js';
export type * from './layout/element.js';
export { type ExportSettings, type Restriction, RESTRICTIONS } from './layout/export-settings.js';
export type * from './layout/formula.js';
export * from './layout/layout.js';
export type * from './layout/rich-text.js';
export { scalarOf, textOf } from './layout/text-of.js';

export {
  checkMemory,
  declareHolding,
  heapLimit,
  heapUsed,
  type Holding,
  type MemoryEstimate,
} from './memory/check-memory.js';

export * from './paint/colors.js';
export * from './paint/paint.js';
export { pivotOf } from './paint/turning.js';
export * from './paint/units.js';

export { duplicateName } from './pipeline/first-copy.js';
export { checkOptions, flagOf } from './pipeline/check-options.js';
export { chooseWriter } from './pipeline/choose-writer.js';
export {
  collect,
  type Conversion,
  createPipeline,
  type Pipeline,
  write,
} from './pipeline/pipeline.js';
export { pause } from './pipeline/pacing.js';
export {
  allowFlags,
  checkAllowedCodes,
  refusedWarnings,
  refuseWarnings,
} from './pipeline/strict.js';
export { ignoredOptions } from './pipeline/unused-options.js';
export { type Input, layOut, mainInput, readDefinition } from './pipeline/stages.js';
export type { RunningJob } from './pipeline/start-job.js';

export type * from './plugin/control.js';
export { CORE_OPTIONS } from './plugin/core-options.js';
export type * from './plugin/expression.js';
export * from './plugin/files.js';
export { librariesOf } from './plugin/libraries.js';
export type * from './plugin/fonts.js';
export type * from './plugin/options.js';
export * from './plugin/contract.js';
export type * from './plugin/rows.js';
export type * from './plugin/spill.js';

export { checkPlugin } from './registry/check-plugin.js';

export { crc32 } from './stored/crc32.js';
export { layoutFromJson, layoutToJson } from './stored/layout-json.js';

export * from './values/calendar.js';
export * from './values/locale.js';
export * from './values/value.js';
export { isBuiltIn } from './registry/check-plugin.js';
export { numberOfDigits } from './values/number-of-digits.js';
