import { type Definition, readProperties } from '@dw2doc/core';

/** By the `processing` setting. Several styles share 0. */
const STYLE_NAMES = [
  undefined,
  'Grid',
  'Label',
  'Graph',
  'Crosstab',
  'Composite',
  'OLE',
  'RichText',
  'TreeView',
  'TreeView',
];

export function styleName(definition: Definition): string {
  const processing = readProperties(definition.settings).number('processing');
  if (processing === 0) return bandedStyleName(definition);
  return STYLE_NAMES[processing] ?? `processing=${processing}`;
}

/** The source does not tell which of these the painter started from, so the design has to. */
function bandedStyleName({ settings, groups, controls }: Definition): string {
  if (readProperties(settings).number('rows_per_detail') > 1) return 'N-Up';
  if (groups.length > 0) return 'Group';
  const captionsIn = (band: string) =>
    controls.filter((control) => control.kind === 'text' && control.band === band).length;
  return captionsIn('detail') > captionsIn('header') ? 'Freeform' : 'Tabular';
}
