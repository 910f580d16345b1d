import { diagnosticOf } from '../engine/outcome.js';
import type { Preview } from '../engine/preview.js';
import { requestFor } from '../model/request.js';
import { keyOf } from '../model/workspace.js';
import { getState, hasChanged, setState, type State, useStore } from './store.js';
import { createTaskQueue } from './workers.js';

const CHOICES = ['files', 'report', 'setups', 'format', 'plugins'] as const;

/** Keeps the views in step with the user's choices. */
export function startLivePreview(): void {
  const [documents, stages] = [createTaskQueue(), createTaskQueue()];
  const isStillOpen = ({ report }: State) => keyOf(report) === keyOf(getState().report);
  let latest = 0;

  async function refreshDocument(state: State): Promise<void> {
    const turn = ++latest;
    setState({ isBusy: true });
    const fresh = await documents
      .run((engine) => engine.preview(requestFor(state), state.isWhole))
      .catch((error: unknown): Preview => ({ diagnostics: [diagnosticOf(error)] }));
    // A preview that a later request has overtaken is still newer than what is shown, so it is
    // used.
    if (fresh && isStillOpen(state)) setState({ preview: merged(getState().preview, fresh) });
    if (turn === latest) setState({ isBusy: false });
  }

  async function refreshStage(state: State): Promise<void> {
    const { view } = state;
    if (view !== 'grid' && view !== 'layout') return;
    const fresh = await stages
      .run((engine) => engine.showStage(requestFor(state), view))
      .catch((error: unknown) => ({ value: undefined, error: diagnosticOf(error) }));
    if (!fresh || !isStillOpen(state)) return;
    if (fresh.value || !getState().stage?.value) setState({ stage: fresh });
  }

  useStore.subscribe((state, before) => {
    const isNew = hasChanged(state, before, CHOICES);
    // The last download's diagnostics no longer apply once the choices have changed.
    if (isNew && state.download?.stage !== 'running') setState({ download: undefined });
    if (isNew || state.isWhole !== before.isWhole) void refreshDocument(state);
    if (isNew || state.view !== before.view) void refreshStage(state);
  });
  void refreshDocument(getState());
  void refreshStage(getState());
}

/** Half-typed source should not blank the views. */
function merged(old: Preview | undefined, fresh: Preview): Preview {
  return fresh.output ? fresh : { ...old, ...fresh, facts: fresh.facts ?? old?.facts };
}
