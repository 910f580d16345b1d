import { CommanderError } from 'commander';
import { COMMANDS } from './command-list.js';
import { createProgram } from './program.js';
import { loadToolkit, openSession } from './settings/session.js';
import { describeError, EXIT, exitStatusOf } from './terminal/errors.js';
import type { Terminal } from './terminal/terminal.js';
import { checkCommandName, usageFailure } from './terminal/usage-errors.js';

/** Commander throws these once it has shown the help or the version. */
const ALREADY_SHOWN = /^commander\.(help|helpDisplayed|version)$/;

/** Runs one command line to its end, and gives the exit status. */
export async function run(args: readonly string[], terminal: Terminal): Promise<number> {
  const command = COMMANDS.find(({ name }) => name === args[args[0] === 'help' ? 1 : 0]);
  try {
    let status: number = EXIT.done;
    const names = COMMANDS.map(({ name }) => name);
    checkCommandName(args, names);
    const session = await openSession(args, terminal, command?.options).catch(async (error) => {
      if (!command?.survivesBadSetUp) throw error;
      terminal.stderr.write(describeError(error));
      return { ...(await loadToolkit([], command.options)), terminal };
    });
    const program = createProgram(session, (outcome) => (status = outcome));
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    const isCommanders = error instanceof CommanderError;
    if (isCommanders && ALREADY_SHOWN.test(error.code)) {
      return error.exitCode === 0 ? EXIT.done : EXIT.usage;
    }
    const fault = isCommanders ? usageFailure(error, command?.name) : error;
    terminal.stderr.write(describeError(fault));
    return exitStatusOf(fault);
  }
}
