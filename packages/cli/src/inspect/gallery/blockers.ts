import type { Card } from './card.js';

/** One obstacle, or all the missing pictures together, with the DataWindows that it holds back. */
export interface Blocker {
  readonly code: string;
  readonly reason: string;
  readonly remedy: string;
  readonly cards: Set<Card>;
  /** What it stands for, when it gathers several. */
  readonly parts: Set<string>;
}

/** The obstacles, first those that block the most printed reports. */
export function blockersOf(cards: readonly Card[]): Blocker[] {
  const blockers = new Map<string, Blocker>();
  for (const card of cards) {
    for (const { code, reason, remedy } of card.obstacles) {
      // Pictures are usually kept together, so one remedy mends them all.
      const isPicture = code === 'missing-picture';
      const key = isPicture ? code : reason.toLowerCase();
      const blocker = blockers.get(key) ?? {
        code,
        reason: isPicture ? 'Pictures are missing.' : reason,
        remedy: isPicture ? 'Give the folders that hold them with --library.' : remedy,
        cards: new Set(),
        parts: new Set(),
      };
      blockers.set(key, blocker);
      blocker.cards.add(card);
      if (isPicture) blocker.parts.add(reason.toLowerCase());
    }
  }
  return [...blockers.values()].sort(
    (a, b) => reportsIn(b) - reportsIn(a) || b.cards.size - a.cards.size,
  );
}

export function reportsIn({ cards }: Blocker): number {
  return [...cards].filter(({ purpose }) => purpose === 'report').length;
}
