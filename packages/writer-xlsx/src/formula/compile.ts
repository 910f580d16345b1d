import { escapeXml } from '@dw2doc/ooxml';
import { EXCEL } from '../limits.js';
import { type Calculation, calculationOf } from './calculate.js';
import { depthOf, type Node, piecesOf } from './tree.js';

/** A formula made ready once, to be tried and written in many rows. */
export interface Compiled {
  readonly calculate: Calculation;
  /** As XML, with these names in its slots. Undefined if that is too long for Excel. */
  write(names: readonly string[]): string | undefined;
}

export function compile(node: Node): Compiled | undefined {
  if (depthOf(node) >= EXCEL.formulaDepth) return undefined;
  const indexes: number[] = [];
  const texts = [''];
  for (const piece of piecesOf(node)) {
    if (typeof piece === 'number') indexes.push(piece);
    texts.push(typeof piece === 'number' ? '' : `${texts.pop()}${escapeXml(piece)}`);
  }
  // Quotes need no escape between tags, and nearly every formula has some.
  const [start = '', ...rest] = texts.map((text) => text.replaceAll('&quot;', '"'));
  return {
    calculate: calculationOf(node),
    write(names) {
      let xml = start;
      indexes.forEach((index, at) => (xml += `${names[index]}${rest[at]}`));
      return xml.length > EXCEL.formulaLength ? undefined : xml;
    },
  };
}
