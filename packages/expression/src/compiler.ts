import { Site } from './compile/site.js';
import type { Term } from './compile/term.js';
import { CompilationUnit } from './compile/unit.js';
import type { Compiler, Environment, SortKey } from './contract.js';
import { parseExpression } from './syntax/parser.js';
import { parseSort } from './syntax/sort-items.js';
import type { ExpressionSource } from './syntax/source.js';
import { codeOrder } from './values/collation.js';

/** Makes a filter order text by character code. */
const CODE_ORDER_SUFFIX = /\\s$/i;

export function createCompiler(environment: Environment): Compiler {
  const unit = new CompilationUnit(environment);
  return {
    compile: (text, place) => unit.compileSource({ text, place }),
    compileFilter: (text, place) => compileFilter(unit, { text: text.trimEnd(), place }),
    compileSort: (text, place) => compileSort(unit, { text, place }),
    pageTerms: unit.pageTerms,
    follow(scope) {
      for (const follow of unit.followers) follow(scope);
    },
    waits: () => unit.prefetcher.isNeeded,
    prefetch: (makeRows) => unit.prefetcher.run(makeRows),
  };
}

function compileFilter(unit: CompilationUnit, { text, place }: ExpressionSource): Term {
  const source = { text: text.replace(CODE_ORDER_SUFFIX, ''), place };
  const site = new Site(unit, source, source.text === text ? unit.textOrder : codeOrder);
  const term = site.compile(parseExpression(source, unit.parserContext, true));
  if (!term.aggregated) return term;
  throw site.refuse(0, {
    code: 'aggregate-in-filter',
    message:
      'A filter cannot use an aggregate such as Sum(), which is calculated from the filtered rows.',
    remedy: 'Compare with a retrieval argument instead, or filter in the query.',
  });
}

function compileSort(unit: CompilationUnit, source: ExpressionSource): SortKey[] {
  const site = new Site(unit, source, unit.textOrder);
  return parseSort(source, unit.parserContext).map(({ node, ...order }) => ({
    ...order,
    expression: site.compile(node),
    language: unit.environment.locale.tag,
  }));
}
