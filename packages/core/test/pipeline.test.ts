import { collect, createPipeline, definePlugin, describeProblem, isFailure } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import { column, compute, srd } from '@dw2doc/tooling/srd';
import { describe, expect, it } from 'vitest';

const source = srd({
  columns: { n: 'long' },
  table: 'arguments=(("since", date))',
  body: [column(1), compute('twice(n)')],
});
const listWriter = (name, format = 'list') =>
  definePlugin({
    name,
    writers: [
      {
        format,
        mediaType: 'text/plain',
        async *write(layout) {
          for await (const bands of layout.bands)
            yield `${name}:${bands.map(({ values }) => values).join(';')}`;
        },
      },
    ],
  });
const twice = definePlugin({ name: 'twice', functions: [{ name: 'twice', call: (n) => n * 2 }] });
const pipeline = createPipeline([...builtInPlugins, listWriter('first')]);
const run = async (own, options = {}) =>
  new TextDecoder().decode(
    await collect(own.stream(source, { to: 'list', data: [[1], [2]], ...options })),
  );
const refusal = (promise) =>
  promise.catch((error) => (isFailure(error) ? error.diagnostic : error));

describe('a pipeline', () => {
  it('lets a later plugin replace a part, and leaves its parent unchanged', async () => {
    expect(await run(pipeline.with(twice, listWriter('second')))).toBe('second:1,2;2,4');
    expect(await run(pipeline)).toBe('first:1,;2,');
  });

  it('warns once of an unknown function, which fails a strict run', async () => {
    const diagnostics = [];
    await run(pipeline, { onDiagnostic: (diagnostic) => diagnostics.push(diagnostic) });
    expect(diagnostics.map(describeProblem)).toEqual([expect.stringMatching(/twice.*plugin/is)]);
    expect(await refusal(run(pipeline, { strict: true }))).toMatchObject({
      code: 'strict',
      message: expect.stringContaining('twice'),
    });
  });

  it('puts a problem that names no file in the report that is being converted', async () => {
    const problem = { code: 'odd', message: 'It is odd.', remedy: 'Mend it.' };
    const transform = (layout, job) => job.warn(problem) ?? layout;
    const plugin = definePlugin({ name: 'fussy', transforms: [{ name: 'fuss', transform }] });
    const input = { name: 'd_one.srd', bytes: new TextEncoder().encode(source) };
    const conversion = pipeline.with(twice, plugin).stream(input, { to: 'list', data: [] });
    await collect(conversion);
    expect(conversion.diagnostics).toMatchObject([{ code: 'odd', place: { file: 'd_one.srd' } }]);
  });

  it.each([
    [{ to: 'wp5' }, 'unknown-format'],
    [{ xThreshold: -1 }, 'invalid-option'],
    [{ locale: 'nowhere at all' }, 'invalid-option'],
    [{ now: 'tomorrow' }, 'invalid-option'],
    [{ args: { since: 'soon' } }, 'invalid-argument'],
  ])('refuses %o', async (options, code) => {
    expect(await refusal(run(pipeline, options))).toMatchObject({
      code,
      remedy: expect.any(String),
    });
  });

  it('names a plugin that throws, or wants another API', async () => {
    const transform = () => {
      throw new Error('no licence');
    };
    const broken = definePlugin({ name: 'acme', transforms: [{ name: 'stamp', transform }] });
    await expect(run(pipeline.with(broken))).rejects.toThrow('"acme" failed: no licence');
    expect(() => pipeline.with({ name: 'future', apiVersion: 99 })).toThrow(/future.*99/s);
  });

  it('reads rows only as the document is taken, and lets go of them when aborted', async () => {
    const controller = new AbortController();
    const state = { read: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield [state.read++];
      } finally {
        state.closed = true;
      }
    }
    const reading = (async () => {
      for await (const chunk of pipeline.stream(source, {
        to: 'list',
        data: endless(),
        signal: controller.signal,
      })) {
        if (chunk.length > 0) controller.abort();
      }
    })();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    expect(state.read).toBeLessThan(20_000);
    expect(state.closed).toBe(true);
  });
});
