/** `1 row`, `1,200 rows`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** Not by Intl, whose first use costs more than a small report. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `a, b, c and 4 more`. */
export function someOf(items: readonly string[], most = 3): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${grouped(items.length - most)} more` : shown;
}

/** Lines whose cells stand in columns. */
export function table(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  }
  const padded = (cell: string, index: number) => cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => (indent + row.map(padded).join('  ')).trimEnd());
}

/** Nothing, when there are no lines. */
export function section(title: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ['', title, ...lines];
}

/** Breaks text at its spaces, into lines of at most `width` characters where the words allow. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const fits = (lines.at(-1)?.length ?? Infinity) + word.length < width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  return lines;
}
