import { extensionOf, type Files, librariesOf, type Parts, type Problem } from '@dw2doc/core';
import { applicationCallsIn } from '@dw2doc/expression';
import type { ConvertRequest } from './request/request.js';

/** Global functions, structures, and the application object with its global variables. */
const SCRIPT_EXTENSIONS = ['.srf', '.srs', '.sra'];

/** A file that a request sends replaces the server's of that name, which needs no warning. */
export function sentBefore(sent: Files, library: Files): Files {
  return {
    find: (name) => sent.find(name) ?? library.find(name),
    list: (extension) => [...sent.list(extension), ...library.list(extension)],
    libraries: (extensions) => [
      ...librariesOf(sent, extensions).map((one) => ({ ...one, ordered: true })),
      ...librariesOf(library, extensions),
    ],
  };
}

export function scriptsIn({ files }: ConvertRequest): string[] {
  const names = files.map(({ name }) => name.trim());
  return names.filter((name) => SCRIPT_EXTENSIONS.includes(extensionOf(name)));
}

/** Tells whether the request's options call a function of the application, or replace one. */
export function choosesFunctions({ options }: ConvertRequest, { functions }: Parts): boolean {
  const isSupplied = (name: string) => functions.some((one) => one.name.toLowerCase() === name);
  const calls = [options.filter, options.sort].flatMap((text) =>
    applicationCallsIn(String(text ?? '')),
  );
  const fixed = Object.keys(Object(options.global)).some((name) => name.includes('('));
  return fixed || !calls.every(isSupplied);
}

export function scriptNotRun(file: string): Problem {
  return {
    code: 'function-not-allowed',
    message:
      'This server does not run PowerScript that is sent in a request, so the file was not used.',
    remedy: "Put it in the server's --library, or start the server with --allow-functions.",
    place: { file },
  };
}
