import { failure, messageOf } from '@dw2doc/core';
import { Redis } from 'ioredis';

export const QUEUE_NAME = 'dw2doc';

const MAX_RETRY_PAUSE_MS = 2000;

/** Fails at once if Redis is not there. A connection that is lost later is tried until it is back. */
export async function connect(url: string, onNotice: (line: string) => void): Promise<Redis> {
  const address = addressOf(url);
  let wasReady = false;
  let lastError: unknown;
  const redis = new Redis(url, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (tries) => (wasReady ? Math.min(tries * 100, MAX_RETRY_PAUSE_MS) : null),
  });
  redis.on('error', (error) => (lastError = error));
  try {
    await redis.connect();
    // An unknown database number is only an event, and would leave the connection in database 0.
    if (lastError) throw lastError;
  } catch (error) {
    redis.disconnect();
    throw failure({
      code: 'queue-unavailable',
      message: `Redis at ${address} cannot be used: ${messageOf(lastError ?? error) || 'no connection'}`,
      remedy: 'Check that Redis is running, and check the host, port and password in --queue.',
    });
  }
  wasReady = true;
  let isLost = false;
  redis.on('reconnecting', () => {
    if (!isLost) onNotice(`Redis at ${address} is gone; waiting for it.`);
    isLost = true;
  });
  redis.on('ready', () => (isLost = false));
  return redis;
}

/** Gives the host and port without the password, so that they can be shown. */
function addressOf(url: string): string {
  if (/^rediss?:\/\//i.test(url) && URL.canParse(url) && new URL(url).host)
    return new URL(url).host;
  throw failure({
    code: 'invalid-option',
    message: 'The option queue (--queue) is not a Redis URL.',
    remedy: 'Write redis://host:6379 or redis://user:password@host:6379/0, or rediss:// for TLS.',
  });
}
