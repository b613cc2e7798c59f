import { pool } from '~/workers/tasks';

/** The page reads, shows and stores a smaller file within a frame. */
const QUICK_BYTES = 100_000;
const CHECK_MS = 60;

/** Lets the page take input and draw, for this long at least. */
export function pause(ms = 0): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

export function isSizeableFile(value: unknown): boolean {
  return value instanceof Blob && value.size > QUICK_BYTES;
}

/** Lets the workers finish and their result be drawn first, but waits no longer than this. */
export async function giveWayToWork(mostMs: number): Promise<void> {
  for (const end = performance.now() + mostMs; performance.now() < end;) {
    await pause(CHECK_MS);
    if (pool.isIdle) return;
  }
}
