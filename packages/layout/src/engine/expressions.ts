import {
  type Definition,
  isFailure,
  type Job,
  type Place,
  readProperties,
  type ReportInput,
} from '@dw2doc/core';
import {
  type Compiler,
  createCompiler,
  type Environment,
  type Expression,
} from '@dw2doc/expression';
import { controlProperties } from '../properties/control-properties.js';
import { unitsOf } from '../properties/units.js';
import { lineHeight } from '@dw2doc/text';
import { boundColumn, columnIndexOf } from './binding.js';
import { prepareDescribe } from './describe-function.js';
import { findFunctions, functionsOf } from './global-functions.js';
import { prepareLookUpDisplay } from './look-up-display.js';

/** This compiles the expressions of one definition. */
export interface Expressions {
  readonly compiler: Compiler;
  /**
   * Warns and returns undefined when the source is faulty, so that one control is lost and not the
   * report.
   */
  compile(source: string, place: Place): Expression | undefined;
  /** Runs a compile step, turning its failure into a warning that ends with `consequence`. */
  tolerate<Result>(step: () => Result, consequence: string): Result | undefined;
}

export interface ExpressionHooks extends Pick<Environment, 'crosstabCells' | 'isExpanded'> {
  /** This expression will also be compiled, although the definition does not hold it. */
  readonly extraSource?: string;
}

export async function createExpressions(
  definition: Definition,
  input: ReportInput,
  job: Job,
  { extraSource, ...hooks }: ExpressionHooks = {},
): Promise<Expressions> {
  await findFunctions(definition, job, extraSource);
  const compiler: Compiler = createCompiler({
    columns: definition.columns,
    aliases: aliasesOf(definition),
    computes: computesOf(definition),
    arguments: definition.arguments,
    functions: functionsOf(job),
    locale: job.locale,
    now: job.now,
    files: job.files,
    lookUpDisplay: await prepareLookUpDisplay(definition, job, extraSource),
    describe: prepareDescribe(
      definition,
      (source, place) => expressions.compile(source, place),
      job,
    ),
    ...measuresOf(definition),
    ...hooks,
    warn: job.warn,
  });
  const expressions: Expressions = {
    compiler,
    compile(source, place) {
      if (input.ancestors.length === 0) warnOfMissingArguments(source, definition, input, job);
      return expressions.tolerate(
        () => compiler.compile(source, place),
        'The expression is ignored.',
      );
    },
    tolerate(step, consequence) {
      try {
        return step();
      } catch (error) {
        if (!isFailure(error)) throw error;
        job.warn({ ...error.diagnostic, message: `${error.diagnostic.message} ${consequence}` });
        return undefined;
      }
    },
  };
  return expressions;
}

export function aliasesOf({ controls, columns }: Definition): Map<string, number> {
  const bound = controls.filter((control) => boundColumn(control, columns));
  return new Map(bound.map((control) => [control.name, columnIndexOf(control)]));
}

export function computesOf({ controls }: Definition): Map<string, string> {
  const computes = controls.filter(({ kind }) => kind === 'compute');
  return new Map(computes.map((c) => [c.name, c.properties.get('expression')?.value ?? '']));
}

function measuresOf(definition: Definition): Pick<Environment, 'fontHeight' | 'rowHeight'> {
  const units = unitsOf(definition);
  const detail = definition.bands.find(({ name }) => name === 'detail');
  const rowHeight = readProperties(detail?.properties ?? new Map()).number('height');
  return {
    rowHeight: () => rowHeight,
    fontHeight(name) {
      const control = definition.controls.find(
        (candidate) => candidate.name === name.toLowerCase(),
      );
      const properties = controlProperties(readProperties(control?.properties ?? new Map()), units);
      return units.fromVertical(lineHeight(properties.font()));
    },
  };
}

function warnOfMissingArguments(
  source: string,
  definition: Definition,
  input: ReportInput,
  job: Job,
): void {
  const missing = definition.arguments.filter(
    ({ name }) => !input.arguments.has(name.toLowerCase()),
  );
  if (missing.length === 0) return;
  const words = source
    .toLowerCase()
    .replace(/'[^']*'|"[^"]*"/g, ' ')
    .split(/[^\p{L}\d_$#%]+/u);
  const isColumn = (name: string) => definition.columns.some((c) => c.name.toLowerCase() === name);
  for (const { name } of missing) {
    if (!words.includes(name.toLowerCase()) || isColumn(name.toLowerCase())) continue;
    job.warn({
      code: 'missing-argument',
      message: `The retrieval argument ${name} was not given, so it is null in the report's expressions.`,
      remedy: `Give it with --arg ${name}=VALUE.`,
      place: { file: definition.file },
    });
  }
}
