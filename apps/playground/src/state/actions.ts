import { applicationOf, reportsOf } from '../model/application.js';
import type { EditedRows } from '../model/edited-rows.js';
import { groupsOf } from '../model/file-groups.js';
import { type Condition, filterOf } from '../model/filter.js';
import { rowsOf, setupOf, SHARED_OPTIONS } from '../model/request.js';
import {
  type Base,
  type HeldFile,
  keyOf,
  NEW_SETUP,
  type OptionValue,
  type Origin,
  type Report,
  type Setup,
} from '../model/workspace.js';
import { type Focus, getState, setState } from './store.js';

const ORIGINS: readonly Origin[] = ['own', 'link', 'example'];
const NOTHING_SHOWN = { preview: undefined, stage: undefined, focus: undefined, isWhole: false };

export function selectReport(report: Report): void {
  setState({ pane: 'report' });
  const { report: open, setups, format, capabilities } = getState();
  if (report === open) return;
  // A report that has a template opens in that template's format.
  const { bases = {} } = setupOf({ setups, report });
  const withBase = capabilities.formats.map(({ name }) => name).filter((name) => bases[name]?.file);
  const wanted = withBase.includes(format) ? format : (withBase[0] ?? format);
  setState({ ...NOTHING_SHOWN, report, format: wanted });
}

/** Replaces the page's files. The open report stays open if it is still among them. */
export function setFiles(files: readonly HeldFile[]): void {
  const { capabilities, report: open } = getState();
  const reports = ORIGINS.flatMap((origin) =>
    reportsOf(applicationOf(groupsOf(origin, { files, capabilities }).resources)),
  );
  const same = open && reports.find((report) => keyOf(report) === keyOf(open));
  setState({ files, reports, report: same ?? reports[0], ...(!same && NOTHING_SHOWN) });
}

export function changeSetup(change: Partial<Setup>): void {
  setState((state) => ({
    setups: { ...state.setups, [keyOf(state.report)]: { ...setupOf(state), ...change } },
  }));
}

/** Undefined gives the option its default. */
export function setOption(name: string, value: OptionValue | undefined): void {
  setState(({ setups, report }) => {
    const key = SHARED_OPTIONS.includes(name) ? report.file.origin : keyOf(report);
    const setup = setups[key] ?? NEW_SETUP;
    const options = withEntry(setup.options, name, value);
    const forgotten = setup.forgotten?.filter((other) => other !== name);
    return { setups: { ...setups, [key]: { ...setup, options, forgotten } } };
  });
}

export function setArgument(name: string, value: string): void {
  changeSetup({ args: withEntry(setupOf(getState()).args, name, value || undefined) });
}

export function setConditions(conditions: readonly Condition[]): void {
  const state = getState();
  const filter = filterOf(conditions, state.preview?.facts?.columns ?? []) || undefined;
  changeSetup({ conditions, options: withEntry(setupOf(state).options, 'filter', filter) });
}

/** Sets what the open report is written into in the chosen format. Undefined is a new document. */
export function setBase(base: Base | undefined): void {
  const state = getState();
  const { rows, bases = {} } = setupOf(state);
  // A dropped workbook is taken for rows, until it is given another use.
  const wasRows = rows && 'file' in rows && rows.file === base?.file;
  changeSetup({ bases: withEntry(bases, state.format, base), rows: wasRows ? undefined : rows });
}

export function setEditedRows(editedRows: EditedRows): void {
  const before = rowsOf(getState());
  const sample = 'sample' in before ? before.sample : undefined;
  changeSetup({ editedRows, rows: { edited: true, sample } });
}

export function goTo(focus: Focus): void {
  setState({ focus, pane: 'report', inputView: 'source' });
}

function withEntry<Value>(record: Readonly<Record<string, Value>>, name: string, value?: Value) {
  if (value !== undefined) return { ...record, [name]: value };
  return Object.fromEntries(Object.entries(record).filter(([key]) => key !== name));
}
