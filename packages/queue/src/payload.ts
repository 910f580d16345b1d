import { deserialize, serialize } from 'node:v8';
import { UnrecoverableError } from 'bullmq';

const PAYLOAD_VERSION = 1;

/** BullMQ stores JSON, which has no maps, bytes or undefined; a task may have all that a thread can. */
export interface Payload {
  readonly version: number;
  readonly task: string;
}

export function pack(task: unknown): Payload {
  return { version: PAYLOAD_VERSION, task: serialize(task).toString('base64') };
}

export function unpack({ version, task }: Payload): unknown {
  if (version === PAYLOAD_VERSION) return deserialize(Buffer.from(task, 'base64'));
  throw new UnrecoverableError(
    `the job is of version ${version}, and the worker takes ${PAYLOAD_VERSION}`,
  );
}
