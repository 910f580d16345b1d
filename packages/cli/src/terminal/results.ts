import { printable } from './errors.js';
import type { Terminal } from './terminal.js';

const JSON_VERSION = 1;

export function printLines({ stdout }: Terminal, lines: readonly string[]): void {
  stdout.write(`${printable(lines.join('\n'))}\n`);
}

export function printJson({ stdout }: Terminal, result: object): void {
  stdout.write(`${JSON.stringify({ version: JSON_VERSION, ...result }, undefined, 2)}\n`);
}
