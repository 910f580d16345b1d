// Tells the caller of each tag in a template, and warns of those that nothing fills.
import { type Job, nearestName } from '@dw2doc/core';
import {
  type BoundField,
  fieldNamed,
  GROUPS,
  type Meaning,
  ROWS,
  sectionNamed,
  type TemplateReport,
} from './report.js';

export interface TagUse {
  readonly sign: string;
  readonly name: string;
  /** How the template has it, if that is not in braces. */
  readonly written?: string;
  /** Such as `Sheet1!B4` or `paragraph 12`. */
  readonly where: string;
  /** Which record it shows, such as `for each row`. */
  readonly when?: string;
}

export interface Survey {
  /** How many tags there were. */
  readonly count: number;
  add(use: TagUse, report: TemplateReport): void;
  /** Lists something other than a tag, such as a marker. */
  list(placeholder: string, where: string, filledBy?: string): void;
  warn(code: string, where: string, message: string, remedy: string): void;
}

const ORIGINS = { column: 'column', computed: 'computed field', argument: 'argument' };
const LISTING = '"dw2doc inspect" lists the names that a template can use.';

export function createSurvey(file: string, job: Job): Survey {
  let count = 0;
  const survey: Survey = {
    get count() {
      return count;
    },
    add(use, report) {
      const { sign, name, where, written = `{${sign}${name}}` } = use;
      if (sign === '/') return;
      const filledBy = sign
        ? describeSection(sectionNamed(name, report), sign)
        : describeField(fieldNamed(name, report), use.when);
      survey.list(written, where, filledBy);
      if (filledBy) return;
      const outcome = sign
        ? 'Its content is shown once.'
        : 'It stays in the document as it was typed.';
      const message = `${written} names no column, computed field or argument. ${outcome}`;
      survey.warn('unknown-placeholder', where, message, remedyFor(use, report));
    },
    list(placeholder, where, filledBy) {
      count++;
      job.options.onPlaceholder?.({ placeholder, where, filledBy });
    },
    warn(code, where, message, remedy) {
      job.warn({ code, message: `In ${where}, ${message}`, remedy, place: { file } });
    },
  };
  return survey;
}

function describeField(field: BoundField | undefined, when?: string): string | undefined {
  if (!field) return undefined;
  const owner = field.report.frame ? ` of ${field.report.name}` : '';
  const varies = when && field.origin !== 'argument';
  return `the ${ORIGINS[field.origin]} ${field.name}${owner}${varies ? `, ${when}` : ''}`;
}

function describeSection(meaning: Meaning | undefined, sign: string): string | undefined {
  if (!meaning) return undefined;
  if (meaning.kind === 'field') {
    return `its content, if ${describeField(meaning.field)} has ${sign === '^' ? 'no' : 'a'} value`;
  }
  const owner = meaning.kind === 'nested' ? meaning.report.name : 'the report';
  if (sign === '^') return `its content, if ${owner} has no rows`;
  return meaning.kind === 'groups' ? 'its content, for each group' : `the rows of ${owner}`;
}

function remedyFor({ sign, name, written }: TagUse, report: TemplateReport): string {
  const nested = [...report.names].flatMap(([key, meaning]) =>
    meaning.kind === 'nested' ? [{ key, names: meaning.report.names }] : [],
  );
  const lower = name.toLowerCase();
  const owner = nested.find(({ key, names }) => key === lower || names.has(lower))?.key;
  if (owner && !sign) {
    return `The fields of a nested report go between {#${owner}} and {/${owner}}.`;
  }
  const names: string[] = sign ? [ROWS, GROUPS] : [];
  for (let each: TemplateReport | undefined = report; each; each = each.frame?.parent) {
    names.push(...each.names.keys());
  }
  const nearest = nearestName(name, names);
  if (nearest) return `Did you mean ${written ? nearest : `{${sign}${nearest}}`}? ${LISTING}`;
  return sign ? `To repeat it for each row, call it {#rows}. ${LISTING}` : LISTING;
}
