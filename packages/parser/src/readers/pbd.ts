import { type DefinitionReader, type Failure, failure } from '@dw2doc/core';

/** It only explains, and is no `library`: a .pbd beside a report is not worth a message. */
export const pbdReader: DefinitionReader = {
  name: 'pbd',
  extensions: ['.pbd'],
  read: ({ name }) => Promise.reject(compiledOnly(name)),
};

export function compiledOnly(file: string): Failure {
  return failure({
    code: 'compiled-library',
    message: 'This is a compiled library, which holds no DataWindow source.',
    remedy:
      'Give the .pbl that it was built from, export the DataWindow from there as a .srd, ' +
      'or have the application save the report as a .psr.',
    place: { file },
  });
}
