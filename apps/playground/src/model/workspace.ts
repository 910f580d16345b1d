import { baseName, extensionOf } from '@dw2doc/core';
import type { Project } from '@dw2doc/parser';
import type { EditedRows } from './edited-rows.js';
import type { Condition } from './filter.js';

/** Files of one origin never stand in for those of another, so a link cannot replace the user's. */
export type Origin = 'example' | 'own' | 'link';

/** This is what a file was found to hold when it was opened. */
export interface Contents {
  /** These are the names of its DataWindows. */
  readonly reports?: readonly string[];
  readonly isLibrary?: boolean;
  readonly project?: Project;
}

/** This is a file in the page's memory. Its blob passes to a worker without being copied. */
export interface HeldFile extends Contents {
  /** Two files of the same name have different ids. */
  readonly id: number;
  /** A file that came in a folder has its path from that folder, such as `shop/app.pbl`. */
  readonly name: string;
  readonly blob: Blob;
  readonly origin: Origin;
}

/** A report is one DataWindow of a file. */
export interface Report {
  readonly file: HeldFile;
  readonly name: string;
}

export type OptionValue =
  boolean | number | string | readonly string[] | Readonly<Record<string, string>>;

export type RowsChoice =
  | { readonly file: string }
  | { readonly sample: number }
  /** The rows are those of the file named after the report, or the stored ones. */
  | { readonly own: true }
  /** When made-up rows are edited, those of nested reports go on being made up. */
  | { readonly edited: true; readonly sample?: number };

/** This is the template or the workbook that a report is written into. */
export interface Base {
  readonly mode: 'template' | 'append';
  readonly file?: string;
}

/** This is what the user has chosen for one report. */
export interface Setup {
  /** The keys are the options' declared names. A `file` option holds a name. */
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly args: Readonly<Record<string, string>>;
  readonly conditions: readonly Condition[];
  /** When this is absent, the report has its own rows if there are any, and else made-up ones. */
  readonly rows?: RowsChoice;
  readonly editedRows?: EditedRows;
  /** This is set once the source has been edited. */
  readonly source?: string;
  /** The keys are formats. */
  readonly bases?: Readonly<Record<string, Base>>;
  /** These secret options were set, but were left out when the setup was stored or sent. */
  readonly forgotten?: readonly string[];
}

/** The files of a plugin. It is never stored, and never put in a link. */
export interface PluginFiles {
  readonly id: number;
  readonly modules: readonly { readonly name: string; readonly text: string }[];
}

export const NEW_SETUP: Setup = { options: {}, args: {}, conditions: [] };

/** This many sample rows are made at first. */
export const USUAL_SAMPLE = 25;

let lastId = 0;

export function newId(): number {
  return ++lastId;
}

export function hold(name: string, blob: Blob, origin: Origin, contents?: Contents): HeldFile {
  return { ...contents, id: newId(), name, blob, origin };
}

/** The key stays the same when the file is replaced, or is read again after a reload. */
export function fileKeyOf({ origin, name }: Pick<HeldFile, 'origin' | 'name'>): string {
  return `${origin}:${name.toLowerCase()}`;
}

export function keyOf({ file, name }: Report): string {
  return `${fileKeyOf(file)}:${name.toLowerCase()}`;
}

export function stemOf(path: string): string {
  const name = baseName(path);
  return name.slice(0, name.length - extensionOf(name).length);
}

/** Gives empty text for a file that came by itself. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** Gives the name of what the user dropped: the outermost folder, or the file itself. */
export function rootOf(path: string): string {
  return path.split('/', 1).join();
}

export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function hasExtension({ name }: { name: string }, extensions: readonly string[]): boolean {
  return extensions.includes(extensionOf(name));
}
