import type { ArgumentDeclaration } from '@dw2doc/core';
import type { Between, Case, CaseTest, Membership } from '../syntax/tree.js';
import { areEqual } from '../values/compare.js';
import { apply, applyToAll } from './apply.js';
import { itemsOf, listArgument } from './references.js';
import type { Site } from './site.js';
import { constantTerm, makeTerm, shared, type Term } from './term.js';

export function compileMembership({ negated, items, ...node }: Membership, site: Site): Term {
  const subject = shared(site.compile(node.subject));
  const tests = items.map((item) => {
    const list = listArgument(item, site);
    if (list) return listTest(subject, list, negated);
    return apply(negated ? '<>' : '=', [subject, site.compile(item)], site);
  });
  return applyToAll(negated ? 'and' : 'or', tests, site);
}

export function compileBetween({ negated, low, high, ...node }: Between, site: Site): Term {
  const subject = shared(site.compile(node.subject));
  const atLow = apply(negated ? '<' : '>=', [subject, site.compile(low)], site);
  const atHigh = apply(negated ? '>' : '<=', [subject, site.compile(high)], site);
  return apply(negated ? 'or' : 'and', [atLow, atHigh], site);
}

export function compileCase(node: Case, site: Site): Term {
  const subject = shared(site.compile(node.subject));
  const compileTest = (test: CaseTest) => {
    const parts = test.map(({ operator, operand }) =>
      apply(operator, [subject, site.compile(operand)], site),
    );
    return applyToAll('and', parts, site);
  };
  const branches = node.whens.map(({ tests, result }) => ({
    test: applyToAll('or', tests.map(compileTest), site),
    result: site.compile(result),
  }));
  const otherwise = node.otherwise ? site.compile(node.otherwise) : constantTerm(null);
  return branches.reduceRight(
    (rest, { test, result }) => apply('if', [test, result, rest], site),
    otherwise,
  );
}

function listTest(subject: Term, list: ArgumentDeclaration, negated: boolean): Term {
  return makeTerm([subject], {
    type: 'boolean',
    evaluate(scope) {
      const value = subject.evaluate(scope);
      if (value === null) return false;
      return (
        itemsOf(list, scope).some((item) => item !== null && areEqual(item, value)) !== negated
      );
    },
  });
}
