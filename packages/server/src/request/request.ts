import { nearestName, type SourceFile } from '@dw2doc/core';
import { invalidRequest } from '../refusals.js';

/** A request's body, whichever way it was sent. */
export interface ConvertRequest {
  readonly definition?: string | SourceFile;
  /** The name of a report in the server's libraries. */
  readonly report?: string;
  readonly data?: SourceFile;
  readonly dataFor: Readonly<Record<string, SourceFile>>;
  /** Child definitions and pictures. */
  readonly files: readonly SourceFile[];
  readonly template?: SourceFile;
  readonly options: Readonly<Record<string, unknown>>;
}

/** A byte order mark is added to settle the encoding, which would otherwise be guessed. */
export function textFile(name: string, text: string): SourceFile {
  return { name, bytes: Buffer.from(text.startsWith('\uFEFF') ? text : `\uFEFF${text}`) };
}

export function unknownMember(name: string, known: readonly string[]) {
  const meant = nearestName(name, known);
  const remedy = meant ? `Did you mean "${meant}"?` : `It can have ${known.join(', ')}.`;
  return invalidRequest(`A request cannot have "${name.slice(0, 80)}".`, remedy);
}

export function asObject(value: unknown, name: string): Record<string, unknown> {
  if (typeof value === 'object' && value !== null && !Array.isArray(value)) return { ...value };
  throw invalidRequest(`"${name}" must be an object.`);
}

export function asText(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw invalidRequest(`"${name}" must be text.`);
}

export function parseJson(text: string, name: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw invalidRequest(
      `"${name}" is not JSON: ${(error as SyntaxError).message}`,
      'Correct the JSON.',
    );
  }
}
