import { openBrowser } from '../playground/open-browser.js';
import { serveSite } from '../playground/serve-site.js';
import { copySite, findSite } from '../playground/site.js';
import type { Invocation } from '../settings/session.js';
import { EXIT } from '../terminal/errors.js';
import { whenAborted } from '../terminal/terminal.js';

export default async function playground({ settings, terminal }: Invocation) {
  const site = await findSite(import.meta.url);
  if (settings.site !== undefined) {
    copySite(site, settings.site, settings.overwrite);
    terminal.stderr.write(`Wrote the playground to ${settings.site}. Put it on any web server.\n`);
    return EXIT.done;
  }
  const server = await serveSite(site, settings.port);
  const interrupted = whenAborted(terminal.catchInterrupt());
  terminal.stderr.write(`The playground is at ${server.url} until Ctrl-C.\n`);
  openBrowser(server.url);
  await interrupted;
  server.close();
  return EXIT.done;
}
