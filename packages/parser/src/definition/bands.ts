import type { BandDefinition, Group, Properties, Statement } from '@dw2doc/core';
import { byKey, textAt } from './properties.js';

export function isBand({ kind }: Statement): boolean {
  return /^(header|detail|summary|footer|trailer)(\[\d+\]|\.\d+)?$/.test(kind);
}

/** A TreeView's `tree.level.1` is another name for `header.1`. */
export function bandNamed(written: string): string {
  return written.toLowerCase().replace(/^tree\.level\./, 'header.');
}

export function readGroups(statements: readonly Statement[]): Group[] {
  return statements
    .map(({ properties }, index) => toGroup(properties, index + 1))
    .sort((a, b) => a.level - b.level);
}

export function toGroup(properties: Properties, defaultLevel: number): Group {
  const by = properties.get('by');
  const expressions = (by?.items ?? (by ? [by] : [])).map((item) => item.value.trim());
  return {
    level: Number.parseInt(textAt(properties, 'level'), 10) || defaultLevel,
    by: expressions.filter((expression) => expression !== ''),
    properties,
  };
}

export function readBands(
  statements: readonly Statement[],
  groups: readonly Group[],
): BandDefinition[] {
  const bands = [
    ...groups.flatMap((group) => [groupBand(group, 'header'), groupBand(group, 'trailer')]),
    ...statements.map(({ kind, properties }) => ({ name: kind, properties })),
  ];
  return [...new Map(bands.map((band) => [band.name, band])).values()];
}

function groupBand({ level, properties }: Group, side: 'header' | 'trailer'): BandDefinition {
  const prefix = `${side}.`;
  const own = [...properties.values()]
    .filter(({ key }) => key.startsWith(prefix))
    .map((property) => ({ ...property, key: property.key.slice(prefix.length) }));
  return { name: prefix + level, properties: byKey(own) };
}
