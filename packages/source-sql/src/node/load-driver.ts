import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { failure } from '@dw2doc/core';

/** Finds an optional peer beside this installation, or else from the current folder. */
export function loadDriver<Driver>(name: string, database: string): Driver {
  const loaders = [import.meta.url, resolve('package.json')].map((from) => createRequire(from));
  const load = loaders.find((candidate) => canResolve(candidate, name));
  if (load) return load(name) as Driver;
  throw failure({
    code: 'missing-driver',
    message: `Reading from ${database} needs the package ${name}, which is not installed.`,
    remedy: `Run "npm install ${name}" in this folder, or "npm install -g ${name}" if dw2doc is installed globally.`,
  });
}

function canResolve(load: NodeJS.Require, name: string): boolean {
  try {
    load.resolve(name);
    return true;
  } catch {
    return false;
  }
}
