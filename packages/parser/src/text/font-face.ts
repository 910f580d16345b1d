/** The double-byte values of `font.charset`, by their names in the Encoding standard. */
const ENCODINGS = new Map([
  [128, 'shift_jis'],
  [129, 'euc-kr'],
  [134, 'gbk'],
  [136, 'big5'],
]);

/** What windows-1252 makes of the bytes from 0x80 to 0x9F. */
const FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Migrating a library on Western Windows turns 宋体 into ËÎÌå; the charset tells the way back. */
export function repairFontFace(face: string, charset: number): string {
  const encoding = ENCODINGS.get(charset & 0xff);
  if (!encoding || !/[^ -~].?[^ -~]/.test(face)) return face;
  const bytes = Array.from(face, (character) => {
    const special = FROM_0X80.indexOf(character);
    return special < 0 ? character.charCodeAt(0) : 0x80 + special;
  });
  if (bytes.some((byte) => byte > 0xff)) return face;
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(Uint8Array.from(bytes));
  } catch {
    return face;
  }
}
