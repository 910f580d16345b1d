import { failure } from '@dw2doc/core';
import { printable } from '../terminal/errors.js';
import type { Terminal } from '../terminal/terminal.js';
import { counted, someOf } from '../terminal/words.js';

export type Choice =
  | { readonly action: 'overwrite' | 'refuse' }
  | { readonly action: 'append'; readonly sheet: string };

/** Asks once for all the files. Throws when the user cancels. */
export async function askAboutExisting(
  paths: readonly string[],
  canAppend: boolean,
  { stdin, stderr }: Terminal,
): Promise<Choice> {
  const { createInterface } = await import('node:readline');
  const reader = createInterface({ input: stdin, terminal: false });
  const lines = reader[Symbol.asyncIterator]();

  async function ask(question: string): Promise<string> {
    stderr.write(question);
    const { done, value } = await lines.next();
    if (done) throw cancelled();
    return value.trim();
  }

  const subject =
    paths.length === 1
      ? `${paths[0]} exists`
      : `${counted(paths.length, 'output')} exist: ${someOf(paths)}`;
  stderr.write(`${printable(subject)}.\n`);
  try {
    for (;;) {
      const question = `[o]verwrite${canAppend ? ', [a]ppend a sheet' : ''} or [c]ancel? `;
      const answer = (await ask(question)).toLowerCase();
      // An empty answer starts this word too, so a stray Enter loses nothing.
      if ('cancel'.startsWith(answer)) throw cancelled();
      if ('overwrite'.startsWith(answer)) return { action: 'overwrite' };
      if (!canAppend || !'append'.startsWith(answer)) continue;
      const sheet = await ask('Name of the new sheet: ');
      if (sheet !== '') return { action: 'append', sheet };
    }
  } finally {
    reader.close();
  }
}

function cancelled() {
  return failure({
    code: 'cancelled',
    message: 'Cancelled; nothing was written.',
    remedy: 'Choose another file with --output, or add --overwrite.',
  });
}
