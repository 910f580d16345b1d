import type { Explanation } from '@dw2doc/core';

export const COMMAND: readonly Explanation[] = [
  {
    code: 'strict',
    severities: ['error'],
    summary: 'There was a warning, and `--strict` was given.',
    effect: 'The document is not written.',
    remedy: 'Fix what the warnings describe, or leave out `--strict`.',
  },
];
