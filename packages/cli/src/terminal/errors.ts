import { inspect } from 'node:util';
import {
  describeProblem,
  type Diagnostic,
  type Failure,
  failure,
  isFailure,
  messageOf,
} from '@dw2doc/core';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

const USAGE_CODES = /^(wrong-usage|invalid-(option|config)|unknown-format|plugin-(?!failed).*)$/;

export function wrongUsage(message: string, remedy: string): Failure {
  return failure({ code: 'wrong-usage', message, remedy });
}

export function exitStatusOf(error: unknown): number {
  return isFailure(error) && USAGE_CODES.test(error.diagnostic.code) ? EXIT.usage : EXIT.failed;
}

/** Whatever was thrown, as an error that names `file` unless it names another. */
export function diagnosticOf(error: unknown, file?: string): Diagnostic {
  const diagnostic: Diagnostic = isFailure(error)
    ? error.diagnostic
    : {
        severity: 'error',
        code: 'internal-error',
        message: `dw2doc failed: ${messageOf(error)}`,
        remedy:
          'This is a bug in dw2doc. Please run it again with the environment variable DW2DOC_DEBUG=1, and report what it shows.',
      };
  const place = { ...diagnostic.place, file: diagnostic.place?.file ?? file };
  const cause = process.env.DW2DOC_DEBUG ? inspect(error, { depth: 5 }) : undefined;
  const excerpt = [diagnostic.excerpt, cause].filter(Boolean).join('\n') || undefined;
  return { ...diagnostic, place, excerpt };
}

export function describeDiagnostic(diagnostic: Diagnostic): string {
  return `${diagnostic.severity}: ${printable(describeProblem(diagnostic))}\n`;
}

export function describeError(error: unknown): string {
  return describeDiagnostic(diagnosticOf(error));
}

/** Text from a file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll('\r\n', '\n').replace(/(?![\n\t])\p{Cc}/gu, '\uFFFD');
}
