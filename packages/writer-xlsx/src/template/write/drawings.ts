// Moves, repeats and fills what floats over a sheet: pictures, shapes, charts and notes.
import {
  childOf,
  childrenOf,
  descendantsOf,
  fillAddress,
  removeChildren,
  type Scope,
  textOf,
  withPlainTags,
  type XmlElement,
} from '@dw2doc/ooxml/editing';
import { areaName, parseArea } from '../../address.js';
import type { Expansion } from '../copies/expansion.js';
import { placeOf, runsOf } from '../read/sheet-cells.js';
import { ownerOf, relationshipsOf } from './cell-areas.js';
import type { Filling } from './context.js';

export function fillDrawing(part: string, expansion: Expansion, filling: Filling): void {
  const { workbook, values, survey } = filling;
  const root = workbook.parts.tree(part);
  let lastId = Math.max(
    0,
    ...descendantsOf(root, 'cNvPr').map(({ attributes }) => Number(attributes.id) || 0),
  );
  root.children = childrenOf(root).flatMap((anchor) => {
    const area = anchorArea(anchor);
    const owner = area && ownerOf({ ...area, right: area.left }, expansion);
    const copies =
      owner && owner.kind !== 'positional' && owner.ready === 1
        ? expansion.copiesOf(owner)
        : [expansion.root];
    const shown = copies.filter(({ state }) => state !== 'hidden');
    const isChart = descendantsOf(anchor, 'graphicFrame').length > 0;
    if (area && isChart && shown.length > 1) {
      const where = placeOf(expansion.plan.sheet, { row: area.top, column: area.left });
      survey.warn(
        'chart-not-repeated',
        where,
        'a chart is in rows that repeat, and is shown only once.',
        'Move it out of those rows, or use --split-by.',
      );
    }
    return (isChart ? shown.slice(0, 1) : shown).map((copy, index) => {
      const own = structuredClone(anchor);
      const top = area && expansion.locate(area.top, 'first', { copy, row: area.top });
      if (area && top) moveAnchor(own, top - area.top);
      const scope = (top && expansion.lines[top - 1]?.scope) || scopeBelow(expansion, area?.top);
      for (const paragraph of descendantsOf(own, 'p'))
        values.fillRuns(descendantsOf(paragraph, 't'), scope, (text) => text);
      for (const properties of index > 0 ? descendantsOf(own, 'cNvPr') : []) {
        properties.attributes.id = String(++lastId);
        removeChildren(properties, ({ name }) => name.endsWith('extLst'));
      }
      return own;
    });
  });
  for (const { attributes } of childrenOf(relationshipsOf(part, workbook))) {
    const address =
      attributes.TargetMode === 'External' ? withPlainTags(attributes.Target ?? '') : '';
    const filled =
      address && fillAddress(address, (name) => values.textFor(name, expansion.root.scope));
    if (filled && filled !== address) attributes.Target = filled;
  }
}

function scopeBelow({ lines, root }: Expansion, row: number | undefined): Scope {
  const isAfterLoop = row !== undefined && root.children.length > 0 && lines.length > 0;
  return isAfterLoop ? { ...root.scope, record: root.scope.records.at(-1) } : root.scope;
}

/** Gives the cells under an anchor, whose own rows and columns count from 0. */
export function anchorArea(anchor: XmlElement) {
  const [from] = descendantsOf(anchor, 'from');
  const [to = from] = descendantsOf(anchor, 'to');
  if (!from) return undefined;
  const read = (corner: XmlElement | undefined, name: string) =>
    Number(textOf(childOf(corner, name)));
  const top = read(from, 'row') + 1;
  const bottom = Math.max(top, read(to, 'row') + Number(read(to, 'rowOff') > 0));
  return { top, bottom, left: read(from, 'col'), right: read(to, 'col') };
}

/** A picture or chart keeps its size: it moves whole, or not at all. */
export function moveAnchor(anchor: XmlElement, distance: number): void {
  for (const corner of [...descendantsOf(anchor, 'from'), ...descendantsOf(anchor, 'to')]) {
    const row = childOf(corner, 'row');
    if (row) row.children = [String(Number(textOf(row)) + distance)];
  }
}

/** A note stays with the first copy of its cell. */
export function moveNotes(
  part: string,
  expansion: Expansion,
  { workbook, values, survey }: Filling,
): void {
  const root = workbook.parts.tree(part);
  const list = childOf(root, 'commentList') ?? root;
  removeChildren(list, (note) => {
    const area = parseArea(note.attributes.ref);
    if (!area) return false;
    if (expansion.plan.dropped.has(area.top)) {
      const where = placeOf(expansion.plan.sheet, { row: area.top, column: area.left });
      survey.warn(
        'note-left-out',
        where,
        'a note was left out with its row, which holds only tags.',
        'Move the note to another row.',
      );
    }
    if (!expansion.has(area.top)) return true;
    const row = expansion.locate(area.top, 'first');
    note.attributes.ref = areaName({ ...area, top: row, bottom: row });
    values.fillRuns(
      runsOf(childOf(note, 'text')),
      expansion.lines[row - 1]?.scope ?? expansion.root.scope,
    );
    return false;
  });
}

/** The boxes of notes are VML, which is not always well-formed. Its rows count from 0. */
export function moveNoteBoxes(vml: string, expansion: Expansion): string {
  return vml.replace(/<(\w+):shape\s[\s\S]*?<\/\1:shape>/g, (shape) => {
    const anchor = /(?<=:Anchor>)[^<]*/.exec(shape)?.[0].split(',').map(Number) ?? [];
    const noted = /(?<=:Row>)\d+/.exec(shape)?.[0];
    const row = Number(noted ?? anchor[2]) + 1;
    if (!(row > 0)) return shape;
    if (noted && !expansion.has(row)) return '';
    const distance = expansion.locate(row, 'first') - row;
    if (distance === 0) return shape;
    const shifted = anchor.map((value, index) =>
      index % 4 === 2 ? Math.max(0, value + distance) : value,
    );
    return shape
      .replace(/(?<=:Row>)\d+/, String(row - 1 + distance))
      .replace(/(?<=:Anchor>)[^<]*/, shifted.join(', '));
  });
}
