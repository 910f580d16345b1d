// Each protected file takes hundreds of rounds of hashing, which Node does far faster than a library.
import { createCipheriv, createHash } from 'node:crypto';
import type { Ciphers } from './ciphers.js';

export const ciphers: Ciphers = {
  digest: (hash, bytes) => createHash(hash).update(bytes).digest(),
  encrypt(key, vector, bytes, pads) {
    const cipher = createCipheriv(`aes-${8 * key.length}-cbc`, key, vector).setAutoPadding(pads);
    return Buffer.concat([cipher.update(bytes), cipher.final()]);
  },
};
