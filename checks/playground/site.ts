// What every copy of the command must serve, however it was installed.
import { expect } from 'vitest';

export async function expectPlaygroundAt(url) {
  const page = await (await fetch(url)).text();
  const script = await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], url));
  expect(script.headers.get('content-type')).toMatch(/^text\/javascript/);
  expect(await script.text()).toContain('Open files');
  const manual = await fetch(new URL('manual/playground.html', url));
  expect(await manual.text()).toContain('The playground</h1>');
}
