import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream/promises';
import { type Failure, isFailure } from '@dw2doc/core';
import { fastify, type FastifyError, type FastifyInstance, type FastifyRequest } from 'fastify';
import type { Answer, RawRequest } from '../answer.js';
import { invalidRequest, refusal } from '../refusals.js';
import { MEGABYTE } from '../settings.js';
import { checkAccess } from './access.js';
import { sendAnswer, sendRefusal } from './replies.js';

const MEDIA_TYPES = ['application/json', 'multipart/form-data'];
const UPLOAD_MS = 120_000;
const DISCARD_MS = 5000;

export interface AppSettings {
  readonly token?: string;
  readonly maxBody: number;
  /** How many requests may be under way: uploading, waiting or being converted. */
  readonly capacity: number;
  readonly description: object;
  ask(rawRequest: RawRequest, callerGone: AbortSignal): Promise<Answer>;
  onError?(error: unknown): void;
}

export function createApp(settings: AppSettings): FastifyInstance {
  const { token, maxBody, capacity } = settings;
  const app = fastify({
    bodyLimit: maxBody * MEGABYTE,
    requestTimeout: UPLOAD_MS,
    return503OnClosing: false,
  });
  const underWay = new Set<FastifyRequest>();
  let isClosing = false;

  app.removeAllContentTypeParsers();
  app.addContentTypeParser(MEDIA_TYPES, { parseAs: 'buffer' }, (_, body, done) => done(null, body));

  // This runs before the body is read, so that a refused request takes no memory.
  async function admit(request: FastifyRequest): Promise<void> {
    checkAccess(request.headers, token);
    if (isClosing || underWay.size >= capacity) {
      const message = isClosing
        ? 'The server is stopping.'
        : 'The server is too busy to take this request.';
      throw refusal('server-busy', message, 'Try again in a moment.');
    }
    underWay.add(request);
    // A caller that leaves before its body is taken reaches neither the route nor the error handler.
    request.raw.once('close', () => request.body === undefined && underWay.delete(request));
  }

  app.get('/health', async () => ({ status: 'ok', requests: underWay.size }));
  app.get('/openapi.json', async (request) => {
    checkAccess(request.headers, token);
    return settings.description;
  });
  app.post('/convert', { onRequest: admit }, async (request, reply) => {
    const { to, asJson } = readQuery(request.query as Record<string, unknown>);
    const body = (request.body as Buffer | undefined) ?? Buffer.alloc(0);
    const contentType = request.headers['content-type'] ?? '';
    const callerGone = whenCallerGoes(reply.raw);
    try {
      return sendAnswer(reply, await settings.ask({ body, contentType, to }, callerGone), asJson);
    } catch (error) {
      // Nobody is left to answer, and the server is not at fault.
      if (callerGone.aborted) return reply.hijack();
      throw error;
    } finally {
      underWay.delete(request);
    }
  });
  app.setNotFoundHandler(async () => {
    throw refusal(
      'unknown-route',
      'The server has nothing at this address.',
      'Use POST /convert, GET /health or GET /openapi.json.',
    );
  });
  app.setErrorHandler(async (error: FastifyError, request, reply) => {
    underWay.delete(request);
    await discardBody(request.raw);
    return sendRefusal(reply, [explain(error, settings).diagnostic]);
  });

  app.addHook('preClose', async () => void (isClosing = true));
  // A connection that was kept alive would hold the shutdown up.
  app.addHook(
    'onSend',
    async (_, reply) => void (isClosing && reply.header('connection', 'close')),
  );
  return app;
}

/** The response is watched, since the request closes as soon as its body has been read. */
function whenCallerGoes(response: ServerResponse): AbortSignal {
  const gone = new AbortController();
  if (response.destroyed) gone.abort();
  response.once('close', () => response.writableEnded || gone.abort());
  return gone.signal;
}

function readQuery({ to, diagnostics = 'false', ...others }: Record<string, unknown>) {
  const [unknown] = Object.keys(others);
  const isFlag = ['true', 'false', '1', '0', ''].includes(diagnostics as string);
  if (unknown !== undefined || Array.isArray(to) || !isFlag) {
    const remedy =
      'Write ?to=FORMAT, perhaps with &diagnostics=true. Other options go in the body.';
    throw invalidRequest(
      `The query cannot be read${unknown ? `: it has no "${unknown}"` : ''}.`,
      remedy,
    );
  }
  return { to: to as string | undefined, asJson: diagnostics !== 'false' && diagnostics !== '0' };
}

/** A caller that is cut off while it sends sees a broken connection, and never the refusal. */
async function discardBody(body: IncomingMessage): Promise<void> {
  if (body.complete) return;
  await finished(body.resume(), { signal: AbortSignal.timeout(DISCARD_MS) }).catch(() => undefined);
}

function explain(error: FastifyError, { maxBody, onError }: AppSettings): Failure {
  if (isFailure(error)) return error;
  if (error.statusCode === 413) {
    const remedy = 'Send fewer rows, or start the server with a higher --max-body.';
    return refusal('request-too-large', `The request is larger than ${maxBody} MB.`, remedy);
  }
  if (error.statusCode === 415) {
    return refusal(
      'unknown-media-type',
      'The Content-Type is missing or unknown.',
      `Send ${MEDIA_TYPES.join(' or ')}.`,
    );
  }
  if (error.statusCode === 400)
    return invalidRequest(`The request cannot be read: ${error.message}`);
  onError?.(error);
  return refusal(
    'internal-error',
    'The server failed.',
    'The output of "dw2doc serve" has the cause.',
  );
}
