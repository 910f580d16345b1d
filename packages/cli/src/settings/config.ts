import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { extensionOf, failure, isFailure, messageOf, nearestName, type Place } from '@dw2doc/core';
import { locatePlugin, readSourceFile } from '@dw2doc/preset/node';
import type { Declaration } from './own-options.js';
import { checkSettings, mapPaths, type Settings } from './settings.js';

const CONFIG_VERSION = 1;
const USUAL_NAMES = ['dw2doc.config.json', 'dw2doc.config.js', 'dw2doc.config.mjs'];
const MODULE_EXTENSIONS = ['.js', '.mjs', '.cjs'];

/** A config file whose options are not checked yet, since its plugins may declare some. */
export interface ConfigFile {
  readonly file: string;
  readonly values: Readonly<Record<string, unknown>>;
  /** The files of its plugins. */
  readonly plugins: readonly string[];
}

export async function readConfig(given: string | undefined): Promise<ConfigFile | undefined> {
  const file = given ?? USUAL_NAMES.find((name) => existsSync(name));
  if (file === undefined) return undefined;
  const content = await readContent(file);
  if (typeof content !== 'object' || content === null || Array.isArray(content)) {
    const remedy = 'Write { "version": 1, … }; in a module, make that the default export.';
    throw invalid('The config file does not hold an object of options.', remedy, { file });
  }
  const { version = CONFIG_VERSION, ...values } = content as Record<string, unknown>;
  if (version !== CONFIG_VERSION) {
    const message = `The config file has version ${JSON.stringify(version)}, which this dw2doc cannot read.`;
    throw invalid(message, `Write "version": ${CONFIG_VERSION}, or update dw2doc.`, { file });
  }
  const modules = [values.plugin ?? []].flat();
  if (!modules.every((module) => typeof module === 'string')) {
    const remedy = 'Put each plugin in a file of its own, and give the path of that file.';
    throw invalid('The key "plugin" must list paths or package names.', remedy, { file });
  }
  const plugins = await Promise.all(modules.map((module) => locatePlugin(module, dirname(file))));
  return { file, values, plugins };
}

export function settingsOf(config: ConfigFile, declarations: readonly Declaration[]): Settings {
  const { file, values, plugins } = config;
  const known = declarations.filter(({ name }) => name !== 'config');
  const settings: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(values)) {
    const declaration = known.find(({ name }) => name === key);
    if (!declaration) throw unknownKey(key, known, file);
    settings[key] = declaration.type === 'list' && typeof value === 'string' ? [value] : value;
  }
  try {
    checkSettings(settings, known);
  } catch (error) {
    throw isFailure(error) ? failure({ ...error.diagnostic, place: { file } }, error) : error;
  }
  const besideConfig = (path: string) => (isAbsolute(path) ? path : join(dirname(file), path));
  return { ...mapPaths(settings, known, besideConfig), plugin: plugins };
}

async function readContent(file: string): Promise<unknown> {
  let text = '';
  try {
    text = decode(readSourceFile(file).bytes);
    if (!MODULE_EXTENSIONS.includes(extensionOf(file))) return JSON.parse(text);
    const module: { default?: unknown } = await import(pathToFileURL(resolve(file)).href);
    return module.default;
  } catch (error) {
    if (isFailure(error)) throw failure({ ...error.diagnostic, code: 'invalid-config' }, error);
    // Node may quote the text around the fault, and that may hold a password.
    const message = messageOf(error).replace(
      /^Unexpected token .* is not valid JSON$/s,
      'a value is not valid JSON',
    );
    const [, reason, offset] = /^(.*?)(?: in JSON at position (\d+).*)?$/s.exec(message) ?? [];
    const place = { file, ...(offset ? positionAt(text, Number(offset)) : {}) };
    const remedy =
      'Correct it. JSON allows no comments or final commas, and each \\ of a path must be written \\\\.';
    throw invalid(
      `The config file cannot be read: ${reason}`,
      remedy,
      place,
      error instanceof SyntaxError ? undefined : error,
    );
  }
}

/** Windows PowerShell writes UTF-16. */
function decode(bytes: Uint8Array): string {
  return new TextDecoder(bytes[0] === 0xff ? 'utf-16le' : 'utf-8').decode(bytes);
}

function positionAt(text: string, offset: number): Place {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

function unknownKey(key: string, known: readonly Declaration[], file: string) {
  const meant = nearestName(key, ['version', ...known.map(({ name }) => name)]);
  const remedy = meant
    ? `Did you mean "${meant}"?`
    : 'The keys are the flags in camel case, such as "dataDir" for --data-dir.';
  return invalid(`There is no option called "${key}".`, remedy, { file });
}

function invalid(message: string, remedy: string, place: Place, cause?: unknown) {
  return failure({ code: 'invalid-config', message, remedy, place }, cause);
}
