import type { Definition } from '../definition/definition.js';
import type { Explanation } from '../diagnostics/explanation.js';
import type { Band, ElementValue } from '../layout/element.js';
import type { LayoutHead } from '../layout/layout.js';
import type { Parts } from '../plugin/contract.js';
import type { Part } from '../plugin/control.js';
import type { Rows } from '../plugin/rows.js';
import type { Row } from '../values/value.js';
import {
  faultInBand,
  faultInContent,
  faultInElement,
  faultInside,
  faultInTemplates,
  faultInValue,
  missingMember,
} from './faults.js';
import { contextWithArithmetic, withArithmetic } from './plain-decimals.js';
import { asPluginFailure } from './wrap-errors.js';

const DEFINITION = { name: 'string', settings: 'object', columns: 'object', controls: 'object' };
const HEAD = {
  'locale.tag': 'string',
  'page.width': 'number',
  'page.height': 'number',
  'page.margins': 'object',
};
const EXPLANATION = { code: 'string', summary: 'string', effect: 'string', remedy: 'string' };
const SEVERITIES: readonly unknown[] = ['error', 'warning', 'note'];

type Checks = {
  readonly [Kind in keyof Parts]?: (
    part: Parts[Kind][number],
    plugin: string,
  ) => Partial<Parts[Kind][number]>;
};

/** For each kind of part, the methods that take the place of its own. */
const CHECKS: Checks = {
  functions: (part, plugin) => ({
    call(...args) {
      const result = part.call(...args.map(withArithmetic));
      const isConverted =
        typeof result === 'bigint' || Object.prototype.toString.call(result) === '[object Date]';
      if (!isConverted) refuse(faultInValue(result), `the result of ${part.name}() is`, plugin);
      return result;
    },
  }),
  controls: (part, plugin) => ({
    async lower(control, context) {
      const parts = await part.lower(control, contextWithArithmetic(context));
      return parts.map((one) => checkedPart(one, `the control ${control.name}`, plugin));
    },
  }),
  styles: (part, plugin) => ({
    async prepare(...args) {
      const report = await part.prepare(...args);
      refuse(missingMember(report, { head: 'object', run: 'function' }), 'its report has', plugin);
      checkHead(report.head, plugin);
      return { ...report, run: (input) => checkedBands(report.run(input), report.head, plugin) };
    },
  }),
  transforms: (part, plugin) => ({
    async transform(...args) {
      const layout = await part.transform(...args);
      checkHead(layout, plugin);
      return { ...layout, bands: checkedBands(layout.bands, layout, plugin) };
    },
  }),
  definitionTransforms: (part, plugin) => ({
    transform: async (...args) => checkedDefinition(await part.transform(...args), plugin),
  }),
  readers: (part, plugin) => ({
    async read(...args) {
      const entries = await part.read(...args);
      if (!Array.isArray(entries)) refuse('no array of entries', 'read() gives', plugin);
      return entries.map((entry) => {
        refuse(missingMember(entry, { name: 'string', load: 'function' }), 'an entry has', plugin);
        return { ...entry, load: async () => checkedDefinition(await entry.load(), plugin) };
      });
    },
  }),
  rowSources: (part, plugin) => ({
    async open(...args) {
      const rows = await part.open(...args);
      return rows ? checkedRows(rows, plugin) : undefined;
    },
  }),
  rowReaders: (part, plugin) => ({
    read: async (...args) => checkedRows(await part.read(...args), plugin),
  }),
  messageCatalogs: (part, plugin) => ({
    async load() {
      const entries = await part.load();
      if (!Array.isArray(entries)) refuse('no array of explanations', 'load() gives', plugin);
      for (const entry of entries) {
        refuse(faultInExplanation(entry), 'an explanation has', plugin);
      }
      return entries;
    },
  }),
};

/**
 * Copies a part so that what it returns is checked. A wrong result is then the failure of its own
 * plugin, and not of the writer that trips over it or a broken document.
 */
export function checkResults(kind: keyof Parts, part: object, plugin: string): object {
  const check = CHECKS[kind] as ((part: object, plugin: string) => object) | undefined;
  return { ...part, ...check?.(part, plugin) };
}

function refuse(fault: string | undefined, subject: string, plugin: string): void {
  if (fault !== undefined) throw asPluginFailure(new TypeError(`${subject} ${fault}.`), plugin);
}

function checkedPart(part: Part, control: string, plugin: string): Part {
  refuse(missingMember(part, { element: 'function' }), `a part of ${control} has`, plugin);
  const { value, load } = part;
  let latest: unknown;
  function checkedValue(content: ElementValue, element: unknown): ElementValue {
    refuse(faultInContent(content, element), `the value of ${control} is`, plugin);
    return content ?? null;
  }
  return {
    ...part,
    element(properties) {
      const element = part.element(properties);
      refuse(faultInElement(element), `the element of ${control} has`, plugin);
      latest = element;
      return element;
    },
    value: value && ((scope, element) => checkedValue(value(scope, element), element)),
    load: load && (async (scope) => checkedValue(await load(scope), latest)),
  };
}

function checkedDefinition(definition: Definition, plugin: string): Definition {
  refuse(missingMember(definition, DEFINITION), 'its definition has', plugin);
  return definition;
}

function faultInExplanation(entry: Explanation): string | undefined {
  const missing = missingMember(entry, EXPLANATION);
  if (missing !== undefined) return missing;
  const { severities } = entry;
  const isListed = Array.isArray(severities) && severities.length > 0;
  if (isListed && severities.every((severity) => SEVERITIES.includes(severity))) return undefined;
  return 'no "severities", which is an array of "error", "warning" or "note"';
}

function checkHead(head: LayoutHead, plugin: string): void {
  const fault =
    missingMember(head, HEAD) ?? faultInside(head.page, 'page') ?? faultInTemplates(head.templates);
  refuse(fault, 'its Layout has', plugin);
}

function checkedBands(
  bands: AsyncIterable<readonly Band[]>,
  { templates }: LayoutHead,
  plugin: string,
) {
  return checkedBatches(bands, 'band', (band) => faultInBand(band, templates), plugin);
}

function checkedRows(rows: Rows, plugin: string): Rows {
  refuse(missingMember(rows, { batches: 'function' }), 'its rows have', plugin);
  return { ...rows, batches: () => checkedBatches(rows.batches(), 'row', faultInRow, plugin) };
}

function faultInRow(row: Row): string | undefined {
  if (!Array.isArray(row)) return 'no array of values, in the order of the columns';
  const fault = row.map(faultInValue).find(Boolean);
  return fault && `a value that is ${fault}`;
}

/** An error in the stream is the plugin's too, unless it is a failure from further up. */
async function* checkedBatches<Item>(
  batches: AsyncIterable<readonly Item[]> | Iterable<readonly Item[]>,
  noun: string,
  faultIn: (item: Item) => string | undefined,
  plugin: string,
): AsyncGenerator<readonly Item[]> {
  try {
    for await (const batch of batches) {
      if (!Array.isArray(batch)) refuse(`no array of ${noun}s`, 'a batch is', plugin);
      for (const item of batch) refuse(faultIn(item), `a ${noun} has`, plugin);
      yield batch;
    }
  } catch (error) {
    throw asPluginFailure(error, plugin);
  }
}
