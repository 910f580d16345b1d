/** Where something is: in a file, at a control, or in the data. Lines and columns count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  readonly control?: string;
  readonly property?: string;
  readonly row?: number;
  /** The name of a data column. */
  readonly field?: string;
}

export interface Problem {
  /** The code is stable and in kebab case, for programs to match on. */
  readonly code: string;
  readonly message: string;
  /** What the user can do about it. */
  readonly remedy: string;
  readonly place?: Place;
  /** The source around the place, ready to print. */
  readonly excerpt?: string;
  /** The global function that gave no result. A plugin that supplies it mends the problem. */
  readonly function?: Signature;
}

/** How a global function is called. A type that is not known is left out. */
export interface Signature {
  readonly name: string;
  readonly parameters: readonly { readonly name: string; readonly type?: SignatureType }[];
  readonly returns?: SignatureType;
}

/** The same names as `ValueType`, whose folder imports this one. */
type SignatureType =
  'string' | 'number' | 'boolean' | 'decimal' | 'date' | 'time' | 'datetime' | 'binary';

export interface Diagnostic extends Problem {
  /** A note tells of a choice that lost nothing; it never fails a strict run. */
  readonly severity: 'error' | 'warning' | 'note';
}

/** The error that every stage throws when its input is at fault. */
export interface Failure extends Error {
  readonly name: 'Dw2DocFailure';
  readonly diagnostic: Diagnostic;
}

export function failure(problem: Problem, cause?: unknown): Failure {
  const diagnostic: Diagnostic = { ...problem, severity: 'error' };
  const error = new Error(describeProblem(problem), cause === undefined ? {} : { cause });
  return Object.assign(error, { name: 'Dw2DocFailure' as const, diagnostic });
}

/** Goes by name, since a plugin may bring its own copy of this package. */
export function isFailure(error: unknown): error is Failure {
  return (error as Partial<Failure> | null | undefined)?.name === 'Dw2DocFailure';
}

export function messageOf(error: unknown): string {
  return (error as Partial<Error> | null | undefined)?.message ?? String(error);
}

/** `file:line:column (control): message [code]`, then the excerpt and the remedy. */
export function describeProblem({ code, place, message, excerpt, remedy }: Problem): string {
  const where = place ? describePlace(place) : '';
  // The code ends the first line, since a message may go on with a list.
  const coded = String(message).replace(/$/m, () => ` [${code}]`);
  return [where ? `${where}: ${coded}` : coded, excerpt, `  ${remedy}`].filter(Boolean).join('\n');
}

function describePlace({ file, line, column, control, property, row, field }: Place): string {
  const position = [file, line, column].filter((part) => part !== undefined).join(':');
  const details = [
    [control, property].filter(Boolean).join('.'),
    row !== undefined && `row ${row}`,
    field !== undefined && `column ${field}`,
  ].filter(Boolean);
  if (details.length === 0) return position;
  return position ? `${position} (${details.join(', ')})` : details.join(', ');
}
