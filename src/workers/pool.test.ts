import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pool } from './pool';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A pool of workers whose tasks take as many milliseconds as their argument says. */
function createPool(size) {
  const workers = [];
  const pool = new Pool(size, () => {
    let stop;
    const worker = {
      isAlive: true,
      run: ({ argument }) =>
        new Promise((resolve, reject) => {
          stop = reject;
          setTimeout(resolve, argument, argument);
        }),
      terminate() {
        worker.isAlive = false;
        stop?.(new Error('terminated'));
      },
    };
    workers.push(worker);
    return worker;
  });
  const run = (ms, signal?) => pool.run({ module: 'm', task: 't', argument: ms }, { signal }).catch(({ name }) => name);
  return { workers, run };
}

test('tasks beyond the size wait their turn', async () => {
  const { workers, run } = createPool(2);
  const results = Promise.all([run(30), run(10), run(5), run(1)]);
  await vi.runAllTimersAsync();
  expect(await results).toEqual([30, 10, 5, 1]);
  expect(workers).toHaveLength(2);
});

test('a cancelled short task gives no result, and keeps its worker', async () => {
  const { workers, run } = createPool(1);
  const controller = new AbortController();
  const results = Promise.all([run(20, controller.signal), run(5)]);
  controller.abort();
  await vi.runAllTimersAsync();
  expect(await results).toEqual(['AbortError', 5]);
  expect(workers.map(({ isAlive }) => isAlive)).toEqual([true]);
});

test('a cancelled long task loses its worker, and the next task gets a new one', async () => {
  const { workers, run } = createPool(1);
  const controller = new AbortController();
  const results = Promise.all([run(60_000, controller.signal), run(5)]);
  controller.abort();
  await vi.advanceTimersByTimeAsync(1000);
  expect(await results).toEqual(['AbortError', 5]);
  expect(workers.map(({ isAlive }) => isAlive)).toEqual([false, true]);
});

test('a task cancelled while it waits never runs', async () => {
  const { run } = createPool(1);
  const controller = new AbortController();
  const results = Promise.all([run(10), run(60_000, controller.signal), run(5)]);
  controller.abort();
  await vi.advanceTimersByTimeAsync(20);
  expect(await results).toEqual([10, 'AbortError', 5]);
});
