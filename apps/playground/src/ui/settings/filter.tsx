import { type Condition, type FilterColumn, operatorsFor } from '../../model/filter.js';
import { changeSetup, setConditions, setOption } from '../../state/actions.js';
import { useSetup, useStore } from '../../state/store.js';
import { Section } from '../kit/field.js';
import { Icon, IconButton } from '../kit/icon.js';

const INPUT_TYPES: Readonly<Record<FilterColumn['type'], string>> = {
  string: 'text',
  binary: 'text',
  number: 'number',
  decimal: 'number',
  date: 'date',
  datetime: 'date',
  time: 'time',
};

export function Filter() {
  const { columns = [], hasFilter } = useStore(({ preview }) => preview?.facts) ?? {};
  const { conditions, options } = useSetup();
  const [first] = columns;
  // A filter that was typed by hand would be overwritten by a condition.
  const isByHand = conditions.length === 0 && 'filter' in options;

  function writeByHand(expression: string): void {
    changeSetup({ conditions: [] });
    setOption('filter', expression || undefined);
  }

  return (
    <Section title="Filter" changed={'filter' in options ? 1 : 0} control="filter" startsOpen>
      {conditions.map((condition, index) => (
        <ConditionRow
          key={index}
          condition={condition}
          columns={columns}
          onChange={(changed) => setConditions(conditions.with(index, changed))}
          onRemove={() => setConditions(conditions.toSpliced(index, 1))}
        />
      ))}
      <div className="joined">
        <input
          className="expression"
          aria-label="Filter expression"
          placeholder="Expression"
          spellCheck={false}
          value={String(options.filter ?? '')}
          onChange={({ target }) => writeByHand(target.value)}
        />
        <button
          type="button"
          aria-label="Add a condition"
          disabled={!first || isByHand}
          onClick={() => first && setConditions([...conditions, conditionOn(first)])}
        >
          <Icon name="add" /> Condition
        </button>
      </div>
      {hasFilter && <p className="muted">It replaces the report's own filter.</p>}
    </Section>
  );
}

function conditionOn(column: FilterColumn): Condition {
  return { column: column.name, operator: operatorsFor(column)[0]?.name ?? '', value: '' };
}

interface RowProps {
  condition: Condition;
  columns: readonly FilterColumn[];
  onChange(condition: Condition): void;
  onRemove(): void;
}

function ConditionRow({ condition, columns, onChange, onRemove }: RowProps) {
  const column = columns.find(({ name }) => name === condition.column);
  const operators = column ? operatorsFor(column) : [];
  const takes = operators.find(({ name }) => name === condition.operator)?.takes;

  function changeColumn(name: string): void {
    const chosen = columns.find((other) => other.name === name);
    if (chosen)
      onChange(chosen.type === column?.type ? { ...condition, column: name } : conditionOn(chosen));
  }

  return (
    <div className="condition" role="group" aria-label="Condition">
      <select
        aria-label="Column"
        value={condition.column}
        onChange={({ target }) => changeColumn(target.value)}
      >
        {!column && <option disabled>{condition.column}</option>}
        {columns.map(({ name }, index) => (
          <option key={index}>{name}</option>
        ))}
      </select>
      <select
        aria-label="Operator"
        value={condition.operator}
        onChange={({ target }) => onChange({ ...condition, operator: target.value })}
      >
        {operators.map(({ name }) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <IconButton icon="close" label="Remove the condition" onClick={onRemove} />
      {column && takes !== 'nothing' && (
        <input
          aria-label="Value"
          placeholder="Value"
          type={INPUT_TYPES[column.type]}
          step="any"
          value={condition.value}
          onChange={({ target }) => onChange({ ...condition, value: target.value })}
        />
      )}
    </div>
  );
}
