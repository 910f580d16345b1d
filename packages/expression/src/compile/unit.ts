import { LIMITS } from '@dw2doc/core';
import type { Environment } from '../contract.js';
import { profileFunctions } from '../functions/profile.js';
import { parseExpression, type ParserContext } from '../syntax/parser.js';
import { type ExpressionSource, tooComplex } from '../syntax/source.js';
import type { Node } from '../syntax/tree.js';
import { caseAwareOrder } from '../values/compare.js';
import { compileCall } from './calls.js';
import { compileBetween, compileCase, compileMembership } from './choices.js';
import { namesOf } from './names.js';
import { compileOperation } from './operations.js';
import { Prefetcher } from './prefetch.js';
import { compileName, compileOffset, MAX_UNSHARED_SIZE } from './references.js';
import { Site, type Unit } from './site.js';
import { constantTerm, shared, type Term } from './term.js';

/** Compiles the expressions of one DataWindow, each text once. */
export class CompilationUnit implements Unit {
  readonly names;
  readonly profileFunctions;
  readonly textOrder;
  readonly parserContext: ParserContext;
  readonly pageTerms: Term[] = [];
  readonly followers: Unit['followers'] = [];
  readonly missingFunctions = new Set<string>();
  readonly prefetcher = new Prefetcher();
  private readonly compiled = new Map<string, Term>();
  /** The computed fields being compiled, outermost first. */
  private readonly openFields: string[] = [];
  private depth = 0;

  constructor(readonly environment: Environment) {
    this.names = namesOf(environment);
    this.profileFunctions = new Map(Object.entries(profileFunctions(environment.files)));
    this.textOrder = caseAwareOrder(environment.locale.tag);
    this.parserContext = {
      isDeclared: (name) => this.names.has(name),
      warn: (problem) => environment.warn(problem),
    };
  }

  /** Equal texts share one term, so a computed field has one set of totals wherever it is used. */
  compileSource(source: ExpressionSource): Term {
    let term = this.compiled.get(source.text);
    if (!term) {
      const node = parseExpression(source, this.parserContext, null);
      term = shared(new Site(this, source, this.textOrder).compile(node));
      this.compiled.set(source.text, term);
      if (term.uses.waits) this.prefetcher.expressions.add(term);
    }
    return term;
  }

  compileField(name: string, text: string, site: Site, at: number): Term {
    const { openFields } = this;
    if (openFields.includes(name)) {
      const cycle = [...openFields.slice(openFields.indexOf(name)), name].join(' → ');
      throw site.refuse(at, {
        code: 'expression-cycle',
        message: `The computed field ${name} depends on itself: ${cycle}.`,
        remedy: 'Change one of these expressions so that it does not use the next.',
      });
    }
    const file = site.source.place?.file;
    const place = { ...(file && { file }), control: name, property: 'expression' };
    openFields.push(name);
    try {
      return this.compileSource({ text, place });
    } finally {
      openFields.pop();
    }
  }

  compileNode(node: Node, site: Site): Term {
    try {
      if (++this.depth > LIMITS.expressionDepth) throw tooComplex(site.source, node.at);
      const term = translate(node, site);
      const isTooLarge = term.uses.page && term.size > MAX_UNSHARED_SIZE;
      if (term.depth > LIMITS.expressionDepth || isTooLarge) throw tooComplex(site.source, node.at);
      return term;
    } finally {
      this.depth--;
    }
  }
}

function translate(node: Node, site: Site): Term {
  switch (node.type) {
    case 'literal':
      return constantTerm(node.value);
    case 'name':
      return compileName(node, site);
    case 'offset':
      return compileOffset(node, site);
    case 'operation':
      return compileOperation(node, site);
    case 'call':
      return compileCall(node, site);
    case 'in':
      return compileMembership(node, site);
    case 'between':
      return compileBetween(node, site);
    case 'case':
      return compileCase(node, site);
  }
}
