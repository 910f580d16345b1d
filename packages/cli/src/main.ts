import { run } from './run.js';
import { describeError } from './terminal/errors.js';
import { flush, processTerminal } from './terminal/terminal.js';

const terminal = processTerminal();

// What a plugin throws from a timer or a callback reaches no other handler.
process.on('uncaughtException', (error) => {
  terminal.stderr.write(describeError(error));
  process.exit(1);
});

const status = await run(process.argv.slice(2), terminal);
await flush(terminal);
// An unread standard input, or a plugin's open connection, would keep the process alive.
process.exit(status);
