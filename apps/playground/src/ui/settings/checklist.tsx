import type { OptionDeclaration } from '@dw2doc/core';
import { LOOKS } from '../../model/capabilities.js';
import { labelOf } from '../../model/words.js';
import { setOption } from '../../state/actions.js';
import { useStore } from '../../state/store.js';
import type { OptionProps } from './option-props.js';

const NONE: readonly string[] = [];

/** Gives all the values that a list option can hold, where those are known. */
export function useListChoices({ name, type, choices }: OptionDeclaration) {
  return useStore(({ preview, capabilities }) => {
    if (type !== 'list') return undefined;
    if (name === 'bands') return preview?.facts?.bands ?? NONE;
    if (name === 'controls') return capabilities.controlKinds;
    return name === 'properties' ? LOOKS : choices;
  });
}

/** Shows a list to pick from. One that filters the report starts full, and any other empty. */
export function Checklist({
  option,
  value,
  choices,
}: OptionProps & { choices: readonly string[] }) {
  const usual = option.choices ? NONE : choices;
  const included = Array.isArray(value) ? value : usual;

  function toggle(toggled: string): void {
    const next = choices.filter((choice) => included.includes(choice) !== (choice === toggled));
    setOption(option.name, next.length === usual.length ? undefined : next);
  }

  return (
    <fieldset
      className={option.choices ? 'checklist' : 'checklist of-parts'}
      data-control={option.name}
    >
      <legend>{labelOf(option.name)}</legend>
      {choices.map((choice) => (
        <label key={choice}>
          <input
            type="checkbox"
            checked={included.includes(choice)}
            onChange={() => toggle(choice)}
          />
          {choice}
        </label>
      ))}
    </fieldset>
  );
}
