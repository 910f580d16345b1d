import type { Diagnostic } from './diagnostic.js';

/** What a diagnostic's code means. The texts are plain sentences, with `backticks` around code. */
export interface Explanation {
  readonly code: string;
  /** Some codes are an error in one place and a warning in another. */
  readonly severities: readonly Diagnostic['severity'][];
  /** The heading that it is listed under, such as `Rows and data files`. */
  readonly topic?: string;
  /** What happened, in one line. */
  readonly summary: string;
  /** More on when and why it happens. */
  readonly details?: string;
  /** What it means for the document. */
  readonly effect: string;
  /** What the user can do about it. */
  readonly remedy: string;
}

/** Explains the codes that a plugin raises, for `dw2doc explain` and `--allow`. */
export interface MessageCatalog {
  readonly name: string;
  /** Is called only when an explanation is needed, so it may `import()` a large file. */
  load(): readonly Explanation[] | Promise<readonly Explanation[]>;
}

/** Loads the catalogs. Where two explain one code, the later has its way. @internal */
export async function loadExplanations(
  catalogs: readonly MessageCatalog[],
): Promise<Explanation[]> {
  const byCode = new Map<string, Explanation>();
  for (const catalog of catalogs) {
    for (const explanation of await catalog.load()) {
      byCode.set(explanation.code.toLowerCase(), explanation);
    }
  }
  return [...byCode.values()];
}
