import type { Column, Control, Definition, Locale, Property } from '@dw2doc/core';
import { columnIndexOf } from '../../engine/binding.js';
import { unitsOf } from '../../properties/units.js';
import { GAP } from '../grid-columns.js';
import { extentOf, moved, withValues } from '../rewrite.js';
import { type Blocks, findBlocks } from './blocks.js';
import type { Design } from './design.js';
import { type KeyNode, nodeAt } from './key-tree.js';
import { keyMentions, renamedIn } from './mentions.js';
import { labelOf } from './pivot.js';
import type { Specification } from './specification.js';
import { type Copy, leavesOf, relativeAt, shiftOf, spread } from './spread.js';

/** Copies a dynamic crosstab's template for the keys at hand, as PowerBuilder does on retrieval. */
export function dynamicDesign(
  template: Definition,
  specification: Specification,
  keys: KeyNode,
  locale: Locale,
): Design {
  const gap = unitsOf(template).fromHorizontal(GAP);
  const mentions = keyMentions(specification.columns);
  const blocks = findBlocks(template, specification, mentions, gap);
  const copies = spread(keys, blocks, gap);
  const leaves = copies.at(-1) ?? [];
  const keyCount = specification.rows.length;
  const valueColumns = template.columns.slice(keyCount);
  const firstColumnIn = ({ ordinal }: Copy) => keyCount + ordinal * valueColumns.length;
  const depths = new Map([
    ...template.controls.map((control) => [control.name, blocks.depthOf(control)] as const),
    ...valueColumns.map(({ name }) => [name.toLowerCase(), copies.length - 1] as const),
  ]);
  const nameIn = createNamer(template, depths);

  function columnIn(index: number, copy: Copy): number {
    if (index < keyCount) return index;
    return firstColumnIn(relativeAt(copy, copies.length - 1)) + index - keyCount;
  }

  function copyOf(control: Control, copy: Copy): Control {
    const labels = copy.node.path.map((value) => labelOf(value, locale));
    const idAt = (depth: number) => `${depth}:${relativeAt(copy, depth).ordinal}`;
    const rename = (name: string) =>
      name.startsWith('#')
        ? `#${columnIn(Number(name.slice(1)) - 1, copy) + 1}`
        : nameIn(name, copy);
    const rewrite = (source: string) =>
      mentions.inExpression(renamedIn(source, rename), labels, idAt);
    const rewritten = (property: Property): Property => {
      const { key, value, expression } = property;
      const own = expression ? { ...property, expression: rewrite(expression) } : property;
      if (key === 'expression') return { ...own, value: rewrite(value) };
      if (key !== 'text') return own;
      const captions = labels.map((label) => label.replaceAll('&', '&&'));
      return { ...own, value: mentions.inText(value, captions) };
    };
    const properties = new Map([...control.properties].map(([key, one]) => [key, rewritten(one)]));
    const named = { ...control, name: nameIn(control.name, copy) ?? control.name, properties };
    const id = columnIn(columnIndexOf(control), copy) + 1;
    return placed(control.kind === 'column' ? withValues(named, { id }) : named, copy, blocks);
  }

  const columns = [
    ...template.columns.slice(0, keyCount),
    ...leaves.flatMap((leaf) =>
      valueColumns.map((column): Column => {
        return { ...column, name: nameIn(column.name.toLowerCase(), leaf) ?? column.name };
      }),
    ),
  ];
  const controls = template.controls.flatMap((control) =>
    (copies[blocks.depthOf(control)] ?? []).map((copy) => copyOf(control, copy)),
  );
  const byNode = new Map(leaves.map((leaf) => [leaf.node, firstColumnIn(leaf)]));
  const byKey = copies.map((peers) => copiesByKey(peers, locale));
  return {
    definition: { ...template, columns, controls },
    columns,
    firstColumnOf: (path) => byNode.get(nodeAt(keys, path)),
    crosstabCells(value, column = 1, key) {
      const depth = key === undefined ? 0 : Math.min(column, copies.length) - 1;
      const meant = depth === 0 ? copies[0] : byKey[depth]?.get(key ?? '');
      const covered = (meant ?? []).flatMap(leavesOf);
      const isKnown = value >= 1 && value <= valueColumns.length;
      return isKnown ? covered.map((leaf) => firstColumnIn(leaf) + value - 1) : [];
    },
  };
}

/** A subtotal names its copy by the id that `copyOf` wrote, or by the key's label. */
function copiesByKey(peers: readonly Copy[], locale: Locale): Map<string, Copy[]> {
  const byKey = new Map<string, Copy[]>();
  for (const copy of peers) {
    const label = labelOf(copy.node.path.at(-1) ?? null, locale);
    for (const key of new Set([`${copy.depth}:${copy.ordinal}`, label])) {
      const same = byKey.get(key);
      if (same) same.push(copy);
      else byKey.set(key, [copy]);
    }
  }
  return byKey;
}

/** Headings and rules stretch over the copies inside. Captions and titles keep their size. */
function placed(control: Control, copy: Copy, blocks: Blocks): Control {
  if (control.band.endsWith('ground')) return control;
  const { start, end } = extentOf(control, 'x');
  const shift = shiftOf(start, 'first', copy, blocks);
  const stretches = end > start && (copy.depth > 0 || /^(line|.*rectangle)$/.test(control.kind));
  return moved(control, 'x', shift, stretches ? shiftOf(end, 'last', copy, blocks) : shift);
}

/**
 * PowerBuilder names copies `amount`, `amount_1` and so on, as saved crosstabs show. The namer
 * returns undefined where a name stays as it is.
 */
function createNamer(template: Definition, depths: ReadonlyMap<string, number>) {
  const declared = [...template.controls, ...template.columns, ...template.arguments];
  const taken = new Set(declared.map(({ name }) => name.toLowerCase()));
  const given = new Map<string, string>();
  return (name: string, copy: Copy): string | undefined => {
    const { ordinal } = relativeAt(copy, depths.get(name) ?? 0);
    if (ordinal === 0) return undefined;
    const key = `${name} ${ordinal}`;
    let unique = given.get(key);
    if (unique) return unique;
    for (unique = `${name}_${ordinal}`; taken.has(unique);) unique += '_';
    taken.add(unique);
    given.set(key, unique);
    return unique;
  };
}
