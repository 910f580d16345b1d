import { nearestName } from '../diagnostics/nearest-name.js';
import type { Job, Plugin, Writer } from '../plugin/contract.js';
import { CORE_OPTIONS } from '../plugin/core-options.js';
import type { OptionDeclaration, Options } from '../plugin/options.js';
import { isBuiltIn } from '../registry/check-plugin.js';
import { flagOf } from './check-options.js';

/** Core's options that only a program can give, so that nothing declares them. */
const PROGRAM_OPTIONS = [
  'files',
  'sourceFiles',
  'data',
  'dataFor',
  'spill',
  'appendTo',
  'records',
  'signal',
  'onDiagnostic',
  'onProgress',
  'onPlaceholder',
] satisfies (keyof Options)[];

/** The options of built-in plugins that only a program can give. */
const PLUGIN_PROGRAM_OPTIONS = ['dbQuery', 'dbDialect', 'queryCache', 'spilledRows'];

/** What other libraries call some of our options. */
const USUAL_GUESSES = new Map([
  ['format', 'to'],
  ['rows', 'data'],
  ['arguments', 'args'],
]);

/** Names the options that are given, and that this writer would do nothing with. @internal */
export function ignoredOptions(
  writer: Writer,
  declarations: readonly OptionDeclaration[],
  options: Options,
): string[] {
  const honoured = writer.honours?.(options);
  if (!honoured) return [];
  const asksForSomething = ({ name, type, default: usual }: OptionDeclaration) => {
    const value: unknown = Reflect.get(options, name);
    return value !== undefined && value !== (usual ?? (type === 'boolean' ? false : undefined));
  };
  return declarations
    .filter((option) => option.forWriters && !honoured.includes(option.name))
    .filter(asksForSomething)
    .map(({ name }) => name);
}

export function warnOfIgnoredOptions(writer: Writer, job: Job): void {
  for (const name of ignoredOptions(writer, job.parts.options, job.options)) {
    const honours = (other: Writer) => other.honours?.({}).includes(name);
    const formats = job.parts.writers.filter(honours).map(({ format }) => format);
    const dependsOnOthers = formats.length === 0 || formats.includes(writer.format);
    job.warn({
      code: 'ignored-option',
      message: `The option ${name} (${flagOf(name)}) has no effect on this ${writer.format} document.`,
      remedy: dependsOnOthers
        ? 'Leave it out, or check which other options it goes with.'
        : `Leave it out. It applies to ${formats.join(', ')}.`,
    });
  }
}

/** A plugin may read an option without declaring it, so then only a near miss is a warning. */
export function warnOfUnknownOptions(job: Job, plugins: readonly Plugin[]): void {
  const declared = job.parts.options.map(({ name }) => name);
  const known = [
    ...Object.keys(CORE_OPTIONS),
    ...PROGRAM_OPTIONS,
    ...PLUGIN_PROGRAM_OPTIONS,
    ...declared,
  ];
  for (const [name, value] of Object.entries(job.options)) {
    if (value === undefined || known.includes(name)) continue;
    const isSurelyUnused = plugins.every((plugin) => isBuiltIn(plugin.name));
    const typo = nearestName(name, known, name.length > 5 ? 2 : 1);
    if (!isSurelyUnused && typo === undefined) continue;
    const meant = USUAL_GUESSES.get(name) ?? typo ?? nearestName(name, known);
    job.warn({
      code: 'unknown-option',
      message: `There is no option called "${name}".`,
      remedy: meant
        ? `Did you mean "${meant}"?`
        : 'The options are the flags in camel case, such as sheetName for --sheet-name.',
    });
  }
}
