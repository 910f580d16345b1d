import type { Diagnostic } from '@dw2doc/core';
import { create } from 'zustand';
import type { Progress } from '../engine/download.js';
import type { ExampleFacts } from '../engine/entries.js';
import type { Preview, View } from '../engine/preview.js';
import type { Choices } from '../model/request.js';
import { keyOf, NEW_SETUP, type Setup } from '../model/workspace.js';

export type Download =
  | { readonly stage: 'running'; readonly progress: Progress; readonly cancel: () => void }
  | { readonly stage: 'cancelled' }
  | { readonly stage: 'failed'; readonly diagnostics: readonly Diagnostic[] }
  | {
      readonly stage: 'done';
      readonly name: string;
      readonly size: number;
      readonly diagnostics: readonly Diagnostic[];
    };

/** What the user was last led to. Each leading makes a new object, so the same place shows again. */
export interface Focus {
  readonly control?: string;
  readonly line?: number;
  readonly column?: number;
  /** The keyboard goes there too. */
  readonly takesKeyboard?: boolean;
}

export interface State extends Choices {
  /** By the example's name. */
  readonly gallery?: ReadonlyMap<string, ExampleFacts>;
  /** Why files could not be opened. */
  readonly refusals: readonly Diagnostic[];
  /** After an error, it keeps what was last shown of this report. */
  readonly preview?: Preview;
  readonly isBusy: boolean;
  readonly download?: Download;
  readonly view: View;
  readonly inputView: 'source' | 'rows';
  /** The one that a narrow window shows. */
  readonly pane: 'files' | 'report' | 'settings';
  readonly focus?: Focus;
}

/** Filled by `start`, before anything is drawn. */
export const useStore = create<State>()(() => ({}) as State);

export const { getState, setState } = useStore;

export function setupOf({ setups, report }: State): Setup {
  return setups[keyOf(report)] ?? NEW_SETUP;
}

export function useSetup(): Setup {
  return useStore(setupOf);
}
