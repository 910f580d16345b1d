import { collect, LIMITS } from '@dw2doc/core';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { createSpool, readZip, writeZip } from '../src/index.js';
import { codec as browserCodec } from '../src/zip/deflate.js';
import { codec as nodeCodec } from '../src/zip/deflate.node.js';

const lines = (count) => Array.from({ length: count }, (_, line) => `<row>${line} é 😀</row>`);
const zip = (entries) => collect(writeZip(entries));
const open = (bytes) => readZip({ name: 'a.xlsx', bytes });

describe('writing a zip', () => {
  const entries = () => [
    { name: 'whole.xml', content: 'héllo' },
    { name: 'ünï/stored.bin', content: Uint8Array.of(1, 2, 3), stored: true },
    { name: 'streamed.xml', content: lines(50_000) },
    { name: 'empty.xml', content: [] },
  ];

  it('gives whole, stored and streamed entries that another reader unpacks', async () => {
    const files = unzipSync(await zip(entries()));
    expect(strFromU8(files['whole.xml'])).toBe('héllo');
    expect([...files['ünï/stored.bin']]).toEqual([1, 2, 3]);
    expect(strFromU8(files['streamed.xml'])).toBe(lines(50_000).join(''));
    expect(files['empty.xml']).toHaveLength(0);
  });

  it('keeps text and bytes in order across many buffers, from a source that reuses its own', async () => {
    const texts = ['plain ', 'Latin é ', 'wide 漢 😀 '].map((text) => text.repeat(9000));
    const expected = [];
    function* content() {
      const reused = new Uint8Array(700_000);
      for (let turn = 0; turn < 40; turn++) {
        const bytes = reused.fill(65 + turn).subarray(0, (turn * 97_001) % reused.length);
        for (const chunk of [texts[turn % 3], bytes, `${turn}`]) {
          expected.push(Buffer.from(chunk));
          yield chunk;
        }
      }
    }
    const files = unzipSync(await zip([{ name: 'long.xml', content: content() }]));
    expect(Buffer.compare(files['long.xml'], Buffer.concat(expected))).toBe(0);
  });

  it('is not harmed by what a caller did to the bytes of an earlier zip', async () => {
    const same = [{ name: 'same.xml', content: '<same/>' }];
    for await (const chunk of writeZip(same)) chunk.fill(0);
    expect(strFromU8(unzipSync(await zip(same))['same.xml'])).toBe('<same/>');
  });

  it('gives equal bytes for equal input', async () => {
    expect(Buffer.compare(await zip(entries()), await zip(entries()))).toBe(0);
  });

  it('reads its source only as its output is taken, and closes it when left', async () => {
    const source = { made: 0, closed: false };
    function* endless() {
      try {
        for (;;) yield `${Math.sin(source.made++)}`;
      } finally {
        source.closed = true;
      }
    }
    let taken = 0;
    for await (const chunk of writeZip([{ name: 'a', content: endless() }])) {
      taken += chunk.length;
      if (taken > 100_000) break;
    }
    expect(source.made).toBeLessThan(50_000);
    expect(source.closed).toBe(true);
  });

  it('copies entries of another zip without repacking them', async () => {
    const original = open(zipSync({ 'a.xml': Buffer.from(lines(99).join('')) }, { level: 9 }));
    expect(open(await zip(original.entries)).entries).toEqual(original.entries);
  });

  it('turns to zip64 past 65,535 entries', async () => {
    const many = lines(66_000).map((_, name) => ({ name: `${name}`, content: 'x', stored: true }));
    const bytes = await zip(many);
    expect(Object.keys(unzipSync(bytes))).toHaveLength(66_000);
    expect(open(bytes).text('65999')).toBe('x');
  });

  it.each([
    ['Node', nodeCodec],
    ['a browser', browserCodec],
  ])('gives the checksum of what it streams in %s', async (_, codec) => {
    const bytes = codec.encode(lines(30_000).join(''));
    for (const cuts of [[0], [0, 9], [0, 9, 300_000]]) {
      let crc;
      async function* chunks() {
        yield* cuts.map((cut, at) => bytes.subarray(cut, cuts[at + 1]));
      }
      async function* packing() {
        crc = yield* codec.deflateStream(chunks());
      }
      const packed = await collect(packing());
      expect(Buffer.compare(nodeCodec.inflate(packed, bytes.length), bytes)).toBe(0);
      expect(crc).toBe(nodeCodec.crc32(bytes, 0));
    }
  });

  it('packs in a browser what Node unpacks, with the same checksum', async () => {
    const bytes = browserCodec.encode(lines(999).join(''));
    const packed = await collect(browserCodec.deflateStream([bytes.slice(0, 9), bytes.slice(9)]));
    expect(Buffer.compare(nodeCodec.inflate(packed, bytes.length), bytes)).toBe(0);
    expect(browserCodec.crc32(bytes, 7)).toBe(nodeCodec.crc32(bytes, 7));
  });
});

describe('reading a zip', () => {
  it('finds parts whatever their case', async () => {
    const archive = open(await zip([{ name: 'xl/Book.xml', content: ['a', 'b'] }]));
    expect(archive.text('/XL/book.xml')).toBe('ab');
    expect(archive.text('other')).toBeUndefined();
  });

  it('names the file that is no zip, is cut short or is damaged', async () => {
    const bytes = await zip([{ name: 'a', content: 'some text', stored: true }]);
    expect(() => open(Buffer.from('hello'))).toThrow(/a\.xlsx.*not a zip/);
    expect(() => open(bytes.slice(0, -5))).toThrow(/cut short/);
    expect(() => open(bytes.with(33, 0)).text('a')).toThrow(/a is damaged/);
  });

  it('refuses what would unpack past the limit', async () => {
    const size = LIMITS.unpackedBytes + 1;
    const bytes = await zip([{ name: 'a', packed: Uint8Array.of(3, 0), method: 8, crc: 0, size }]);
    expect(() => open(bytes)).toThrow(/more than 512 MB/);
  });
});

it('a spool gives back all that was added, in order', () => {
  const spool = createSpool();
  lines(20_000).forEach(spool.add);
  const text = Buffer.concat([...spool.read()].map((piece) => Buffer.from(piece))).toString();
  expect(text).toBe(lines(20_000).join(''));
  expect(spool.count).toBe(20_000);
});

it('streams a part in pieces, and finds damage at its end', async () => {
  const text = 'é€'.repeat(100_000);
  const bytes = await collect(writeZip([{ name: 'a.xml', content: text }]));
  const piecesOf = async (zip) => {
    const pieces = [];
    for await (const piece of zip.streamText('/A.xml')) pieces.push(piece);
    return pieces;
  };
  const pieces = await piecesOf(open(bytes));
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.join('')).toBe(text);
  // The checksum in the directory is 30 bytes before the entry's name.
  bytes[Buffer.from(bytes).lastIndexOf('a.xml') - 30] ^= 1;
  await expect(piecesOf(open(bytes))).rejects.toThrow('is damaged');
});
