import type { Explanation } from '@dw2doc/core';

export const SERVICES: readonly Explanation[] = [
  {
    code: 'cannot-listen',
    severities: ['error'],
    summary: 'The server or the playground cannot use its port.',
    details: 'Usually another program, or another copy of dw2doc, has it.',
    effect: 'The server or playground does not start.',
    remedy:
      'Give another `--port`, or stop the other program. For the server, check that `--host` is an address of this computer.',
  },
  {
    code: 'no-playground',
    severities: ['error'],
    summary: 'The files of the playground are missing from this copy of dw2doc.',
    effect: 'The playground does not start. Conversions are not affected.',
    remedy: 'Install or unzip dw2doc again.',
  },
  {
    code: 'invalid-request',
    severities: ['error'],
    summary: 'The server cannot understand the request.',
    details: 'Its JSON or form is malformed, or a part is missing or misspelt.',
    effect: 'The server answers with status 400 and no document.',
    remedy:
      'Correct what the message names. Send JSON as UTF-8. The server describes its requests at `/openapi.json`.',
  },
  {
    code: 'forbidden-option',
    severities: ['error'],
    summary: "A request sets an option that only the server's owner may set.",
    details: 'Such options, like the database, reach beyond the one conversion.',
    effect: 'The server answers with status 400 and no document.',
    remedy: 'Take the option out of the request, and give it to `dw2doc serve` instead.',
  },
  {
    code: 'unauthorized',
    severities: ['error'],
    summary: "The request does not have the server's token.",
    effect: 'The server answers with status 401 and no document.',
    remedy:
      'Send the header `Authorization: Bearer TOKEN`, with the token that the server was started with.',
  },
  {
    code: 'foreign-host',
    severities: ['error'],
    summary:
      'A server with no token was called by another name than localhost, or by a web page from elsewhere.',
    effect: 'The server answers with status 403 and no document.',
    remedy: 'Call it as 127.0.0.1 or localhost. To serve other computers, start it with `--token`.',
  },
  {
    code: 'unknown-route',
    severities: ['error'],
    summary: 'The server has nothing at that address.',
    effect: 'The server answers with status 404.',
    remedy: 'Send conversions to `/convert` with the method POST.',
  },
  {
    code: 'unknown-report',
    severities: ['error'],
    summary: 'The request names a report that the server does not have.',
    effect: 'The server answers with status 404 and no document.',
    remedy:
      "Give the DataWindow's name with no path, and start the server with the `--library` that holds it. Or send its source as `definition`.",
  },
  {
    code: 'request-too-large',
    severities: ['error'],
    summary: 'The request is larger than the server accepts.',
    effect: 'The server answers with status 413 and no document.',
    remedy: 'Send fewer rows, or start the server with a higher `--max-body`.',
  },
  {
    code: 'unknown-media-type',
    severities: ['error'],
    summary: "The request's `Content-Type` header is missing, or is not one that the server reads.",
    effect: 'The server answers with status 415 and no document.',
    remedy: 'Set it to `application/json`, or to `multipart/form-data` for uploaded files.',
  },
  {
    code: 'server-busy',
    severities: ['error'],
    summary: 'The server has too many requests waiting, or is stopping.',
    effect: 'The server answers with status 503 and no document.',
    remedy:
      'Send the request again in a moment. If it happens often, start the server with a higher `--jobs` or `--max-waiting`.',
  },
  {
    code: 'time-limit',
    severities: ['error'],
    summary: 'A conversion took longer than the server allows.',
    effect: 'The server stops it, and answers with status 422 and no document.',
    remedy: 'Send fewer rows, or start the server with a higher `--max-time`.',
  },
  {
    code: 'function-not-allowed',
    severities: ['warning'],
    summary:
      'A request brought the source of a global function, and the server does not run such source.',
    effect:
      'The file is not used. Calls of the function give null, unless the server has its own copy.',
    remedy:
      "Put the function in the server's `--library`. If you trust every caller, start the server with `--allow-functions`.",
  },
  {
    code: 'missing-queue',
    severities: ['error'],
    summary: '`--queue` was given, and the package for queues cannot be loaded.',
    effect: 'Nothing is converted.',
    remedy:
      'Use a copy of dw2doc that has the package `@dw2doc/queue`, or leave out `--queue`. On one computer, `--jobs` also converts several documents at once.',
  },
  {
    code: 'queue-unavailable',
    severities: ['error'],
    summary: 'Redis, which holds the queue, cannot be reached or refused the work.',
    effect: 'The documents that workers had not finished are not written.',
    remedy:
      'Check that Redis is running and has free memory, and check the host, port and password in `--queue`.',
  },
  {
    code: 'job-failed',
    severities: ['error'],
    summary: 'The workers gave up on some documents.',
    details:
      'A worker may have been stopped or run out of memory several times, or may be another version of dw2doc.',
    effect: 'Those documents may not have been written. The rest of the run carries on.',
    remedy: 'Read what the workers printed, or convert those documents without `--queue`.',
  },
];
