import type { Control, Definition, Properties, Property, Statement } from '@dw2doc/core';
import { repairFontFace } from '../text/font-face.js';
import { bandNamed } from './bands.js';
import { createNamer } from './names.js';
import { textAt } from './properties.js';

/** The fields of a RichText report are controls too, although they sit in no band. */
export function isControl({ kind, properties }: Statement): boolean {
  if (kind === 'column' || kind === 'compute') return true;
  return kind !== 'crosstab' && properties.has('band');
}

/** Gives each control a name that none of the others has, nor any of `beside.controls`. */
export function readControls(
  statements: readonly Statement[],
  beside: Pick<Definition, 'columns' | 'arguments' | 'controls'>,
): Control[] {
  const nameOf = ({ properties }: Statement) => textAt(properties, 'name').toLowerCase();
  const given = new Set(beside.controls.map(({ name }) => name));
  const written = new Set(statements.map(nameOf));
  const inScope = [...beside.columns, ...beside.arguments].map(({ name }) => name.toLowerCase());
  const makeName = createNamer(new Set([...given, ...written, ...inScope]));

  function columnName({ kind, properties }: Statement): string | undefined {
    if (kind !== 'column') return undefined;
    const name = beside.columns[Number(textAt(properties, 'id')) - 1]?.name.toLowerCase();
    return name === undefined || written.has(name) ? undefined : name;
  }

  return statements.map((statement) => {
    const { kind, at } = statement;
    const wanted = nameOf(statement) || columnName(statement);
    const name = wanted && !given.has(wanted) ? wanted : makeName(wanted ?? kind);
    given.add(name);
    const band = bandNamed(textAt(statement.properties, 'band'));
    return { kind, name, band, properties: controlProperties(statement), at };
  });
}

function controlProperties({ kind, properties, items }: Statement): Properties {
  const corrections = [
    ...(kind === 'graph' ? sizeBesidePosition(items) : []),
    ...repairedFaces(items, properties),
  ];
  if (corrections.length === 0) return properties;
  return new Map([...properties, ...corrections.map((one) => [one.key, one] as const)]);
}

/** A graph gives its size twice. The control's own is the one written next to its position. */
function sizeBesidePosition(items: readonly Property[]): Property[] {
  const position = items.findIndex(({ key }) => key === 'y');
  if (position < 0) return [];
  return items
    .map((item, index) => ({ item, distance: Math.abs(index - position) }))
    .filter(({ item }) => item.key === 'width' || item.key === 'height')
    .sort((a, b) => b.distance - a.distance)
    .map(({ item }) => item);
}

function repairedFaces(items: readonly Property[], properties: Properties): Property[] {
  return items
    .filter(({ key }) => key.endsWith('font.face'))
    .flatMap((face) => {
      const charset = Number(textAt(properties, face.key.replace(/face$/, 'charset')));
      const value = repairFontFace(face.value, charset);
      return value === face.value ? [] : { ...face, value };
    });
}
