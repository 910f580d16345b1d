// Repeats or moves what is attached to cells: merges, page breaks, links and sparklines.
import { relationshipsPartOf } from '@dw2doc/ooxml';
import {
  childOf,
  childrenOf,
  descendantsOf,
  element,
  fillAddress,
  removeChildren,
  textOf,
  withPlainTags,
  type XmlElement,
} from '@dw2doc/ooxml/editing';
import { type Area, areaName, parseArea } from '../../address.js';
import { EXCEL } from '../../limits.js';
import type { Copy, Expansion } from '../copies/expansion.js';
import { select } from '../copies/selection.js';
import { allBlocks, type Block, covers, heightOf, repeats, turnOf } from '../plan/block.js';
import { edited, tagsIn } from '../read/placeholders.js';
import { extentOf, referencesIn } from '../read/references.js';
import { placeOf } from '../read/sheet-cells.js';
import { type Filling, moveFormula } from './context.js';

/** Gives the innermost block that repeats all of an area, or else the root. */
export function ownerOf(area: Area, expansion: Expansion): Block {
  const owns = (block: Block) =>
    covers(block, area.top, area.bottom) &&
    turnOf(block, area.top) === turnOf(block, area.bottom) &&
    area.left <= block.right &&
    area.right >= block.left;
  return expansion.pathTo(area.top).findLast(owns) ?? expansion.plan.root;
}

/** Gives where an area is in one copy of its owner. */
export function areaIn(copy: Copy, area: Area, expansion: Expansion): Area {
  const from = { copy, row: area.top };
  const top = expansion.locate(area.top, 'first', from);
  const inner = expansion
    .pathTo(area.bottom)
    .find(
      (block) => !covers(block, area.top) || block.left > area.right || block.right < area.left,
    );
  // An area that starts above a block and ends with it is stretched over all its copies.
  const isStretched =
    inner &&
    inner.bottom === area.bottom &&
    inner.top > area.top &&
    inner.left <= area.right &&
    inner.right >= area.left;
  const isDropped = expansion.plan.dropped.has(area.bottom);
  const bottom = expansion.locate(area.bottom, isStretched || isDropped ? 'last' : 'first', from);
  return { ...area, top, bottom };
}

export function repeatMerges(expansion: Expansion, { survey }: Filling): void {
  const { sheet, dropped } = expansion.plan;
  const merged: Area[] = [];
  for (const area of sheet.merges) {
    const owner = ownerOf(area, expansion);
    const crossed = expansion
      .pathTo(area.top)
      .find((block) => repeats(block) && area.bottom > block.bottom);
    if (crossed && area.left <= crossed.right && area.right >= crossed.left) {
      const message = `the merged cells ${areaName(area)} start in rows that repeat and end below them, so they were unmerged.`;
      survey.warn(
        'merge-left-out',
        placeOf(sheet, { row: area.top, column: area.left }),
        message,
        'Keep the merged cells wholly inside the rows that repeat, or wholly outside them.',
      );
      continue;
    }
    const isAbsent = expansion
      .pathTo(area.top)
      .some(
        (block) => covers(block, area.bottom) && !expansion.has(area.top) && !dropped.has(area.top),
      );
    for (const copy of isAbsent ? [] : expansion.copiesOf(owner)) {
      if (owner.ready > 1 && copy.index % owner.ready !== turnOf(owner, area.top)) continue;
      const placed = areaIn(copy, area, expansion);
      const bottom = crossed ? placed.top + area.bottom - area.top : placed.bottom;
      if (bottom > placed.top || (bottom === placed.top && area.right > area.left))
        merged.push({ ...placed, bottom });
    }
  }
  merged.sort((a, b) => a.top - b.top || a.left - b.left);
  replaceList(
    sheet.root,
    'mergeCells',
    merged.map((area) => element('mergeCell', { ref: areaName(area) })),
  );
}

/** A break after a section's last row is repeated with it. One after a list follows the list. */
export function repeatBreaks(expansion: Expansion, { survey }: Filling): void {
  const { sheet, root } = expansion.plan;
  const breaks = new Map<number, XmlElement>();
  for (const { attributes } of childrenOf(childOf(sheet.root, 'rowBreaks'))) {
    const row = Number(attributes.id);
    const closed = allBlocks(root).find(({ tagRows }) => tagRows?.[1] === row);
    const isRepeated = (block: Block) =>
      block.kind === 'tagged' || block.kind === 'form' || row < block.top + heightOf(block) - 1;
    const owner = closed ?? expansion.pathTo(row).findLast(isRepeated) ?? root;
    const last = Math.min(row, owner.bottom);
    for (const copy of expansion.copiesOf(owner).filter(({ state }) => state !== 'hidden')) {
      const id = expansion.locate(last, 'last', { copy, row: last });
      if (id > 0) breaks.set(id, element('brk', { ...attributes, id: String(id) }));
    }
  }
  if (breaks.size > EXCEL.pageBreaks) {
    const message = `only the first ${EXCEL.pageBreaks} of ${breaks.size} page breaks were kept, as Excel allows no more.`;
    survey.warn('too-many-breaks', sheet.name, message, 'Use --filter or --split-by.');
  }
  const kept = [...breaks].sort(([a], [b]) => a - b).slice(0, EXCEL.pageBreaks);
  const list = replaceList(
    sheet.root,
    'rowBreaks',
    kept.map(([, node]) => node),
  );
  if (list) list.attributes.manualBreakCount = String(kept.length);
}

