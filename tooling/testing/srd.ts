// Writes DataWindow source for tests. Lengths are pixels (units=1) unless a test says otherwise.

type Properties = Record<string, string | number | undefined>;

export function quote(text: string): string {
  return `"${text.replaceAll('~', '~~').replaceAll('"', '~"').replaceAll('\t', '~t')}"`;
}

/** A value that starts with `(` goes in as it is; a tab in any other makes it conditional. */
export function statement(kind: string, properties: Properties = {}): string {
  const items = Object.entries(properties).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const isList = typeof value === 'string' && /^\([("]/.test(value);
    return `${key}=${isList ? value : quote(String(value))}`;
  });
  return `${kind}(${items.join(' ')})`;
}

const TEXT_DEFAULTS = {
  band: 'detail',
  x: 0,
  y: 0,
  width: 100,
  height: 16,
  alignment: 0,
  border: 0,
  color: 0,
  'font.face': 'Arial',
  'font.height': -10,
  'font.weight': 400,
  'background.mode': 1,
};

export const text = (label: string, properties: Properties = {}) =>
  statement('text', { ...TEXT_DEFAULTS, text: label, ...properties });

export const column = (id: number, properties: Properties = {}) =>
  statement('column', { ...TEXT_DEFAULTS, id, format: '[general]', ...properties });

export const compute = (expression: string, properties: Properties = {}) =>
  statement('compute', { ...TEXT_DEFAULTS, expression, format: '[general]', ...properties });

interface Source {
  /** `name: 'char(10)'`, and any more of the column's keys after the type. */
  columns: Record<string, string>;
  /** Controls, groups and any other statements. */
  body: string[];
  /** A height, or all the band's properties. The detail is 20 high unless given. */
  bands?: Record<string, number | Properties>;
  settings?: Properties;
  /** More of `table(…)`, as source: `sort="a A"`. */
  table?: string;
}

export function srd({ columns, body, bands, settings, table = '' }: Source): string {
  const columnList = Object.entries(columns).map(
    ([name, type]) => `column=(name=${name} type=${type})`,
  );
  const bandList = Object.entries({ detail: 20, ...bands }).map(([name, band]) =>
    statement(name, typeof band === 'number' ? { height: band } : band),
  );
  return [
    'release 22;',
    statement('datawindow', { units: 1, processing: 0, ...settings }),
    ...bandList,
    `table(${columnList.join('\n')} ${table})`,
    ...body,
  ].join('\r\n');
}
