const MEBIBYTE = 1024 * 1024;

/** Well above real use. Input past one of these is refused rather than attempted. */
export const LIMITS = Object.freeze({
  definitionBytes: 64 * MEBIBYTE,
  bracketDepth: 100,
  expressionDepth: 500,
  nestedReportDepth: 16,
  pictureBytes: 64 * MEBIBYTE,
  picturePixels: 50_000_000,
  /** Of a string that an expression makes, as with Fill or Space. */
  madeTextLength: 1_000_000,
  unpackedBytes: 512 * MEBIBYTE,
} satisfies Record<string, number>);
