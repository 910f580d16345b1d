import { createPipeline, type OptionDeclaration } from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import type { Capabilities } from '../model/capabilities.js';

/** A plugin that is added here brings its formats and options to the page. */
export const pipeline = createPipeline(builtInPlugins);

/** Core reads these itself, so no plugin declares them. */
const CORE_OPTIONS: readonly OptionDeclaration[] = [
  {
    name: 'locale',
    type: 'string',
    default: 'en-US',
    group: 'Rows',
    description: 'For numbers and dates, such as de-DE',
  },
  {
    name: 'now',
    type: 'string',
    group: 'Rows',
    description: 'What Today() and Now() give, as 2024-03-01 09:30:00',
  },
];

export function capabilities(): Capabilities {
  const { writers, options, controls, readers, rowReaders } = pipeline.parts;
  // A page cannot reach a database. It can stand the user's files in for a folder.
  const reachable = options.filter(({ trusted, type }) => !trusted || type === 'folder');
  const extensionsOf = (parts: readonly { extensions: readonly string[] }[]) =>
    parts.flatMap(({ extensions }) => extensions);
  return {
    formats: writers.map(({ format, templateExtensions = [], appends = false }) => ({
      name: format,
      templateExtensions,
      appends,
    })),
    options: [...CORE_OPTIONS, ...reachable].map((option) => ({
      ...option,
      formats: formatsBeside(option.name),
    })),
    controlKinds: controls.map(({ kind }) => kind),
    reportExtensions: extensionsOf(readers),
    libraryExtensions: extensionsOf(readers.filter(({ library }) => library)),
    dataExtensions: extensionsOf(rowReaders),
  };
}

function formatsBeside(optionName: string): string[] {
  const owner = pipeline.plugins.findLast(({ options }) =>
    options?.some(({ name }) => name === optionName),
  );
  return owner?.writers?.map(({ format }) => format) ?? [];
}
