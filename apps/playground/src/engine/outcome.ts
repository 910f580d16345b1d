import { type Diagnostic, isFailure, messageOf } from '@dw2doc/core';

/** An error loses its diagnostic on the way out of a worker, so it is returned instead. */
export type Outcome<Value> =
  | { readonly value: Value; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: Diagnostic };

export async function attempt<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { error: diagnosticOf(error) };
  }
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (isFailure(error)) return error.diagnostic;
  return {
    severity: 'error',
    code: 'internal-error',
    message: `dw2doc failed: ${messageOf(error)}`,
    remedy: 'Reload the page. If it happens again, it is a fault in dw2doc: please report it.',
  };
}
