import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import type { Control } from './task-worker';
import { MOST_SKIPPED, PATIENCE_MS, skippingHangs } from './watchdog';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** Attempts each name in turn, and is stuck on one that starts with "hang" until it is cancelled, as a worker is. */
const taskOf = (names: string[]) =>
  vi.fn(async (skip: string[], { signal, onPart }: Control<string>) => {
    const attempted = names.filter((name) => !skip.includes(name));
    for (const name of attempted) {
      onPart?.(name);
      if (name.startsWith('hang')) await new Promise((_, reject) => signal?.addEventListener('abort', reject));
    }
    return attempted;
  });

it('starts again without each attempt that hangs', async () => {
  const result = skippingHangs(taskOf(['a', 'hang 1', 'b', 'hang 2']), new AbortController().signal);
  await vi.advanceTimersByTimeAsync(2 * PATIENCE_MS);
  expect(await result).toEqual(['a', 'b']);
});

it('gives up when too many hang', async () => {
  const names = Array.from({ length: MOST_SKIPPED + 1 }, (_, index) => `hang ${index}`);
  const refusal = expect(skippingHangs(taskOf(names), new AbortController().signal)).rejects.toThrow('too long');
  await vi.runAllTimersAsync();
  await refusal;
});

it('does not start again once the caller has cancelled', async () => {
  const [task, controller] = [taskOf(['hang']), new AbortController()];
  const result = skippingHangs(task, controller.signal);
  controller.abort();
  await expect(result).rejects.toMatchObject({ name: 'AbortError' });
  expect(task).toHaveBeenCalledOnce();
});
