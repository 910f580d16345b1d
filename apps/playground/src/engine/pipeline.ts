import {
  CORE_OPTIONS,
  createPipeline,
  type OptionDeclaration,
  type Plugin,
  type Writer,
} from '@dw2doc/core';
import { builtInPlugins } from '@dw2doc/preset';
import type { Capabilities, Format } from '../model/capabilities.js';

/** A plugin that is added here brings its formats and options to the page. */
const BUILT_IN = createPipeline(builtInPlugins);

export let pipeline = BUILT_IN;

/** Replaces the plugins that the user has loaded. */
export function setUserPlugins(plugins: readonly Plugin[]): void {
  pipeline = BUILT_IN.with(...plugins);
}

/** Core's other options have their own places on the page, or no use there. */
const LISTED_CORE_OPTIONS: readonly OptionDeclaration[] = [CORE_OPTIONS.locale, CORE_OPTIONS.now];

export function capabilities(): Capabilities {
  const { writers, options, controls, readers, rowReaders } = pipeline.parts;
  // A page cannot reach a database, but the user's files can stand in for a folder.
  const reachable = options.filter(({ trusted, type }) => !trusted || type === 'folder');
  const extensionsOf = (parts: readonly { extensions: readonly string[] }[]) =>
    parts.flatMap(({ extensions }) => extensions);
  return {
    formats: writers.map(formatOf),
    options: [...LISTED_CORE_OPTIONS, ...reachable].map((option) => ({
      ...option,
      formats: formatsOf(option),
    })),
    controlKinds: controls.map(({ kind }) => kind),
    reportExtensions: extensionsOf(readers),
    libraryExtensions: extensionsOf(readers.filter(({ library }) => library)),
    dataExtensions: extensionsOf(rowReaders),
  };
}

function formatOf({
  format,
  templateExtensions = [],
  variants = [],
  appends = false,
}: Writer): Format {
  const ofVariants = variants.flatMap((variant) =>
    (variant.templateExtensions ?? []).map((extension) => [extension, variant.format] as const),
  );
  return {
    name: format,
    templateExtensions: [...templateExtensions, ...ofVariants.map(([extension]) => extension)],
    variants: Object.fromEntries(ofVariants),
    appends,
  };
}

function formatsOf({ name: optionName, group = '' }: OptionDeclaration): string[] {
  const named = pipeline.parts.writers.find(({ format }) => format === group.toLowerCase());
  if (named) return [named.format];
  const owner = pipeline.plugins.findLast(({ options }) =>
    options?.some(({ name }) => name === optionName),
  );
  // A plugin that also has controls or styles may declare options for those.
  if (owner?.controls ?? owner?.styles ?? owner?.transforms) return [];
  return owner?.writers?.map(({ format }) => format) ?? [];
}
