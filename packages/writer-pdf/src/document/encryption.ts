// The standard security handler in revision 6, which is AES-256 (ISO 32000-2, 7.6.4).
import type { Restriction } from '@dw2doc/core';
import { concatBytes, randomBytes } from '@noble/hashes/utils.js';
import { ciphers } from '#ciphers';
import type { Dictionary, Encrypt } from '../file/objects.js';
import type { Protection } from './settings.js';

const KEY_BYTES = 32;
const BLOCK_BYTES = 16;
const SALT_BYTES = 8;
const MAX_PASSWORD_BYTES = 127;
const MIN_ROUNDS = 64;
const REPEATS = 64;
const HASHES = ['sha256', 'sha384', 'sha512'] as const;
const ZERO_VECTOR = new Uint8Array(BLOCK_BYTES);

/** The permission bits, counted from 1, that each restriction clears (table 22). */
const CLEARED_BITS: Readonly<Record<Restriction, readonly number[]>> = {
  noprint: [3, 12],
  nohiresprint: [12],
  nomodify: [4],
  nocopy: [5],
  noannots: [6],
  noforms: [4, 6, 9],
  noaccessible: [10],
  noassemble: [4, 11],
  plainmetadata: [],
};
/** The two lowest bits are reserved, and must be clear. */
const ALL_PERMISSIONS = ~3;

export interface Security {
  /** Tells a reader how to check a password and find the key. */
  readonly dictionary: Dictionary;
  readonly encrypt: Encrypt;
  readonly hidesMetadata: boolean;
}

export function createSecurity(protection: Protection): Security {
  const { password, masterPassword, restrictions } = protection;
  const key = randomBytes(KEY_BYTES);
  const permissions = restrictions
    .flatMap((restriction) => CLEARED_BITS[restriction])
    .reduce((bits, bit) => bits & ~(1 << (bit - 1)), ALL_PERMISSIONS);
  const hidesMetadata = !restrictions.includes('plainmetadata');
  const [U, UE] = entriesFor(bytesOf(password), key, new Uint8Array());
  // With no master password, one that nobody knows keeps the restrictions from being lifted.
  const master = masterPassword === undefined ? randomBytes(KEY_BYTES) : bytesOf(masterPassword);
  const [O, OE] = entriesFor(master, key, U);
  const dictionary = {
    Filter: 'Standard',
    V: 5,
    R: 6,
    Length: 8 * KEY_BYTES,
    CF: { StdCF: { AuthEvent: 'DocOpen', CFM: 'AESV3', Length: KEY_BYTES } },
    StmF: 'StdCF',
    StrF: 'StdCF',
    P: permissions,
    Perms: sealedPermissions(permissions, hidesMetadata, key),
    EncryptMetadata: hidesMetadata,
    ...{ U, UE, O, OE },
  };
  function encrypt(bytes: Uint8Array): Uint8Array {
    const vector = randomBytes(BLOCK_BYTES);
    return concatBytes(vector, ciphers.encrypt(key, vector, bytes, true));
  }
  return { dictionary, encrypt, hidesMetadata };
}

/** Readers prepare a password by SASLprep (RFC 4013), of which this is the part that changes text. */
function bytesOf(password: string): Uint8Array {
  const mapped = password
    .replace(/\p{Zs}/gu, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '');
  return new TextEncoder().encode(mapped.normalize('NFKC')).slice(0, MAX_PASSWORD_BYTES);
}

/** Gives the entry that checks a password, and the one that holds the key (algorithms 8 and 9). */
function entriesFor(
  password: Uint8Array,
  key: Uint8Array,
  user: Uint8Array,
): [Uint8Array, Uint8Array] {
  const [checkSalt, keySalt] = [randomBytes(SALT_BYTES), randomBytes(SALT_BYTES)];
  const wrapped = ciphers.encrypt(hash(password, keySalt, user), ZERO_VECTOR, key, false);
  return [concatBytes(hash(password, checkSalt, user), checkSalt, keySalt), wrapped];
}

/** This is algorithm 2.B, a hash that is slow on purpose. */
function hash(password: Uint8Array, salt: Uint8Array, user: Uint8Array): Uint8Array {
  let digest = ciphers.digest('sha256', concatBytes(password, salt, user));
  for (let round = 0, last = 0; round < MIN_ROUNDS || last > round - 32; round++) {
    const part = concatBytes(password, digest, user);
    const repeated = new Uint8Array(REPEATS * part.length);
    for (let at = 0; at < repeated.length; at += part.length) repeated.set(part, at);
    const [key, vector] = [digest.subarray(0, 16), digest.subarray(16, 32)];
    const encrypted = ciphers.encrypt(key, vector, repeated, false);
    const choice = encrypted.subarray(0, 16).reduce((sum, byte) => sum + byte, 0) % 3;
    digest = ciphers.digest(HASHES[choice] ?? 'sha256', encrypted);
    last = encrypted.at(-1) ?? 0;
  }
  return digest.subarray(0, KEY_BYTES);
}

/** This is algorithm 10, by which a reader can tell that the permissions were tampered with. */
function sealedPermissions(
  permissions: number,
  hidesMetadata: boolean,
  key: Uint8Array,
): Uint8Array {
  const block = randomBytes(BLOCK_BYTES).fill(0xff, 0, 8);
  new DataView(block.buffer, block.byteOffset).setInt32(0, permissions, true);
  block.set(new TextEncoder().encode(`${hidesMetadata ? 'T' : 'F'}adb`), 8);
  // The standard asks for ECB mode, which for one block is CBC with a vector of zeros.
  return ciphers.encrypt(key, ZERO_VECTOR, block, false);
}
