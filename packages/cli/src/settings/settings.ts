import { checkOptions } from '@dw2doc/core';
import type { Declaration } from './own-options.js';

/** Options as the user gives them: plain values, with paths where a conversion takes files. */
export interface Settings {
  readonly output?: string;
  readonly to?: string;
  readonly overwrite?: boolean;
  readonly appendSheet?: string;
  readonly template?: string;
  readonly json?: boolean;
  readonly gallery?: string;
  readonly site?: string;
  readonly only?: string;
  readonly describe?: string;
  readonly name?: string;
  readonly library?: readonly string[];
  readonly data?: string;
  readonly dataDir?: string;
  readonly arg?: Readonly<Record<string, unknown>>;
  readonly now?: string;
  readonly splitBy?: string;
  readonly jobs?: number;
  readonly queue?: string;
  readonly report?: string;
  readonly strict?: boolean;
  readonly allow?: readonly string[];
  readonly quiet?: boolean;
  readonly port?: number;
  readonly host?: string;
  readonly token?: string;
  readonly allowFunctions?: boolean;
  readonly maxBody?: number;
  readonly maxTime?: number;
  readonly maxMemory?: number;
  readonly maxWaiting?: number;
  readonly plugin?: readonly string[];
  readonly [pluginOption: string]: unknown;
}

/** This stands for standard input or output, where a path is expected. */
export const STANDARD_STREAM = '-';

/** The file of `sqlite:FILE`, or of a bare `shop.db`. */
const SQLITE_FILE =
  /^(sqlite3?:)(?!\/\/|file:)(.+)$|^()((?!(?:.*;)?\s*(?:dsn|filedsn|driver)\s*=)[^:]+\.(?:db3?|sqlite3?))$/i;

const takesFiles = ({ type }: Declaration) => type === 'file' || type === 'folder';

export function checkSettings(settings: Settings, declarations: readonly Declaration[]): void {
  const asGiven = (declaration: Declaration): Declaration =>
    takesFiles(declaration) ? { ...declaration, type: 'string' } : declaration;
  checkOptions(settings, declarations.map(asGiven));
}

/** Reads the options that have an environment variable, which keeps a secret off the command line. */
export function environmentSettings(declarations: readonly Declaration[]): Settings {
  const entries = declarations.map(({ name, variable }) => [
    name,
    variable && process.env[variable],
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Merges a command's settings. Flags win, but add to the config's paths, codes and pairs. */
export function mergeSettings(
  config: Settings,
  flags: Settings,
  declarations: readonly Declaration[],
): Settings {
  const merged: Record<string, unknown> = {};
  const choosesForExisting = flags.overwrite !== undefined || flags.appendSheet !== undefined;
  for (const { name, type, path } of declarations) {
    const isOverruled = choosesForExisting && (name === 'overwrite' || name === 'appendSheet');
    // A password on the command line is visible to other users, so it can be in the environment.
    const inEnvironment = (name === 'db' && process.env.DW2DOC_DB) || undefined;
    const [base, given] = [isOverruled ? undefined : (config[name] ?? inEnvironment), flags[name]];
    if (base === undefined && given === undefined) continue;
    if (type === 'pairs') merged[name] = { ...Object(base), ...Object(given) };
    else if (name === 'plugin' || name === 'allow') merged[name] = [base ?? [], given ?? []].flat();
    else if (type === 'list' && path) merged[name] = [given ?? [], base ?? []].flat();
    else merged[name] = given ?? base;
  }
  return merged;
}

/** The same settings, with every path in them changed. */
export function mapPaths(
  settings: Settings,
  declarations: readonly Declaration[],
  change: (path: string, declaration: Declaration) => string,
): Settings {
  const changed: Record<string, unknown> = { ...settings };
  for (const declaration of declarations) {
    const { name } = declaration;
    const value = settings[name];
    const changeOne = (path: string) =>
      path === STANDARD_STREAM ? path : change(path, declaration);
    if (name === 'db' && typeof value === 'string') {
      const [, scheme = '', file, , bare] = SQLITE_FILE.exec(value) ?? [];
      const path = file ?? bare;
      if (path !== undefined) changed[name] = (scheme || 'sqlite:') + changeOne(path);
    } else if (value !== undefined && (declaration.path || takesFiles(declaration))) {
      changed[name] = Array.isArray(value) ? value.map(changeOne) : changeOne(String(value));
    }
  }
  return changed;
}
