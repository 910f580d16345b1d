import {
  checkOptions,
  nearestName,
  type OptionDeclaration,
  type Options,
  type Parts,
} from '@dw2doc/core';
import { refusal } from '../refusals.js';

/** No plugin declares these, since core reads them itself. */
const CORE_OPTIONS: readonly OptionDeclaration[] = [
  { name: 'to', type: 'string', description: 'The format, when the query does not give it' },
  { name: 'name', type: 'string', description: "The report's name, or one of an uploaded library" },
  { name: 'args', type: 'pairs', description: 'Retrieval arguments' },
  { name: 'locale', type: 'string', description: 'For numbers and dates, such as de-DE' },
  { name: 'now', type: 'string', description: 'What Today() and Now() give' },
  { name: 'strict', type: 'boolean', description: 'A warning fails the conversion' },
];

/** Those that reach nothing beyond the conversion. */
export function requestOptions({ options }: Parts): OptionDeclaration[] {
  const isHarmless = ({ trusted, type }: OptionDeclaration) =>
    !trusted && type !== 'file' && type !== 'folder';
  return [...CORE_OPTIONS, ...options.filter(isHarmless)];
}

/** Only what is declared gets through, so an option that nobody thought of stays out. */
export function acceptOptions(given: Readonly<Record<string, unknown>>, parts: Parts): Options {
  const allowed = requestOptions(parts);
  const names = allowed.map(({ name }) => name);
  const entries = Object.entries(given).filter(([, value]) => value !== null);
  for (const [name] of entries) {
    if (names.includes(name)) continue;
    if (parts.options.some((option) => option.name === name)) {
      throw refusal(
        'forbidden-option',
        `A request may not set ${name}.`,
        'Set it where the server is started.',
      );
    }
    const meant = nearestName(name, names);
    const remedy = meant ? `Did you mean "${meant}"?` : '/openapi.json lists them.';
    throw refusal('invalid-option', `A request has no option "${name.slice(0, 80)}".`, remedy);
  }
  const options = Object.fromEntries(entries);
  checkOptions(options, allowed);
  return options;
}
