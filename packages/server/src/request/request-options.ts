import {
  checkOptions,
  CORE_OPTIONS,
  nearestName,
  type OptionDeclaration,
  type Options,
  type Parts,
} from '@dw2doc/core';
import { refusal } from '../refusals.js';

/** Lists the options that a request may set: those that reach nothing beyond the conversion. */
export function requestOptions({ options }: Parts): OptionDeclaration[] {
  const isHarmless = ({ trusted, type }: OptionDeclaration) =>
    !trusted && type !== 'file' && type !== 'folder';
  return [...Object.values(CORE_OPTIONS), ...options].filter(isHarmless);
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
        'Give it to "dw2doc serve" when the server is started.',
      );
    }
    const meant = nearestName(name, names);
    const remedy = meant ? `Did you mean "${meant}"?` : '/openapi.json lists the options.';
    throw refusal('invalid-option', `A request has no option "${name.slice(0, 80)}".`, remedy);
  }
  const options = Object.fromEntries(entries);
  checkOptions(options, allowed);
  return options;
}
