import { plainText, textOnPage } from '../../model/page-words.js';
import { labelOf, sentence } from '../../model/words.js';
import { setOption } from '../../state/actions.js';
import { useStore } from '../../state/store.js';
import { Field } from '../kit/field.js';
import { Checklist, useListChoices } from './checklist.js';
import type { OptionProps } from './option-props.js';
import { TextInput } from './text-input.js';

const MAX_THRESHOLD = 40;

/** Shows the input that suits an option's declaration. */
export function OptionInput({ option, value }: OptionProps) {
  const { name, type, choices, placeholder, description } = option;
  const capabilities = useStore((state) => state.capabilities);
  const hint = sentence(plainText(textOnPage(description, capabilities))).replace(
    '; repeatable',
    '. Put commas between several.',
  );
  const listed = useListChoices(option);
  if (type === 'boolean' || type === 'folder') return <Switch option={option} value={value} />;
  if (listed) return <Checklist option={option} value={value} choices={listed} />;
  let Input = TextInput;
  if (choices || type === 'file') Input = Choice;
  else if (placeholder === 'PX') Input = Slider;
  return (
    <Field label={labelOf(name)} hint={hint} control={name}>
      <Input option={option} value={value} />
    </Field>
  );
}

function Switch({ option, value }: OptionProps) {
  const usual = option.default === true;
  return (
    <label className="switch" data-control={option.name}>
      <input
        type="checkbox"
        checked={Boolean(value ?? usual)}
        onChange={({ target }) => {
          const chosen = option.type === 'folder' ? '.' : target.checked;
          setOption(option.name, target.checked === usual ? undefined : chosen);
        }}
      />
      <span>
        {labelOf(option.name)}
        <small>
          {option.type === 'folder' && 'From your files: '}
          {sentence(option.description)}
        </small>
      </span>
    </label>
  );
}

function Choice({ option, value }: OptionProps) {
  const own = useStore(({ files }) => files).filter(({ origin }) => origin === 'own');
  const choices = option.choices ?? own.map(({ name }) => name);
  return (
    <select
      value={String(value ?? '')}
      onChange={({ target }) => setOption(option.name, target.value || undefined)}
    >
      <option value="">{option.default ?? '–'}</option>
      {choices
        .filter((choice) => choice !== option.default)
        .map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
    </select>
  );
}

function Slider({ option, value }: OptionProps) {
  const pixels = Number(value ?? option.default ?? 0);
  return (
    <span className="slider">
      <input
        type="range"
        aria-label={labelOf(option.name)}
        min={option.minimum}
        max={MAX_THRESHOLD}
        value={pixels}
        onChange={({ target }) => setOption(option.name, target.valueAsNumber)}
      />
      <span aria-hidden="true">{value === undefined ? 'auto' : `${pixels} px`}</span>
    </span>
  );
}