export function repeatLinks(expansion: Expansion, filling: Filling): void {
  const { workbook, values, survey } = filling;
  const { sheet } = expansion.plan;
  const relationships = relationshipsOf(sheet.part, workbook);
  const links: XmlElement[] = [];
  const ids = new Map<string, string>();
  const replaced = new Set<XmlElement>();
  for (const { attributes: own } of childrenOf(childOf(sheet.root, 'hyperlinks'))) {
    const area = parseArea(own.ref);
    if (!area) continue;
    const where = placeOf(sheet, { row: area.top, column: area.left });
    const [idName, related] = linkRelationship(own, relationships);
    const address = withPlainTags(related?.attributes.Target ?? '');
    const hasTags = tagsIn(address).length > 0;
    if (related && hasTags) replaced.add(related);
    for (const { copy, placed, scope } of placesOf(area, expansion)) {
      const attributes: XmlElement['attributes'] = { ...own, ref: areaName(placed) };
      delete attributes['xr:uid'];
      for (const name of ['location', 'display', 'tooltip']) {
        const text = own[name] && withPlainTags(own[name]);
        if (text)
          attributes[name] = edited(
            text,
            values.editsFor(text, scope, (value) => value),
          );
      }
      if (attributes.location && !related) {
        const from = { copy, row: area.top, column: area.left };
        attributes.location = moveFormula(
          attributes.location,
          { where, home: expansion, from, kind: 'area' },
          filling,
        );
      }
      const Target = hasTags ? fillAddress(address, (name) => values.textFor(name, scope)) : '';
      if (Target === undefined || Target.length > EXCEL.linkLength) {
        const remedy = `Give an http, https or mailto address of up to ${EXCEL.linkLength} characters.`;
        survey.warn(
          'link-left-out',
          where,
          `a value for ${address} gives no usable address, so that link was left out.`,
          remedy,
        );
        continue;
      }
      if (hasTags && related && links.length < EXCEL.links) {
        const Id = ids.get(Target) ?? `dwLink${ids.size + 1}`;
        if (!ids.has(Target))
          relationships.children.push(element(related.name, { ...related.attributes, Id, Target }));
        ids.set(Target, Id);
        attributes[idName] = Id;
      }
      links.push(element('hyperlink', attributes));
    }
  }
  if (links.length > EXCEL.links) {
    const message = `only the first ${EXCEL.links} of ${links.length} links were kept, as Excel allows no more.`;
    survey.warn('too-many-links', sheet.name, message, 'Use a HYPERLINK formula instead.');
  }
  removeChildren(relationships, (node) => replaced.has(node));
  replaceList(sheet.root, 'hyperlinks', links.slice(0, EXCEL.links));
}

export function relationshipsOf(part: string, { parts }: Filling['workbook']): XmlElement {
  const name = relationshipsPartOf(part);
  return parts.has(name) ? parts.tree(name) : element('Relationships');
}

/** Gives the name of a link's `r:id`, whose prefix may differ, and the relationship that it names. */
export function linkRelationship(attributes: XmlElement['attributes'], relationships: XmlElement) {
  const [name = 'r:id', id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
  return [name, childrenOf(relationships).find((node) => id && node.attributes.Id === id)] as const;
}

export function repeatSparklines(expansion: Expansion, filling: Filling): void {
  const { sheet } = expansion.plan;
  for (const list of descendantsOf(childOf(sheet.root, 'extLst'), 'sparklines')) {
    const copies = childrenOf(list).flatMap((sparkline) => {
      const [data, place] = [childOf(sparkline, 'f'), childOf(sparkline, 'sqref')];
      const area = parseArea(textOf(place));
      if (!data || !place || !area) return [sparkline];
      const where = placeOf(sheet, { row: area.top, column: area.left });
      // A sparkline of its own row belongs to the record, even where it stands beside the block.
      const drawn = referencesIn(textOf(data))
        .map(extentOf)
        .find(({ top, bottom }) => top === area.top && bottom === top);
      return placesOf(area, expansion, ownerOf(drawn ?? area, expansion)).map(
        ({ copy, placed }) => {
          const from = { copy, row: area.top, column: area.left };
          const formula = moveFormula(
            textOf(data),
            { where, home: expansion, from, kind: 'series' },
            filling,
          );
          return element(sparkline.name, {}, [
            element(data.name, {}, [formula]),
            element(place.name, {}, [areaName(placed)]),
          ]);
        },
      );
    });
    // A group must have a sparkline, so one whose rows are all left out stays as it is.
    if (copies.length > 0) list.children = copies;
  }
}

/** Gives each place of something that belongs to a cell's content, as a link does. */
function placesOf(area: Area, expansion: Expansion, owner = ownerOf(area, expansion)) {
  if (area.top > expansion.last) {
    const { root } = expansion;
    return [{ copy: root, scope: root.scope, placed: areaIn(root, area, expansion) }];
  }
  const lines = select(expansion, area.top, area.top).lines.filter(
    ({ copy }) => copy.state === 'filled',
  );
  const isOwned = expansion
    .pathTo(area.top)
    .every((block) => covers(block, owner.top, owner.bottom));
  return (isOwned ? lines : lines.slice(0, 1)).map(({ copy, scope, row }) => ({
    copy,
    scope,
    placed: { ...area, top: row, bottom: row + area.bottom - area.top },
  }));
}

/** Excel offers to repair a sheet that has an empty list, so that is removed. */
function replaceList(root: XmlElement, name: string, items: XmlElement[]): XmlElement | undefined {
  const list = childOf(root, name);
  if (!list) return undefined;
  list.children = items;
  if (name !== 'hyperlinks') list.attributes.count = String(items.length);
  if (items.length === 0) removeChildren(root, (child) => child === list);
  return list;
}
