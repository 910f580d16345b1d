/** Raw DEFLATE and its checksum. Node and browsers each have their own implementation. */
export interface Codec {
  encode(text: string): Uint8Array;
  /** Writes the text as UTF-8, for which there must be room, and gives the number of bytes. */
  encodeInto(text: string, bytes: Uint8Array): number;
  crc32(bytes: Uint8Array, previous: number): number;
  deflate(bytes: Uint8Array): Uint8Array;
  /** Returns the checksum. It is done with each chunk before it asks for the second after it. */
  deflateStream(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array, number>;
  /** Never makes much more than `size` bytes, whatever the data says. */
  inflate(packed: Uint8Array, size: number): Uint8Array;
  /** Unpacks in pieces of bounded size, each when it is asked for. */
  inflateStream(packed: Uint8Array): AsyncIterable<Uint8Array>;
}
