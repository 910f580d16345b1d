import { failure, type Failure, type Problem, type Scope, type Value } from '@dw2doc/core';
import type { Environment } from '../contract.js';
import type { Builtin, Evaluate, Runtime } from '../functions/builtin.js';
import { locate, type ExpressionSource } from '../syntax/source.js';
import type { Node } from '../syntax/tree.js';
import type { TextOrder } from '../values/collation.js';
import type { Names } from './names.js';
import type { Prefetcher } from './prefetch.js';
import { NO_ROW, type Term } from './term.js';

/** What all the expressions of one DataWindow share. */
export interface Unit {
  readonly environment: Environment;
  readonly names: Names;
  readonly profileFunctions: ReadonlyMap<string, Builtin>;
  readonly pageTerms: Term[];
  /** The totals that `Compiler.follow` feeds. */
  readonly followers: ((scope: Scope) => void)[];
  /** The unknown functions that have been reported. */
  readonly missingFunctions: Set<string>;
  readonly prefetcher: Prefetcher;
  compileNode(node: Node, site: Site): Term;
  /** Compiles the computed field that is named at offset `at` of the site's source. */
  compileField(name: string, text: string, site: Site, at: number): Term;
}

/** The context of one expression: its source for messages, and the faults that it has reported. */
export class Site implements Runtime {
  readonly locale;
  private faults: 'unseen' | 'reported' | 'expected' | 'met' = 'unseen';

  constructor(
    readonly unit: Unit,
    readonly source: ExpressionSource,
    readonly textOrder: TextOrder,
  ) {
    this.locale = unit.environment.locale;
  }

  compile(node: Node): Term {
    return this.unit.compileNode(node, this);
  }

  refuse(at: number, problem: Problem): Failure {
    return failure(locate(this.source, at, problem));
  }

  warn(at: number, problem: Problem): void {
    this.unit.environment.warn(locate(this.source, at, problem));
  }

  fault(reason: string): null {
    if (this.faults === 'expected') this.faults = 'met';
    if (this.faults !== 'unseen' || this.unit.prefetcher.isDryRun) return null;
    this.faults = 'reported';
    this.warn(0, {
      code: 'expression-fault',
      message: `The expression gives null for some rows, because ${reason}.`,
      remedy: 'Check the data, or test for that case with If().',
    });
    return null;
  }

  /** Evaluates ahead of time. A fault gives undefined and no warning: its branch may never run. */
  attempt(evaluate: Evaluate): Value | undefined {
    const before = this.faults;
    this.faults = 'expected';
    const value = evaluate(NO_ROW);
    const succeeded = this.faults === 'expected';
    this.faults = before;
    return succeeded ? value : undefined;
  }
}
