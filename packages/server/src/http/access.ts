import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';
import { refusal } from '../refusals.js';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
}

/** Throws unless the request may be served. */
export function checkAccess(headers: IncomingHttpHeaders, token: string | undefined): void {
  if (token) return checkToken(headers.authorization ?? '', token);
  // A web page can reach loopback through a browser, but only under a name or origin of its own.
  const { host = 'localhost', origin = 'localhost' } = headers;
  const nameIn = (address: string) => address.replace(/^https?:\/\/|:\d+$/g, '');
  if ([host, origin].map(nameIn).every(isLoopback)) return;
  throw refusal(
    'foreign-host',
    'A server with no token answers only requests to localhost, and none from other web sites.',
    'Call it as 127.0.0.1, or start it with --token.',
  );
}

function checkToken(authorization: string, token: string): void {
  const [, given = ''] = /^Bearer +(.*)$/i.exec(authorization) ?? [];
  const digest = (text: string) => createHash('sha256').update(text).digest();
  if (timingSafeEqual(digest(given), digest(token))) return;
  throw refusal(
    'unauthorized',
    'The token is missing or wrong.',
    'Send the header "Authorization: Bearer TOKEN".',
  );
}
