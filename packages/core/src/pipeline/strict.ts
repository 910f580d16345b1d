import { type Diagnostic, failure } from '../diagnostics/diagnostic.js';
import { loadExplanations } from '../diagnostics/explanation.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import type { Parts, Plugin } from '../plugin/contract.js';
import type { Options } from '../plugin/options.js';
import { isBuiltIn } from '../registry/check-plugin.js';

type Strictness = Pick<Options, 'strict' | 'allow'>;

/** Throws if the options are strict and there is a warning that they do not allow. @internal */
export function refuseWarnings(diagnostics: readonly Diagnostic[], options: Strictness): void {
  const refused = refusedWarnings(diagnostics, options);
  const [first, second] = refused;
  if (!first) return;
  const flags = allowFlags(refused);
  throw failure({
    code: 'strict',
    message: second
      ? `--strict does not accept these ${refused.length} warnings. The first: ${first.message}`
      : `--strict does not accept this warning: ${first.message}`,
    remedy: second
      ? `Fix what the warnings describe, or accept them with ${flags}.`
      : `Fix what the warning describes, or accept it with ${flags}.`,
    place: first.place,
  });
}

/** Lists the warnings that fail a run with these options. @internal */
export function refusedWarnings(
  diagnostics: readonly Diagnostic[],
  { strict, allow }: Strictness,
): Diagnostic[] {
  if (!strict) return [];
  const allowed = new Set((allow || []).map((code) => code.toLowerCase()));
  return diagnostics.filter(
    ({ severity, code }) => severity === 'warning' && !allowed.has(code.toLowerCase()),
  );
}

/** Gives the flags that accept these warnings, ready to be typed. @internal */
export function allowFlags(warnings: readonly Diagnostic[]): string {
  const codes = new Set(warnings.map(({ code }) => code));
  return [...codes].map((code) => `--allow ${code}`).join(' ');
}

/** Throws a failure for the first code in `allow` that no warning can have. @internal */
export async function checkAllowedCodes(
  { allow }: Strictness,
  { plugins, parts }: { readonly plugins: readonly Plugin[]; readonly parts: Parts },
): Promise<void> {
  if (!allow || allow.length === 0) return;
  const known = await loadExplanations(parts.messageCatalogs);
  for (const given of allow) {
    const entry = known.find(({ code }) => code.toLowerCase() === given.toLowerCase());
    if (entry?.severities.every((severity) => severity === 'error')) {
      throw failure({
        code: 'invalid-option',
        message: `--allow accepts only warnings, and ${entry.code} is an error.`,
        remedy: `Fix its cause instead. "dw2doc explain ${entry.code}" tells how.`,
      });
    }
    if (entry || !explainsEveryCode(plugins)) continue;
    const codes = known.map(({ code }) => code);
    const meant = nearestName(given, codes);
    throw failure({
      code: 'invalid-option',
      message: `--allow names "${given.slice(0, 80)}", and no message has that code.`,
      remedy: meant ? `Did you mean ${meant}?` : '"dw2doc explain" lists the codes.',
    });
  }
}

/** A plugin need not explain its codes, and its warnings must still be allowable. */
function explainsEveryCode(plugins: readonly Plugin[]): boolean {
  const explains = ({ messageCatalogs = [] }: Plugin) => messageCatalogs.length > 0;
  const areOursExplained = plugins.some((plugin) => isBuiltIn(plugin.name) && explains(plugin));
  return areOursExplained && plugins.every((plugin) => isBuiltIn(plugin.name) || explains(plugin));
}
