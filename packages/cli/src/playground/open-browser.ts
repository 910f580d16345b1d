import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  darwin: ['open'],
};

/** Opens the program that BROWSER names, or else the system's browser. `none` opens nothing. */
export function openBrowser(url: string): void {
  const { BROWSER } = process.env;
  if (BROWSER?.toLowerCase() === 'none') return;
  const [program = 'xdg-open', ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? []);
  const child = spawn(program, [...args, url], { stdio: 'ignore', detached: true });
  // The address has been printed, so a machine with no browser loses nothing.
  child.on('error', () => undefined).unref();
}
