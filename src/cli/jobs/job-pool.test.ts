import { expect, test } from 'vitest';
import { JobPool } from './job-pool';

/** Counts without end in a job's shared memory, or answers at once where it has none. */
const ENTRY = new URL(
  `data:text/javascript,${encodeURIComponent(`
    import { parentPort } from 'node:worker_threads';
    parentPort.on('message', ({ counter }) => {
      while (counter) Atomics.add(counter, 0, 1), Atomics.wait(counter, 1, 0, 1);
      parentPort.postMessage({ result: 'done' });
    });`)}`,
);

function startEndless(pool: JobPool) {
  const counter = new Int32Array(new SharedArrayBuffer(8));
  const control = new AbortController();
  const ended = pool.run({ counter }, control.signal).catch(({ message }) => message);
  return { count: () => Atomics.load(counter, 0), cancel: () => (control.abort(), ended) };
}

test('a cancelled job leaves the queue while others still run, and a running one stops', async () => {
  const pool = new JobPool(60, ENTRY);
  const jobs = Array.from({ length: 6 }, () => startEndless(pool));
  const [first, last] = [jobs[0], jobs[5]];
  const quick = pool.run({}, new AbortController().signal);
  await expect.poll(first.count, { timeout: 30_000 }).toBeGreaterThan(0);

  expect(await last.cancel()).toContain('cancelled');
  expect(last.count()).toBe(0);
  await Promise.all(jobs.map(({ cancel }) => cancel()));
  expect(await quick).toBe('done');

  let seen = -1;
  await expect.poll(() => seen === (seen = first.count())).toBe(true);
});
