import { existsSync } from 'node:fs';
import { failure, messageOf } from '@dw2doc/core';
import type { Invocation } from '../settings/session.js';
import { EXIT } from '../terminal/errors.js';
import { whenAborted } from '../terminal/terminal.js';

interface App {
  startPlayground(port?: number): Promise<{ url: string; close(): Promise<void> }>;
}

/** From the bundle, which a checkout has in its dist folder. */
const APP = new URL('../apps/playground/serve.js', import.meta.url);

export default async function playground({ settings, terminal }: Invocation) {
  if (!existsSync(APP)) {
    throw failure({
      code: 'no-playground',
      message: 'The playground comes with the source of dw2doc, not with the installed command.',
      remedy: 'Run "npm start -- playground" in a clone of the repository.',
    });
  }
  const app = (await import(APP.href)) as App;
  const server = await app.startPlayground(settings.port).catch((error: unknown) => {
    const message = `The playground cannot be served: ${messageOf(error)}.`;
    throw failure({ code: 'cannot-listen', message, remedy: 'Give another --port.' }, error);
  });
  const interrupted = whenAborted(terminal.catchInterrupt());
  terminal.stderr.write(`The playground is at ${server.url} until Ctrl-C.\n`);
  await interrupted;
  await server.close();
  return EXIT.done;
}
