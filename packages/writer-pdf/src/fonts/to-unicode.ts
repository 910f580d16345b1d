import { hexCode, hexUnits } from '../file/objects.js';
import { compressed, type Stream } from '../file/stream.js';

/** The codes of one range may differ only in their last byte. */
const RANGE_CODES = 256;
/** One block of a CMap may have this many ranges. */
const BLOCK_RANGES = 100;

const START = `/CIDInit /ProcSet findresource begin
12 dict begin
begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def
/CMapType 2 def
1 begincodespacerange
<0000> <ffff>
endcodespacerange
`;
const END = `endcmap
CMapName currentdict /CMap defineresource pop
end
end`;

/** Makes the map that tells a reader the text of each code (ISO 32000-1, 9.10.3). */
export function toUnicode(texts: readonly string[]): Stream {
  const ranges = groupsOf(texts, RANGE_CODES).map((group, index) => {
    const first = index * RANGE_CODES;
    const targets = group.map((text) => `<${hexUnits(text)}>`).join(' ');
    return `<${hexCode(first)}> <${hexCode(first + group.length - 1)}> [${targets}]\n`;
  });
  const blocks = groupsOf(ranges, BLOCK_RANGES).map(
    (group) => `${group.length} beginbfrange\n${group.join('')}endbfrange\n`,
  );
  return compressed({}, new TextEncoder().encode(START + blocks.join('') + END));
}

function groupsOf<Item>(items: readonly Item[], size: number): Item[][] {
  const groups: Item[][] = [];
  for (let at = 0; at < items.length; at += size) groups.push(items.slice(at, at + size));
  return groups;
}
