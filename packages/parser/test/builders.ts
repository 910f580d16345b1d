// Write the binary formats, as far as the readers look at them.
import { encode } from './fixtures.js';

const number = (size, write) => (value) => {
  const bytes = Buffer.alloc(size);
  bytes[write](value);
  return bytes;
};
export const u16 = number(2, 'writeUInt16LE');
export const u32 = number(4, 'writeUInt32LE');
export const i32 = number(4, 'writeInt32LE');
export const f32 = number(4, 'writeFloatLE');
export const f64 = number(8, 'writeDoubleLE');
export const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const padded = (bytes, size) => Buffer.concat([bytes], size);

function pieces(bytes, size) {
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

/** One index node per entry, each the right child of the one before. */
export function pbl(files, encoding = 'latin1') {
  const text = (value) => encode(value, encoding);
  const header = bytesOf('HDR*', text('PowerBuilder\0\x000600'));
  const start = [padded(header, 512 * text('a').length), padded(bytesOf('FRE*'), 512)];
  const entries = Object.entries(files);
  const nodeAt = (index) => start[0].length + 512 + index * 3072;
  const blocks = [];
  const blockAt = (index) => nodeAt(entries.length) + index * 512;
  const nodes = entries.map(([name, source], index) => {
    const comment = 'release 1; is a comment';
    const content = text(comment + source);
    const first = blockAt(blocks.length);
    for (const [part, piece] of pieces(content, 502).entries()) {
      const next = (part + 1) * 502 < content.length ? blockAt(blocks.length + 1) : 0;
      blocks.push(padded(bytesOf('DAT*', u32(next), u16(piece.length), piece), 512));
    }
    const right = index + 1 < entries.length ? nodeAt(index + 1) : 0;
    const head = bytesOf('NOD*', u32(0), u32(0), u32(right), u32(0), u16(1));
    const sizes = [u32(content.length), u32(0), u16(comment.length), u16(text(`${name}\0`).length)];
    const entry = bytesOf('ENT*', text('0600'), u32(first), ...sizes, text(`${name}\0`));
    return padded(bytesOf(padded(head, 32), entry), 3072);
  });
  return bytesOf(...start, ...nodes, ...blocks);
}

/** `columns` maps names to type codes. A cell is bytes, text or null. */
export function dataStream(columns, rows, { version = '060', encoding = 'latin1', after } = {}) {
  const nameSize = { '060': 41, '080': 129, '090': 262, 110: 524 }[version];
  const fields = [['', 16], ...Object.entries(columns)].map(([name, code]) =>
    bytesOf(padded(encode(name, encoding), nameSize), u32(26), [code, 2]),
  );
  const cells = rows.flatMap((row) =>
    [null, ...row].map((cell) => {
      const bytes = typeof cell === 'string' ? encode(`${cell}\0`, encoding) : cell;
      return bytes === null ? i32(-1) : bytesOf(i32(bytes.length), bytes);
    }),
  );
  const head = bytesOf(`DAT${version}`, [0, after ? 1 : 0], u32(fields.length));
  return bytesOf(head, ...fields, u32(rows.length), ...cells, after ?? []);
}

export function lookup(...names) {
  const records = names.map((name, index) => bytesOf(padded(encode(name), 42), u16(index + 1)));
  return bytesOf(u32(names.length), ...records);
}

export function flatPsr(streams, encoding = 'latin1') {
  const sized = (bytes) => bytesOf(u32(bytes.length), bytes);
  const name = (text) => sized(encode(`${text}\0`, encoding));
  const banner = encode('Platform independent PSR File Format', encoding);
  const records = Object.entries(streams).map(([key, bytes]) =>
    bytesOf(u32(2), name(key), sized(bytes)),
  );
  const root = bytesOf(u32(1), name('C:\\saved.psr'), u32(3));
  return bytesOf(sized(banner), root, ...records, [0x7e, 0xf1, 0, 0xe1]);
}

const END_OF_CHAIN = 0xfffffffe;

function area(size) {
  const [sectors, table] = [[], []];
  function add(bytes) {
    const start = bytes.length > 0 ? sectors.length : END_OF_CHAIN;
    for (const piece of pieces(bytes, size)) table.push(sectors.push(padded(piece, size)));
    if (bytes.length > 0) table[table.length - 1] = END_OF_CHAIN;
    return start;
  }
  return { add, bytes: () => bytesOf(...sectors), table: () => bytesOf(...table.map(u32)) };
}

/** Up to 63 KB. The allocation table is the last sector. */
export function compoundPsr(streams) {
  const [main, mini] = [area(512), area(64)];
  const entry = (name, type, start, length) =>
    bytesOf(
      padded(bytesOf(padded(encode(name, 'utf16le'), 64), u16(name.length * 2 + 2), [type]), 116),
      padded(bytesOf(u32(start), u32(length)), 12),
    );
  const entries = Object.entries(streams).map(([name, bytes]) =>
    entry(name, 2, (bytes.length < 4096 ? mini : main).add(bytes), bytes.length),
  );
  const root = entry('Root Entry', 5, main.add(mini.bytes()), mini.bytes().length);
  const header = Buffer.alloc(512);
  header.write('d0cf11e0a1b11ae1', 'hex');
  header.writeUInt16LE(9, 30);
  const directory = main.add(bytesOf(root, ...entries));
  const miniTable = main.add(mini.table());
  const table = main.bytes().length / 512;
  const fields = { 44: 1, 48: directory, 56: 4096, 60: miniTable, 68: END_OF_CHAIN, 76: table };
  for (const [offset, value] of Object.entries(fields)) header.writeUInt32LE(value, Number(offset));
  return bytesOf(header, main.bytes(), padded(main.table(), 512));
}
