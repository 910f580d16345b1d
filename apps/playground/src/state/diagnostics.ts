import { type Diagnostic, extensionOf, type Place, type Position } from '@dw2doc/core';
import { useMemo } from 'react';
import { setupOf } from '../model/request.js';
import { type Report, sameName, stemOf } from '../model/workspace.js';
import { goTo, selectReport } from './actions.js';
import { getState, setState, type State, useStore } from './store.js';

const SEVERITIES = ['error', 'warning', 'note'];

/** Gives the diagnostics of the preview and the last download, each once, the most severe first. */
export function useDiagnostics(): Diagnostic[] {
  const previewed = useStore(({ preview }) => preview?.diagnostics);
  const written = useStore(({ download }) =>
    download && 'diagnostics' in download ? download.diagnostics : undefined,
  );
  return useMemo(() => {
    const all = [...(previewed ?? []), ...(written ?? [])];
    const distinct = new Map(all.map((one) => [JSON.stringify(one), one]));
    const rank = ({ severity }: Diagnostic) => SEVERITIES.indexOf(severity);
    return [...distinct.values()].sort((a, b) => rank(a) - rank(b));
  }, [previewed, written]);
}

/** Finds a place in the source of the open report, if it is there. */
export function positionOf(place: Place | undefined, state: State): Position | undefined {
  if (!place || !isIn(place, state.report)) return undefined;
  if (place.line !== undefined) return { line: place.line, column: place.column ?? 1 };
  return state.preview?.facts?.controls.get(place.control ?? '');
}

/** Gives a function that takes the user to a place, or undefined if the page cannot show it. */
export function navigatorFor(place: Place | undefined): (() => void) | undefined {
  const state = getState();
  if (!place) return undefined;
  const { control, line, column } = place;
  const position = positionOf(place, state);
  if (position) return () => goTo({ ...position, control, takesKeyboard: true });
  const child = state.reports.find(
    (other) => other.file.origin === state.report.file.origin && isIn(place, other),
  );
  if (child && child !== state.report && (line ?? control) !== undefined) {
    return () => {
      selectReport(child);
      goTo({ control, line, column, takesKeyboard: true });
    };
  }
  return isInMainRows(place, state)
    ? () => setState({ pane: 'report', inputView: 'rows' })
    : undefined;
}

function isIn({ file = '' }: Place, { file: held, name }: Report): boolean {
  const names = [name, `${name}.srd`, held.isLibrary ? `${held.name}(${name})` : held.name];
  return names.some((candidate) => sameName(candidate, file));
}

function isInMainRows({ file = '' }: Place, state: State): boolean {
  const { rows } = setupOf(state);
  if (rows && 'file' in rows) return rows.file === file;
  const isData = state.capabilities.dataExtensions.includes(extensionOf(file));
  return isData && sameName(stemOf(file), state.report.name);
}
