import { type Diagnostic, type Failure, failure } from '@dw2doc/core';

const UNPROCESSABLE = 422;

const STATUS_BY_CODE: Readonly<Record<string, number>> = {
  'invalid-request': 400,
  'invalid-option': 400,
  'forbidden-option': 400,
  'unknown-format': 400,
  unauthorized: 401,
  'foreign-host': 403,
  'unknown-route': 404,
  'unknown-report': 404,
  'request-too-large': 413,
  'unknown-media-type': 415,
  'internal-error': 500,
  'spill-failed': 503,
  'database-unavailable': 503,
  'server-busy': 503,
};

export function statusOf({ code }: Diagnostic): number {
  return STATUS_BY_CODE[code] ?? UNPROCESSABLE;
}

export function refusal(code: string, message: string, remedy: string): Failure {
  return failure({ code, message, remedy });
}

export function invalidRequest(message: string, remedy = 'See /openapi.json.'): Failure {
  return refusal('invalid-request', message, remedy);
}

export function outOfMemory(megabytes: number): Failure {
  const message = `The conversion needs more than the ${megabytes} MB that this server allows.`;
  return refusal(
    'memory-limit',
    message,
    'Send fewer rows, or start the server with a higher --max-memory.',
  );
}
