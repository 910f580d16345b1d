import { extensionOf } from '@dw2doc/core';
import type { Condition } from './filter.js';

/** A file in the page's memory. Its blob passes to a worker without being copied. */
export interface HeldFile {
  /** Another file of the same name has another. */
  readonly id: number;
  readonly name: string;
  readonly blob: Blob;
  readonly origin: 'example' | 'own';
}

/** One DataWindow of a file. */
export interface Report {
  readonly file: HeldFile;
  readonly name: string;
}

export type OptionValue =
  boolean | number | string | readonly string[] | Readonly<Record<string, string>>;

/** What the user has chosen for one report. */
export interface Setup {
  /** By their declared names. A `file` option holds a name, and a `folder` option true. */
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly args: Readonly<Record<string, string>>;
  readonly conditions: readonly Condition[];
  /** Without it, the rows are those of the file named after the report, or the stored ones. */
  readonly rows?: { readonly file: string } | { readonly sample: number };
  /** Once it has been edited. */
  readonly source?: string;
}

export const NEW_SETUP: Setup = { options: {}, args: {}, conditions: [] };

/** How many rows are made up at first. */
export const USUAL_SAMPLE = 25;

export interface Destination {
  readonly format: string;
  readonly mode: 'new' | 'template' | 'append';
  /** The name of the template or workbook. */
  readonly base?: string;
}

let lastId = 0;

export function hold(name: string, blob: Blob, origin: HeldFile['origin']): HeldFile {
  return { id: ++lastId, name, blob, origin };
}

export function keyOf({ file, name }: Report): string {
  return `${file.id}/${name}`;
}

export function stemOf(fileName: string): string {
  return fileName.slice(0, fileName.length - extensionOf(fileName).length);
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function hasExtension({ name }: HeldFile, extensions: readonly string[]): boolean {
  return extensions.includes(extensionOf(name));
}
