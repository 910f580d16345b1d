import { hexCode, hexUnits } from '../file/objects.js';
import { compressed, type Stream } from '../file/stream.js';
import type { Glyph } from './face.js';

/** One block of a CMap may have this many entries. */
const BLOCK_ENTRIES = 100;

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
export function toUnicode(glyphs: readonly Glyph[], noText: string): Stream {
  const entries = glyphs.map(
    ({ code, text }) => `<${hexCode(code)}><${hexUnits(text || noText)}>\n`,
  );
  let blocks = '';
  for (let at = 0; at < entries.length; at += BLOCK_ENTRIES) {
    const block = entries.slice(at, at + BLOCK_ENTRIES);
    blocks += `${block.length} beginbfchar\n${block.join('')}endbfchar\n`;
  }
  return compressed({}, new TextEncoder().encode(START + blocks + END));
}
