import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatValue, fromIsoText, isFailure, resolveLocale } from '@dw2doc/core';
import { createCompiler, parseEditMask, parseFormat } from '@dw2doc/expression';
import { hasCorpus, readCorpus, shared } from '@dw2doc/tooling/corpus';
import { beforeAll, describe, expect, it } from 'vitest';

const locale = resolveLocale();
const now = fromIsoText('2024-03-09 14:05:06');
const SAMPLES = {
  string: '1234567890',
  number: 1234.5,
  decimal: { kind: 'decimal', digits: '1234.50' },
  date: fromIsoText('2024-03-09'),
  time: fromIsoText('14:05:06'),
  datetime: now,
  binary: null,
};

/** Each of these names is declared nowhere in its definition. */
const UNDECLARED = {
  'pfc/d_project_analyzer_summary.srd': ['#4444'],
  'vendor-tests/d_crosstab_dw_expression.srd': ['sum_salary', 'sum_salary'],
  'vendor-tests/d_f158a13_dwprop06.srd': ['as_id'],
  'vendor-tests/d_f158a13_dwprop06_ui.srd': ['as_id'],
  'vendor-tests/d_f158a29_dwprop01_ui.srd': ['as_id', 'ad_date', 'an_num'],
  'vendor-tests/d_f158a32_dwothers01_ui.srd': ['as_id', 'ad_date', 'an_num'],
};

/** The applications' own functions. Any other that is unknown would be a missing built-in. */
const APPLICATION_FUNCTION = /^(f_|fn_|gf_|misth_|trn\(|gettheme\()/i;

const read = (path) => readFileSync(path, 'utf8');
const valueOf = ({ properties }, key) => properties.get(key)?.value;
const columnOf = (control) => Number(valueOf(control, 'id')) - 1;

function compilerFor(definition, warnings = []) {
  const named = (kind, meaning) => {
    const controls = definition.controls.filter((control) => control.kind === kind);
    return new Map(controls.map((control) => [control.name, meaning(control)]));
  };
  return createCompiler({
    columns: definition.columns,
    arguments: definition.arguments,
    aliases: named('column', columnOf),
    computes: named('compute', (control) => valueOf(control, 'expression')),
    locale,
    now,
    warn: (problem) => warnings.push(problem),
  });
}

/** Each as the compiler's method and the text. */
function sourcesOf({ controls, bands, statements, columns, groups, settings, table }) {
  const owners = [...controls, ...bands, ...statements, { properties: settings }];
  const values = (list, ...keys) => list.flatMap((item) => keys.map((key) => valueOf(item, key)));
  const nested = controls.flatMap(
    ({ properties }) => properties.get('nest_arguments')?.items ?? [],
  );
  const graphs = controls.filter(({ kind }) => kind === 'graph');
  const byMethod = {
    compile: [
      ...owners.flatMap(({ properties }) => [...properties.values()].map((p) => p.expression)),
      ...values(controls, 'expression'),
      ...values(columns, 'validation', 'validationmsg'),
      ...groups.flatMap(({ by }) => by),
      ...nested.map((item) => (item.items?.[0] ?? item).value),
    ],
    compileFilter: [table.get('filter')?.value],
    // A graph's lists have commas between their expressions, as a sort has.
    compileSort: [
      table.get('sort')?.value,
      ...values(groups, 'sort'),
      ...values(graphs, 'category', 'series', 'values'),
    ],
  };
  return Object.entries(byMethod).flatMap(([method, texts]) =>
    texts.filter(Boolean).map((text) => ({ method, text })),
  );
}

function sampleScope({ columns }) {
  const row = columns.map(({ type }) => SAMPLES[type]);
  const range = () => ({ start: 0, end: 1 });
  return { rows: { count: 1, arguments: new Map(), at: (at) => [row][at], range }, index: 0, row };
}

function typeOfControl(control, definition, compiler) {
  if (control.kind === 'column') return definition.columns[columnOf(control)]?.type;
  if (control.kind !== 'compute' || definition.file in UNDECLARED) return undefined;
  return compiler.compile(valueOf(control, 'expression')).type;
}

describe.skipIf(!hasCorpus)('real definitions', () => {
  let definitions;
  beforeAll(async () => void (definitions = await readCorpus()));

  it('have expressions, filters and sorts that run, but for those with undeclared names', () => {
    const refused = {};
    const warnings = [];
    let count = 0;
    for (const definition of definitions) {
      const compiler = compilerFor(definition, warnings);
      for (const { method, text } of sourcesOf(definition)) {
        count++;
        try {
          for (const compiled of [compiler[method](text)].flat()) {
            (compiled.expression ?? compiled).evaluate(sampleScope(definition));
          }
        } catch (error) {
          if (!isFailure(error)) throw error;
          const reason = /is called "(.*)"/.exec(error.message)?.[1] ?? error.message;
          (refused[definition.file] ??= []).push(reason);
        }
      }
    }
    expect(count).toBeGreaterThan(3000);
    expect(refused).toEqual(UNDECLARED);
    const unknown = warnings.filter(({ code }) => code === 'unknown-function');
    expect(unknown.filter(({ message }) => !APPLICATION_FUNCTION.test(message))).toEqual([]);
  });

  it('have formats and masks that are all read, and show something of a value', () => {
    const ignored = new Set();
    const hiding = new Set();
    const parsers = Object.entries({ format: parseFormat, 'editmask.mask': parseEditMask });
    for (const definition of definitions) {
      const compiler = compilerFor(definition);
      for (const control of definition.controls) {
        const type = typeOfControl(control, definition, compiler);
        for (const [key, parse] of type ? parsers : []) {
          const mask = valueOf(control, key);
          if (!mask || /^\[general\]$/i.test(mask)) continue;
          const format = parse(mask, type, locale);
          if (!format) ignored.add(`${type} ${mask}`);
          else if (!/\d/.test(formatValue(SAMPLES[type], format, locale))) hiding.add(mask);
        }
      }
    }
    // The first has no place for a character, and the others are meant to hide a password.
    expect([...ignored]).toEqual(['string 0-00-0']);
    expect([...hiding].sort()).toEqual(["'*****';'*****'", '*********']);
  });
});

describe.skipIf(!hasCorpus)('the reference', () => {
  it('has the vectors that the tests have', () => {
    const ours = new URL('../packages/expression/test/vectors.json', import.meta.url);
    expect(read(ours)).toBe(read(join(shared, 'reference/vectors.json')));
  });

  it('lists no function that is unknown, or missing from the manual', () => {
    const [, table] = read(join(shared, 'reference/expressions.md')).split(/^## [89]\./m);
    const names = Array.from(table.matchAll(/^\| `(\w+)\(/gm), ([, name]) => name);
    expect(names.length).toBeGreaterThan(120);
    const warnings = [];
    const compiler = compilerFor({ columns: [], controls: [] }, warnings);
    for (const name of names) {
      // Only a built-in function minds how many arguments it is given.
      expect(() => compiler.compile(`${name}(1, 2, 3, 4, 5)`), name).toThrow();
    }
    expect(warnings).toEqual([]);
    const manual = read(new URL('../docs/expressions.md', import.meta.url));
    expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([]);
  });
});
