import { join } from 'node:path';
import { ROOT } from '@dw2doc/tooling/example-folder';
import { raisedCodes } from '@dw2doc/tooling/raised-codes';
import { describe, expect, it } from 'vitest';
import { explanations } from '../src/index.js';
import { messagesPage } from './messages-page.js';

const all = await explanations();
const raised = raisedCodes();
const entryOf = (wanted: string) => all.find(({ code }) => code === wanted);

describe('the catalog in packages/preset/src/messages/catalog', () => {
  it('explains every code that the sources raise', () => {
    const unexplained = raised.filter(({ code }) => !entryOf(code));
    expect(unexplained.map(({ code, file }) => `${code} in ${file}`)).toEqual([]);
  });

  it('has no entry for a code that nothing raises', () => {
    const codes = new Set(raised.map(({ code }) => code));
    expect(all.map(({ code }) => code).filter((code) => !codes.has(code))).toEqual([]);
  });

  it('lists every code that is raised as a warning or a note as one', () => {
    // A failure may always be caught and become a warning, so errors cannot be told from syntax.
    const wrong = raised.filter(
      ({ code, severity = 'error' }) =>
        severity !== 'error' && !entryOf(code)?.severities.some((one) => one === severity),
    );
    expect(wrong).toEqual([]);
  });

  it('has each code once', async () => {
    const { EXPLANATIONS } = await import('../src/messages/catalog/index.js');
    expect(EXPLANATIONS.map(({ code }) => code)).toEqual(all.map(({ code }) => code));
  });

  it('is what docs/messages.md says (npm run messages writes the page)', async () => {
    await expect(messagesPage(all)).toMatchFileSnapshot(join(ROOT, 'docs/messages.md'));
  });
});
