import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { failure, messageOf } from '@dw2doc/core';
import sirv from 'sirv';

const HOST = '127.0.0.1';

/** A browser keeps the user's work by address, so the same few ports are tried in the same order. */
const USUAL_PORTS = [8320, 8321, 8322, 8323, 0];

/** Serves a folder to this machine alone. */
export async function serveSite(folder: string, port: number | undefined) {
  // Without `dev`, sirv would list the folder once, and miss the files of a later build.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  await listen(server, port === undefined ? USUAL_PORTS : [port]);
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close(): void {
      server.close();
      server.closeAllConnections();
    },
  };
}

async function listen(server: Server, [port, ...others]: readonly number[]): Promise<void> {
  try {
    await once(server.listen(port, HOST), 'listening');
  } catch (error) {
    if (others.length > 0) return listen(server, others);
    const message = `The playground cannot be served: ${messageOf(error)}.`;
    throw failure({ code: 'cannot-listen', message, remedy: 'Give another --port.' }, error);
  }
}
