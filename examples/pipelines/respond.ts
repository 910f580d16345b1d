import type { ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';
import { type Input, isFailure } from '@dw2doc/core';
import { type ConvertOptions, convertToStream } from '@dw2doc/preset';

/** Streams a document as fast as the client takes it, and stops reading rows if the client leaves. */
export async function respond(response: ServerResponse, input: Input, options: ConvertOptions) {
  const leaving = new AbortController();
  response.on('close', () => leaving.abort());
  try {
    const conversion = convertToStream(input, { ...options, signal: leaving.signal });
    // Until the first chunk has come, a faulty report can still get a status of its own.
    const chunks = conversion[Symbol.asyncIterator]();
    const first = await chunks.next();
    response.setHeader('Content-Type', conversion.mediaType);
    if (!first.done) response.write(first.value);
    await pipeline({ [Symbol.asyncIterator]: () => chunks }, response);
  } catch (error) {
    // A cut connection keeps half a document from passing for a whole one.
    if (response.headersSent) response.destroy();
    else if (isFailure(error))
      response.writeHead(422, { 'Content-Type': 'text/plain' }).end(error.message);
    else response.writeHead(500).end();
  }
}
