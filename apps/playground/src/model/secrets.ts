import type { Capabilities } from './capabilities.js';
import type { Setup } from './workspace.js';

/** Takes passwords out of a setup that is to be stored or sent, and records that they were set. */
export function withoutSecrets(setup: Setup, { options: declared }: Capabilities): Setup {
  const secrets = declared
    .filter(({ secret, name }) => secret && name in setup.options)
    .map(({ name }) => name);
  if (secrets.length === 0) return setup;
  const options = Object.entries(setup.options).filter(([name]) => !secrets.includes(name));
  const forgotten = [...new Set([...(setup.forgotten ?? []), ...secrets])];
  return { ...setup, options: Object.fromEntries(options), forgotten };
}
