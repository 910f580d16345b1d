// What users stored must open whole in every release, so the samples in frozen/ never change.
import { readFileSync } from 'node:fs';
import { scratch, statementReport } from '@dw2doc/tooling/command';
import { describe, expect, it } from 'vitest';
import { dw2doc, ECHO_PLUGIN, jsonIn, ROWS, sheetsIn } from './support.js';

const frozen = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url));

describe('a config file of version 1', () => {
  it('means what it meant', async () => {
    const at = scratch({
      'config.json': frozen('config-1.json'),
      'd_a.srd': statementReport({ table: 'arguments=(("least", number))' }),
      'rows.csv': ROWS,
      'echo.mjs': ECHO_PLUGIN,
      'pictures/none': '',
    });
    const { status } = await dw2doc(['convert', at('d_a.srd'), '--config', at('config.json')]);
    expect(status).toBe(0);
    expect(sheetsIn(at('out/d_a.xlsx'))).toMatchObject([
      {
        name: 'Kept',
        rows: [
          ['Client', 'Amount'],
          ['Ada', 4],
          ['Ben', 2],
        ],
      },
    ]);
    expect(jsonIn(at('report.json')).documents).toHaveLength(1);
  });

  it('may have any of the other keys', async () => {
    const at = scratch({ 'config.json': frozen('config-1-other-keys.json') });
    expect(await dw2doc(['plugins', '--config', at('config.json')])).toMatchObject({
      status: 0,
      err: '',
    });
  });
});
