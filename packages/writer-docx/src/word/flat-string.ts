/**
 * Joins markup that many rows will repeat. V8 keeps the result of `+` as a tree, and walks it again
 * each time that it is copied, where the result of `join` is copied in one piece.
 */
export function flatString(...pieces: string[]): string {
  return pieces.join('');
}
