import type { OptionDeclaration, Options } from '@dw2doc/core';
import { filesOnDisk } from './files-on-disk.js';
import { readSourceFile } from './read-file.js';

/** Options from plain values: the path that is given for a `file` or `folder` option is opened. */
export function openOptions(
  values: Readonly<Record<string, unknown>>,
  declarations: readonly OptionDeclaration[],
): Options {
  const options = { ...values };
  for (const { name, type } of declarations) {
    const path = values[name];
    if (typeof path !== 'string') continue;
    if (type === 'file') options[name] = readSourceFile(path);
    if (type === 'folder') options[name] = filesOnDisk([path]);
  }
  return options;
}
