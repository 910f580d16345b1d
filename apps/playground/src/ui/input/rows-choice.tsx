import { rowsAsJson } from '../../model/edited-rows.js';
import { filesOnOffer, rowsOf, setupOf } from '../../model/request.js';
import { hasExtension, type RowsChoice as Rows, USUAL_SAMPLE } from '../../model/workspace.js';
import { changeSetup } from '../../state/actions.js';
import { save } from '../../state/download.js';
import { useChoices, useStore } from '../../state/store.js';

/** These cannot be mistaken for files, since no file's path starts with a slash. */
const [OWN, MADE_UP, EDITED] = ['/own', '/made-up', '/edited'];

/** Lets the user choose where the main report's rows come from. */
export function RowsChoice() {
  const choices = useChoices();
  const rows = rowsOf(choices);
  const { editedRows, rows: chosen } = setupOf(choices);
  const { capabilities, report } = choices;
  const files = filesOnOffer(choices).filter((one) =>
    hasExtension(one, capabilities.dataExtensions),
  );
  // Rows that a definition stores come before made-up ones.
  const { facts, madeUp } = useStore(({ preview }) => preview) ?? {};
  const usesStored = facts?.storesRows && !madeUp?.includes(facts.name);
  const choice = usesStored && !chosen ? OWN : choiceOf(rows);
  return (
    <>
      <label className="rows-from" data-control="sample">
        <span className="muted">Rows from</span>
        <select
          aria-label="Rows from"
          value={choice}
          onChange={({ target }) => changeSetup({ rows: rowsFor(target.value, rows) })}
        >
          <option value={OWN}>The report's own</option>
          <option value={MADE_UP}>Made up</option>
          {editedRows && <option value={EDITED}>Your edits</option>}
          {files.map(({ id, name }) => (
            <option key={id} value={name}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {choice === MADE_UP && 'sample' in rows && (
        <input
          type="number"
          aria-label="How many rows"
          min={0}
          value={rows.sample || ''}
          placeholder="0"
          onChange={({ target }) => changeSetup({ rows: { sample: Number(target.value) } })}
        />
      )}
      {choice === EDITED && editedRows && (
        <button
          type="button"
          onClick={() => save(`${report.name}.json`, new Blob([rowsAsJson(editedRows)]))}
        >
          Save rows
        </button>
      )}
    </>
  );
}

function choiceOf(rows: Rows): string {
  if ('file' in rows) return rows.file;
  if ('edited' in rows) return EDITED;
  return 'own' in rows ? OWN : MADE_UP;
}

function rowsFor(choice: string, before: Rows): Rows {
  if (choice === OWN) return { own: true };
  if (choice === EDITED)
    return { edited: true, sample: 'sample' in before ? before.sample : undefined };
  return choice === MADE_UP ? { sample: USUAL_SAMPLE } : { file: choice };
}
