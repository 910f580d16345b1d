import type { Job } from '@dw2doc/core';

/** Works a result out once for each key in a job, and forgets it with the job. */
export function perJob<Key, Rest extends unknown[], Result>(
  make: (job: Job, key: Key, ...rest: Rest) => Result,
): (job: Job, key: Key, ...rest: Rest) => Result {
  const byJob = new WeakMap<Job, Map<Key, { result: Result }>>();
  return (job, key, ...rest) => {
    const results = byJob.get(job) ?? new Map<Key, { result: Result }>();
    const entry = results.get(key) ?? { result: make(job, key, ...rest) };
    byJob.set(job, results.set(key, entry));
    return entry.result;
  };
}
