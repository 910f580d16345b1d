import type { Explanation } from '@dw2doc/core';
import { COMMAND } from './command.js';

const TOPICS: Readonly<Record<string, readonly Explanation[]>> = {
  'The command and its options': COMMAND,
};

export const EXPLANATIONS: readonly Explanation[] = Object.entries(TOPICS).flatMap(
  ([topic, entries]) => entries.map((entry) => ({ ...entry, topic })),
);
