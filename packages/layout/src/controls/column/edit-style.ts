import type { Control } from '@dw2doc/core';

/** Each is the prefix of its properties. A control may keep stray `edit.` ones beside another's. */
const EDIT_STYLES = ['checkbox', 'radiobuttons', 'dddw', 'ddlb', 'editmask', 'richedit'] as const;

export type EditStyle = (typeof EDIT_STYLES)[number] | 'edit';

export function editStyleOf({ properties }: Control): EditStyle {
  const prefixes = new Set([...properties.keys()].map((key) => key.split('.')[0]));
  return EDIT_STYLES.find((style) => prefixes.has(style)) ?? 'edit';
}
