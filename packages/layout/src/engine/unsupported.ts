import {
  type Definition,
  type Job,
  type Problem,
  type Properties,
  readProperties,
} from '@dw2doc/core';
import { UNSUPPORTED_RULES, type UnsupportedRule } from '../properties/unsupported-rules.js';

/** These properties would change a document, but no control honours them. */
const UNSUPPORTED: readonly UnsupportedRule[] = [
  {
    key: 'invert',
    outcome: 'The picture is shown without its colours inverted.',
    remedy: 'Invert the picture file itself.',
  },
  {
    key: 'html.valueishtml',
    outcome: 'The value is shown as plain text, and not as HTML.',
    remedy: 'Use a RichText column for formatted text.',
  },
  {
    key: 'html.linkargs',
    outcome: "The link's arguments are left off.",
    remedy: 'Build the whole address in an expression on html.link.',
  },
  ...UNSUPPORTED_RULES,
];

const OFF = /^(0|no|false|)$/i;

/** `owner` is the kind of the control or statement that has the properties, or the band's name. */
export function reportUnsupported(
  properties: Properties,
  owner: string,
  warn: (problem: Problem) => void,
): void {
  const reader = readProperties(properties);
  const inUse = [...properties.values()].filter(
    ({ value, expression }) => !OFF.test(value.trim()) || expression?.trim(),
  );
  const told = new Set<string>();
  for (const { key: wanted, usual, when, outcome, remedy } of UNSUPPORTED) {
    const property = inUse.find(
      ({ key, value, expression }) =>
        (typeof wanted === 'string' ? key === wanted : wanted.test(key)) &&
        (Boolean(expression?.trim()) || !usual?.(value.trim())) &&
        (when?.(reader, owner, key) ?? true),
    );
    if (!property || told.has(outcome)) continue;
    told.add(outcome);
    warn({
      code: 'unsupported-property',
      // Summaries show a message without its place, so it has to name the property itself.
      message: `The property ${property.key} is not applied. ${outcome}`,
      remedy:
        remedy ??
        'If the document looks right, no change is needed. To silence this, reset the property with --modify.',
      place: { ...property.at, property: property.key },
    });
  }
}

/** Reports what the DataWindow itself, its bands and its tree ask for in vain. */
export function reportUnsupportedSettings(
  { file, settings, bands, statements }: Definition,
  job: Job,
): void {
  const warn = (problem: Problem) => job.warn({ ...problem, place: { file, ...problem.place } });
  reportUnsupported(settings, 'datawindow', warn);
  for (const { name, properties } of bands) reportUnsupported(properties, name, warn);
  for (const { kind, properties } of statements)
    if (kind === 'tree') reportUnsupported(properties, kind, warn);
}
