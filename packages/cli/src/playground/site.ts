import { cpSync, existsSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { failure, isFailure } from '@dw2doc/core';
import { fileFailure } from '@dw2doc/preset/node';

/**
 * Gives the folder of the playground's static files. A package has them beside the command's
 * module. In a clone, where that module is in `dist`, they are built when they are stale.
 */
export async function findSite(commandUrl: string): Promise<string> {
  if (existsSync(new URL('../apps/playground/vite.config.js', commandUrl))) {
    const scripts = new URL('../scripts/workspace.js', commandUrl);
    const workspace = (await import(scripts.href)) as { buildPlayground(): string };
    return workspace.buildPlayground();
  }
  const packed = new URL('playground/', commandUrl);
  if (existsSync(new URL('index.html', packed))) return fileURLToPath(packed);
  throw failure({
    code: 'no-playground',
    message: "The playground's files are missing from this copy of dw2doc.",
    remedy: 'Install or unzip dw2doc again.',
    place: { file: fileURLToPath(packed) },
  });
}

export function copySite(site: string, folder: string, overwrite = false): void {
  try {
    if (!overwrite && existsSync(folder) && readdirSync(folder).length > 0) {
      throw failure({
        code: 'output-exists',
        message: 'This folder already holds files.',
        remedy: 'Give a new folder, or add --overwrite.',
        place: { file: folder },
      });
    }
    cpSync(site, folder, { recursive: true, filter: (path) => !path.endsWith('.built') });
  } catch (error) {
    throw isFailure(error) ? error : fileFailure(error, folder, 'written');
  }
}
