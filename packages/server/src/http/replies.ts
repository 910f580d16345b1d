import { describeProblem, type Diagnostic } from '@dw2doc/core';
import { fileNames } from '@dw2doc/preset/batch';
import type { FastifyReply } from 'fastify';
import type { Answer } from '../answer.js';
import { statusOf } from '../refusals.js';

/** With `asJson`, the document comes in Base64 beside its diagnostics. */
export function sendAnswer(
  reply: FastifyReply,
  { document, diagnostics }: Answer,
  asJson: boolean,
) {
  if (!document) return sendRefusal(reply, diagnostics);
  const { bytes, name, format, mediaType } = document;
  const body = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  reply.header(
    'dw2doc-warnings',
    diagnostics.filter(({ severity }) => severity === 'warning').length,
  );
  if (asJson)
    return reply.send({ format, mediaType, diagnostics, document: body.toString('base64') });
  const fileName = `${fileNames([name])[0]}.${format}`.replace(/[^\w.-]/g, '_');
  return reply
    .type(mediaType)
    .header('content-disposition', `attachment; filename="${fileName}"`)
    .send(body);
}

/** The last diagnostic is the error. */
export function sendRefusal(reply: FastifyReply, diagnostics: readonly Diagnostic[]) {
  const error = diagnostics.at(-1) as Diagnostic;
  const status = statusOf(error);
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  if (status === 503) reply.header('retry-after', 1);
  return reply.code(status).send({ message: describeProblem(error), diagnostics });
}
