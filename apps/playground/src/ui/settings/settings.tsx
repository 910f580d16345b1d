import { type OfferedOption, optionsFor } from '../../model/capabilities.js';
import { keyOf } from '../../model/workspace.js';
import { setArgument, setOption } from '../../state/actions.js';
import { useOptions, useSetup, useStore } from '../../state/store.js';
import { Field, Section } from '../kit/field.js';
import { Export } from './export.js';
import { Filter } from './filter.js';
import { OptionInput } from './option-input.js';
import { Plugins } from './plugins.js';

/** These options are shown elsewhere on the page, or follow from the user's files. */
const ELSEWHERE = ['filter', 'sample', 'fontDir', 'systemFonts'];

export function Settings() {
  const capabilities = useStore((state) => state.capabilities);
  const format = useStore((state) => state.format);
  const reportKey = useStore(({ report }) => keyOf(report));
  const options = optionsFor(format, capabilities).filter(({ name }) => !ELSEWHERE.includes(name));
  // The format's own options come first.
  const [own] = options
    .filter(({ formats }) => formats.length > 0)
    .map(groupOf)
    .slice(-1);
  const groups = new Set([own ?? 'Cells', 'Content', ...options.map(groupOf)]);
  return (
    <aside className="settings" aria-label="Settings">
      <Export />
      <div key={reportKey}>
        <Arguments />
        <Filter />
        {[...groups].map((group) => (
          <OptionGroup
            key={group}
            title={group}
            startsOpen={group === own}
            options={options.filter((option) => groupOf(option) === group)}
          />
        ))}
      </div>
      <Plugins />
    </aside>
  );
}

function groupOf({ group = 'Plugin options' }: OfferedOption): string {
  return group;
}

interface GroupProps {
  title: string;
  options: readonly OfferedOption[];
  startsOpen: boolean;
}

function OptionGroup({ title, options, startsOpen }: GroupProps) {
  const values = useOptions();
  const changed = options.filter(({ name }) => name in values);
  const reset = () => changed.forEach(({ name }) => setOption(name, undefined));
  return (
    <Section title={title} changed={changed.length} startsOpen={startsOpen}>
      {options.map((option) => (
        <OptionInput key={option.name} option={option} value={values[option.name]} />
      ))}
      {changed.length > 0 && (
        <button type="button" className="link reset" onClick={reset}>
          Reset
        </button>
      )}
    </Section>
  );
}

function Arguments() {
  const declared = useStore(({ preview }) => preview?.facts?.arguments) ?? [];
  const { args } = useSetup();
  if (declared.length === 0) return null;
  return (
    <Section title="Arguments" changed={Object.keys(args).length} control="arg" startsOpen>
      {declared.map(({ name, type, list }) => (
        <Field key={name} label={name}>
          <input
            value={args[name] ?? ''}
            placeholder={list ? `${type}, ${type}, …` : type}
            onChange={({ target }) => setArgument(name, target.value)}
          />
        </Field>
      ))}
    </Section>
  );
}
