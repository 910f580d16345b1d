import type { OwnOptionName } from './own-options.js';
import type { Invocation } from './session.js';

export interface CommandDeclaration {
  readonly name: string;
  readonly summary: string;
  readonly inputs?: boolean;
  /** A word that may follow the name of a command that takes no inputs. */
  readonly argument?: { readonly name: string; readonly description: string };
  /** It runs with the built-in plugins alone when the config file or a plugin cannot be loaded. */
  readonly survivesBadSetUp?: boolean;
  readonly options: readonly OwnOptionName[];
  /** The groups of plugin options that its help lists. With any, it takes them all. */
  readonly pluginOptions?: 'all' | readonly string[];
  readonly examples: readonly string[];
  /** The action gives the exit status, and the process ends as soon as it has. */
  load(): Promise<{ default: (invocation: Invocation) => Promise<number> }>;
}
