import { type Definition, failure, type Place, readProperties } from '@dw2doc/core';

/** What `crosstab(…)` says. All but `sourceNames` are expressions over the source's columns. */
export interface Specification {
  readonly rows: readonly string[];
  readonly columns: readonly string[];
  readonly values: readonly string[];
  readonly sourceNames: readonly string[];
  readonly place: Place;
}

const TOKEN = /"(?:~.|[^"~])*"|'(?:~.|[^'~])*'|[^]/gs;

export function specificationOf({ statements, file, settings }: Definition): Specification {
  const statement = statements.find(({ kind }) => kind === 'crosstab');
  const { text } = readProperties(statement?.properties ?? new Map());
  const place = { file, ...(statement ?? settings.get('processing'))?.at };
  const sourceNames = splitList(text('sourcenames'));
  if (sourceNames.length === 0) {
    throw failure({
      code: 'invalid-crosstab',
      message: 'This crosstab does not name the columns of its data.',
      remedy: 'Export it again, whole: it ends with crosstab(… sourcenames = "…").',
      place,
    });
  }
  return {
    rows: splitList(text('rows')),
    columns: splitList(text('columns')),
    values: splitList(text('values')),
    sourceNames,
    place,
  };
}

/** At commas and tabs that stand outside brackets and quotes. */
function splitList(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const [token] of list.matchAll(TOKEN)) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    const separates = depth === 0 && (token === ',' || token === '\t');
    items.push(separates ? '' : `${items.pop()}${token}`);
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
