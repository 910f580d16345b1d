// A browser's own cryptography is asynchronous, and always pads, so a library serves there.
import { cbc } from '@noble/ciphers/aes.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';

const HASHES = { sha256, sha384, sha512 };

export interface Ciphers {
  digest(hash: keyof typeof HASHES, bytes: Uint8Array): Uint8Array;
  /** Encrypts by AES in CBC mode. Without `pads`, the bytes must fill whole blocks. */
  encrypt(key: Uint8Array, vector: Uint8Array, bytes: Uint8Array, pads: boolean): Uint8Array;
}

export const ciphers: Ciphers = {
  digest: (hash, bytes) => HASHES[hash](bytes),
  encrypt: (key, vector, bytes, pads) => cbc(key, vector, { disablePadding: !pads }).encrypt(bytes),
};
