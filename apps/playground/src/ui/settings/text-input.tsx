import type { OptionDeclaration } from '@dw2doc/core';
import { useState } from 'react';
import type { OptionValue } from '../../model/workspace.js';
import { setOption } from '../../state/actions.js';
import type { OptionProps } from './option-props.js';

/** Edits text, a number, or a list or pairs with commas between them. */
export function TextInput({ option, value }: OptionProps) {
  // The typed text is kept, because half of a list could not be rebuilt from the option's value.
  const [draft, setDraft] = useState<string>();
  const isNumber = option.type === 'integer' || option.type === 'number';
  return (
    <input
      type={isNumber ? 'number' : 'text'}
      autoComplete="off"
      min={option.minimum}
      spellCheck={false}
      placeholder={String(option.default ?? option.placeholder?.toLowerCase() ?? '')}
      value={draft ?? textOf(value)}
      onBlur={() => setDraft(undefined)}
      onChange={({ target }) => {
        setDraft(target.value);
        setOption(option.name, target.value === '' ? undefined : valueOf(target.value, option));
      }}
    />
  );
}

function textOf(value: OptionValue | undefined): string {
  if (typeof value !== 'object') return String(value ?? '');
  const items = Array.isArray(value) ? value : Object.entries(value).map((pair) => pair.join('='));
  return items.join(', ');
}

function valueOf(text: string, { type }: OptionDeclaration): OptionValue {
  if (type === 'integer' || type === 'number') return Number(text);
  if (type === 'string') return text;
  // A pair's value may hold a comma, so only one that another name follows ends it.
  const items = text
    .split(type === 'list' ? ',' : /,(?=[^,=]*=)/)
    .flatMap((item) => item.trim() || []);
  if (type === 'list') return items;
  const pairs = items.map((item) => {
    const [name = '', ...rest] = item.split('=');
    return [name.trim(), rest.join('=').trim()] as const;
  });
  return Object.fromEntries(pairs);
}
