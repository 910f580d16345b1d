import type { Column } from '@dw2doc/core';

/** Reads `Open<TAB>O/Closed<TAB>C/`. A slash that is meant is doubled: `01//01//94`. */
export function readCodeTable(values: string): NonNullable<Column['codes']> {
  const [first = '', ...pieces] = values.split('\t');
  if (pieces.length === 0) return displayOnly(first);
  let display = first;
  // Each piece is one entry's data value, a slash, and the next entry's display value.
  return pieces.map((piece, index) => {
    const end = index === pieces.length - 1 ? endOfLastValue(piece) : endOfValue(piece);
    const code = { display: single(display), data: single(piece.slice(0, end)) };
    display = piece.slice(end + 1);
    return code;
  });
}

function displayOnly(values: string) {
  const entries = values.split('/').filter((entry) => entry !== '');
  return entries.map((entry) => ({ display: entry, data: entry }));
}

function endOfValue(piece: string): number {
  const lone = piece.replaceAll('//', '  ').indexOf('/');
  if (lone >= 0) return lone;
  return piece.includes('/') ? piece.indexOf('/') : piece.length;
}

function endOfLastValue(piece: string): number {
  const unpaired = piece.replaceAll('//', '..').trimEnd();
  return unpaired.endsWith('/') ? unpaired.length - 1 : piece.length;
}

function single(text: string): string {
  return text.replaceAll('//', '/');
}
