import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { extensionOf } from '@dw2doc/core';
import { FONT_EXTENSIONS, type FontFile, type FallbackFont } from './font-file.js';

const fallbacks = new Map<FallbackFont, Uint8Array>();

export async function readFallbackFont(fallback: FallbackFont): Promise<Uint8Array> {
  return readOnce(fallback);
}

/** Measuring cannot wait, so it uses a bundled font only where that can be read at once. */
export const readFallbackFontNow: (fallback: FallbackFont) => Uint8Array | undefined = readOnce;

function readOnce(fallback: FallbackFont): Uint8Array {
  let bytes = fallbacks.get(fallback);
  if (!bytes) fallbacks.set(fallback, (bytes = readFileSync(pathOf(fallback))));
  return bytes;
}

function pathOf(fallback: FallbackFont): URL | string {
  const bundled = new URL(`assets/fonts/${fallback}.ttf`, import.meta.url);
  if (existsSync(bundled)) return bundled;
  const [family = '', ...style] = fallback.split('_');
  const installed = `@expo-google-fonts/${family.toLowerCase()}/${style.join('_')}/${fallback}.ttf`;
  return createRequire(import.meta.url).resolve(installed);
}

/** Lists the font folders, and opens no file. */
export function systemFonts(): FontFile[] {
  return fontFolders().flatMap((folder) =>
    filesUnder(folder)
      .filter((path) => FONT_EXTENSIONS.includes(extensionOf(path)))
      .map((path) => join(folder, path))
      .map((path) => ({ path, name: basename(path), read: () => readFileSync(path) })),
  );
}

function fontFolders(): string[] {
  const home = homedir();
  if (process.platform === 'win32') {
    const { WINDIR = 'C:\\Windows', LOCALAPPDATA = join(home, 'AppData/Local') } = process.env;
    return [join(WINDIR, 'Fonts'), join(LOCALAPPDATA, 'Microsoft/Windows/Fonts')];
  }
  if (process.platform === 'darwin') {
    return [join(home, 'Library/Fonts'), '/Library/Fonts', '/System/Library/Fonts'];
  }
  const own = [join(home, '.local/share/fonts'), join(home, '.fonts')];
  return [...own, '/usr/local/share/fonts', '/usr/share/fonts'];
}

function filesUnder(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  } catch {
    // Most machines lack some of these folders.
    return [];
  }
}
