import {
  type ArgumentDeclaration,
  type Column,
  nearestName,
  type Scalar,
  type Scope,
} from '@dw2doc/core';
import { movableScope, moveTo } from '../aggregates/range-total.js';
import { tooComplex } from '../syntax/source.js';
import type { Name, Node, Offset } from '../syntax/tree.js';
import { toNumber, toText } from '../values/convert.js';
import type { Site } from './site.js';
import { makeTerm, NO_ROW, type Term } from './term.js';
import { combineUses, using } from './uses.js';

/**
 * Limits a term that is evaluated on each use, so that chained fields cannot take exponential time.
 */
export const MAX_UNSHARED_SIZE = 100_000;

export function compileName({ name, at }: Name, site: Site): Term {
  const { names } = site.unit;
  const meaning = names.get(name);
  if (meaning?.kind === 'column') return columnTerm(meaning.index, meaning.column);
  if (meaning?.kind === 'argument') return argumentTerm(meaning.declaration, site);
  if (meaning) return fieldTerm(name, site.unit.compileField(name, meaning.text, site, at));
  const candidates = [...names.keys()].filter((known) => !known.startsWith('#'));
  const nearest = name.startsWith('#') ? undefined : nearestName(name, candidates);
  throw site.refuse(at, {
    code: 'unknown-name',
    message: `No column, computed field or retrieval argument is called "${name}".`,
    remedy: nearest
      ? `Did you mean "${nearest}"?`
      : 'Correct the name. "dw2doc inspect" lists the columns and arguments.',
  });
}

export function compileOffset(node: Offset, site: Site): Term {
  const by = site.compile(node.by);
  const offsetOf = (scope: Scope) => Math.trunc(toNumber(by.evaluate(scope)) ?? NaN);
  const list = listArgument(node.of, site);
  if (list) {
    const evaluate = (scope: Scope) => itemsOf(list, scope)[offsetOf(scope) - 1] ?? null;
    return makeTerm([by], { type: list.type, evaluate });
  }
  const term = compileName(node.of, site);
  const fixed = by.constant ? offsetOf(NO_ROW) : NaN;
  if (fixed === 0) return term;
  if (term.size > MAX_UNSHARED_SIZE) throw tooComplex(site.source, node.at);
  const inner = combineUses([term.uses, by.uses]);
  const looksBack = fixed < 0 && inner.runningTotals.length === 0;
  const moved = movableScope(NO_ROW.rows);
  return makeTerm([term, by], {
    type: term.type,
    shows: term.shows,
    uses: {
      ...inner,
      row: true,
      lookBack: looksBack ? inner.lookBack - fixed : inner.lookBack,
      allRows: inner.allRows || !looksBack,
    },
    evaluate(scope) {
      const index = scope.index + (fixed || offsetOf(scope));
      if (scope.index < 0 || !(index >= 0)) return null;
      moved.rows = scope.rows;
      return moveTo(moved, index).row ? term.evaluate(moved) : null;
    },
  });
}

/** The array argument that the node names, if it names one. */
export function listArgument(node: Node, site: Site): ArgumentDeclaration | undefined {
  const meaning = node.type === 'name' ? site.unit.names.get(node.name) : undefined;
  if (meaning?.kind !== 'argument' || !meaning.declaration.list) return undefined;
  return { ...meaning.declaration, name: meaning.declaration.name.toLowerCase() };
}

export function itemsOf({ name }: ArgumentDeclaration, scope: Scope): readonly Scalar[] {
  const given = scope.rows.arguments.get(name) ?? null;
  return isList(given) ? given : [given];
}

function columnTerm(index: number, { name, type }: Column): Term {
  return makeTerm([], {
    type,
    evaluate: (scope) => scope.row?.[index] ?? null,
    uses: using({ row: true, columns: new Set([index]) }),
    formula: { op: 'field', name: name.toLowerCase(), type },
  });
}

function fieldTerm(name: string, term: Term): Term {
  const { type, formula } = term;
  const field = { op: 'field', name, ...(type && { type }), ...(formula && { formula }) } as const;
  return makeTerm([term], { ...term, formula: field });
}

/** An array shows as its items with commas between them. */
function argumentTerm(declaration: ArgumentDeclaration, { locale }: Site): Term {
  const name = declaration.name.toLowerCase();
  const type = declaration.list ? 'string' : declaration.type;
  return makeTerm([], {
    type,
    formula: { op: 'field', name, type },
    evaluate(scope) {
      const given = scope.rows.arguments.get(name) ?? null;
      return isList(given) ? given.map((item) => toText(item ?? '', locale)).join(', ') : given;
    },
  });
}

function isList(given: Scalar | readonly Scalar[]): given is readonly Scalar[] {
  return Array.isArray(given);
}
