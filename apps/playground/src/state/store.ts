import type { Diagnostic } from '@dw2doc/core';
import { useMemo } from 'react';
import { create } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { Archive } from '../engine/download-all.js';
import type { Progress } from '../engine/download.js';
import type { ExampleFacts } from '../engine/entries.js';
import type { Outcome } from '../engine/outcome.js';
import type { Preview } from '../engine/preview.js';
import type { Stage } from '../engine/stages.js';
import type { Status } from '../engine/survey.js';
import { type Choices, choicesOf, optionsOf, requestFor, setupOf } from '../model/request.js';
import type { PluginFiles, Setup } from '../model/workspace.js';
import type { Zoom } from '../model/zoom.js';

export type View = 'preview' | 'grid' | 'layout' | 'diagnostics';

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

export type DownloadAll =
  | { readonly stage: 'running'; readonly done: number; readonly of: number; cancel(): void }
  | ({ readonly stage: 'done'; readonly name: string } & Omit<Archive, 'blob'>);

/**
 * This is the place that the user was last taken to. Each jump makes a new object, so that the same
 * place can be shown again.
 */
export interface Focus {
  readonly control?: string;
  readonly line?: number;
  readonly column?: number;
  /** The keyboard's focus moves there too. */
  readonly takesKeyboard?: boolean;
}

/** These are kept for the next visit, beside the files and the setups. */
export interface Preferences {
  readonly view: View;
  readonly inputView: 'source' | 'rows';
  readonly zoom: Zoom;
  readonly wrapsSource: boolean;
  /** Until the user chooses one, the theme is the system's. */
  readonly theme?: 'light' | 'dark';
  /** These name the plugins that were last loaded, so that the page can ask for them again. */
  readonly pluginNames: readonly string[];
}

export interface State extends Choices, Preferences {
  /** The keys are the examples' names. */
  readonly gallery?: ReadonlyMap<string, ExampleFacts>;
  /** The keys come from `keyOf`. */
  readonly statuses: Readonly<Record<string, Status>>;
  readonly plugins: readonly (PluginFiles & { readonly main: string })[];
  /** These say why files could not be opened. */
  readonly refusals: readonly Diagnostic[];
  readonly isOpening?: boolean;
  /** After an error, this keeps what was last shown of the report. */
  readonly preview?: Preview;
  /** The preview is of the whole report, however long. */
  readonly isWhole?: boolean;
  readonly isBusy: boolean;
  /** A viewer is still opening the latest output. */
  readonly isDrawing?: boolean;
  /** This is what the Grid or the Layout view shows. */
  readonly stage?: Outcome<Stage>;
  /** This is the scale that the zoom comes to. */
  readonly scale?: number;
  readonly download?: Download;
  readonly downloadAll?: DownloadAll;
  readonly storage: 'saved' | 'saving' | 'refused';
  /** A narrow window shows only this pane. */
  readonly pane: 'files' | 'report' | 'settings';
  readonly focus?: Focus;
}

/** `start` fills the store before anything is drawn. */
export const useStore = create<State>()(() => ({ plugins: [] }) as Partial<State> as State);

export const { getState, setState } = useStore;

export function useSetup(): Setup {
  return useStore(setupOf);
}

export function useOptions(): Setup['options'] {
  return useStore(useShallow(optionsOf));
}

export function useChoices(): Choices {
  return useStore(useShallow(choicesOf));
}

export function useRequest() {
  const choices = useChoices();
  return useMemo(() => requestFor(choices), [choices]);
}

export function hasChanged(state: State, before: State, keys: readonly (keyof State)[]): boolean {
  return keys.some((key) => state[key] !== before[key]);
}
