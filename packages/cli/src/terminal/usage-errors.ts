import { existsSync } from 'node:fs';
import { type Failure, nearestName } from '@dw2doc/core';
import type { CommanderError } from 'commander';
import { wrongUsage } from './errors.js';

/** Commander's own sentences, each with ours. A value after `=` is dropped: it may be a password. */
const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^unknown option '([^=]*)(?:=.*)?'$/s, 'There is no option $1.'],
  [/^option '(?:-\w, )?(\S+) <(.*)>' argument missing$/, '$1 needs a value, as in $1 $2.'],
  [/^option '(?:-\w, )?(\S+) <.*?>' argument '(.*)' is invalid\.$/s, '$1 cannot be "$2".'],
  [
    /^missing required argument 'INPUT'$/,
    'Name the DataWindow, library, target or folder to read.',
  ],
  [/^too many arguments for '(\w+)'.*/s, 'There are more words after "$1" than it takes.'],
];

/** Refuses a first word that is not a command, and says what was probably meant. */
export function checkCommandName(args: readonly string[], commands: readonly string[]): void {
  const word = args[args[0] === 'help' ? 1 : 0];
  if (word === undefined || word.startsWith('-') || [...commands, 'help'].includes(word)) return;
  const meant = nearestName(word, [...commands, 'help', 'version']);
  const isPath = /[.\\/]/.test(word) || existsSync(word);
  if (isPath) {
    const path = /\s/.test(word) ? `"${word}"` : word;
    throw wrongUsage(
      `A command must come before ${word}.`,
      `To make a document of it, run: dw2doc convert ${path}${args.length > 1 ? ' …' : ''}`,
    );
  }
  throw wrongUsage(
    `There is no command called "${word}".`,
    meant
      ? `Did you mean "dw2doc ${meant === 'version' ? '--version' : meant}"?`
      : `The commands are ${commands.join(', ')}.`,
  );
}

/** Turns what commander refused into a message like any other, with a code and a remedy. */
export function usageFailure(error: CommanderError, command: string | undefined): Failure {
  const text = error.message.replace(/^error: /, '');
  const [, fault = text, advice] =
    /^(.*' is invalid\.) (.*)$/s.exec(text) ?? /^(.*)\n\((Did you mean .*)\)$/s.exec(text) ?? [];
  const [pattern, wording] = REWORDINGS.find(([known]) => known.test(fault)) ?? [];
  const message = pattern && wording ? fault.replace(pattern, wording) : fault;
  if (command !== undefined) {
    return wrongUsage(
      message,
      [advice ?? adviceOnDashes(fault), `See "dw2doc ${command} --help".`].join(' ').trim(),
    );
  }
  const order = 'Options come after a command, as in "dw2doc convert d_sales.srd -o sales.pdf".';
  return wrongUsage(message.replace(/\.$/, ' before a command.'), advice ?? order);
}

function adviceOnDashes(fault: string): string | undefined {
  const [, word] = /^unknown option '-([a-z][a-z-]+)/.exec(fault) ?? [];
  return word && `A flag that is a word starts with two dashes, as in --${word}.`;
}
