import type { Place } from '@dw2doc/core';

const KILOBYTE = 1000;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export function sizeText(bytes: number): string {
  if (bytes < KILOBYTE) return `${bytes} B`;
  const kilobytes = bytes / KILOBYTE;
  return kilobytes < KILOBYTE
    ? `${Math.round(kilobytes)} kB`
    : `${(kilobytes / KILOBYTE).toFixed(1)} MB`;
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Turns a name such as `xThreshold` into the label `X threshold`. */
export function labelOf(name: string): string {
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return sentence(
    words.replace(/^pdf a$/, 'PDF/A').replace(/\b(html|pdf)\b/g, (one) => one.toUpperCase()),
  );
}

/** Gives a column's letters, counting from 0: A to Z, then AA. */
export function columnLetters(index: number): string {
  const before = index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1);
  return before + String.fromCharCode(65 + (index % 26));
}

export function describePlace({ file, line, control, property, row, field }: Place): string {
  return [
    [file, line].filter(Boolean).join(':'),
    [control, property].filter(Boolean).join('.'),
    row !== undefined && `row ${row}`,
    field,
  ]
    .filter(Boolean)
    .join(' · ');
}
