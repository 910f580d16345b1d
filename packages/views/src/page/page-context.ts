import type { Formula, Locale, PageFacts, RichText, Scalar } from '@dw2doc/core';
import { evaluateOnPage } from '@dw2doc/expression';
import { ofKind, type Piece } from './placement.js';

/** What drawing an element needs to know of its page. */
export interface PageContext {
  readonly locale: Locale;
  /**
   * Gives the page numbers at a position across the page. The count is final only after the last
   * page.
   */
  factsAt(x: number): PageFacts;
  /** What each band on the page adds to the page's totals. */
  readonly terms: readonly (readonly Scalar[])[];
  readonly firstColumn: boolean;
  readonly exactPositions: boolean;
}

export function valueOnPage(formula: Formula, x: number, page: PageContext): Scalar {
  const valuesOf = (term: number) => page.terms.map((terms) => terms[term] ?? null);
  return evaluateOnPage(formula, page.factsAt(x), valuesOf, page.locale);
}

export function needsPageCount(piece: Piece): boolean {
  const rich = ofKind(piece.value, 'rich');
  if (rich && showsCount(rich)) return true;
  return mentions(piece, isPageCount);
}

function isPageCount(formula: Formula): boolean {
  return formula.op === 'page' && formula.fact === 'count';
}

export function needsPageTotals(piece: Piece): boolean {
  return mentions(piece, ({ op }) => op === 'pageTotal');
}

function mentions({ element, value }: Piece, test: (formula: Formula) => boolean): boolean {
  return holds(element.shownOnPage, test) || holds(ofKind(value, 'paged')?.formula, test);
}

function holds(formula: Formula | undefined, test: (formula: Formula) => boolean): boolean {
  if (!formula) return false;
  return test(formula) || (formula.op === 'call' && formula.args.some((arg) => holds(arg, test)));
}

function showsCount({ blocks }: RichText): boolean {
  return blocks
    .flatMap((block) =>
      block.kind === 'paragraph' ? block : block.rows.flat().flatMap((cell) => cell.paragraphs),
    )
    .some(({ runs }) => runs.some((run) => run.kind === 'text' && run.pageFact === 'count'));
}
