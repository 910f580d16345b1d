import { escapeXml } from '@dw2doc/ooxml';
import { EXCEL } from '../limits.js';
import { rangesOf } from './across.js';
import { calculationOf } from './calculate.js';
import type { Calculation } from './result.js';
import { depthOf, type Node, piecesOf } from './tree.js';

/** A formula is compiled once, and then checked and written in many rows. */
export interface Compiled {
  readonly calculate: Calculation;
  /**
   * Writes the formula as XML with these names in its slots, or returns undefined if it is too long
   * for Excel.
   */
  write(names: readonly string[]): string | undefined;
}

export function compile(node: Node): Compiled | undefined {
  if (depthOf(node) >= EXCEL.formulaDepth) return undefined;
  const indexes: (number | readonly number[])[] = [];
  const texts = [''];
  for (const piece of piecesOf(node)) {
    if (typeof piece !== 'string') indexes.push(piece);
    texts.push(typeof piece !== 'string' ? '' : `${texts.pop()}${escapeXml(piece)}`);
  }
  // Quotes need no escape between tags, and nearly every formula has some.
  const [start = '', ...rest] = texts.map((text) => text.replaceAll('&quot;', '"'));
  return {
    calculate: calculationOf(node),
    write(names) {
      let xml = start;
      let at = 0;
      for (const index of indexes) {
        const name = typeof index === 'number' ? names[index] : rangesOf(index, names);
        if (name === undefined) return undefined;
        xml += `${name}${rest[at++]}`;
      }
      return xml.length > EXCEL.formulaLength ? undefined : xml;
    },
  };
}
