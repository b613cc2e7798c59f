import { type Accessor, createMemo, createSignal, onCleanup } from 'solid-js';
import { createJob } from '~/ui/jobs/create-job';
import { pause } from '~/ui/jobs/pause';
import type { Input } from '~/ui/page/input';
import { openSession } from '~/workers/tasks';
import type { Filter, Row } from '../requests';

export const NO_FILTER: Filter = { text: '', isDeep: false, type: '', status: '', method: '', order: 'start' };
const SPARE_ROWS = 40;
/** A search of every body is not started for each key. */
const TYPING_MS = 120;

export type Capture = ReturnType<typeof createCapture>;

/** A capture that a worker holds, and the part of it that is on screen. Only opening it is ever cancelled, since that ends the worker. */
export function createCapture(source: Accessor<Input | undefined>) {
  const { tasks, close } = openSession<typeof import('../tasks')>('har');
  onCleanup(close);
  const [filter, setFilter] = createSignal(NO_FILTER);
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const [entry, setEntry] = createSignal<number>();

  const opening = createJob(source, tasks.open);
  const opened = createMemo(() => (opening.state() === 'done' ? opening.result() : undefined));
  const filtering = createJob(
    () => opened() && { ...filter() },
    async (wanted, { signal }) => {
      if (wanted.isDeep) await pause(TYPING_MS);
      signal.throwIfAborted();
      return tasks.applyFilter(wanted);
    },
  );
  const passing = createMemo<ReturnType<typeof filtering.result>>((last) => filtering.result() ?? last);
  const loading = createJob(
    () => opened() && passing() && { first: Math.max(0, range().first - SPARE_ROWS), end: range().end + SPARE_ROWS },
    async (wanted) => ({ first: wanted.first, rows: await tasks.rowsBetween(wanted) }),
  );
  const loaded = createMemo<ReturnType<typeof loading.result>>((last) => loading.result() ?? last);
  const describing = createJob(
    () => (opened() && entry() !== undefined ? { wanted: entry() ?? 0 } : undefined),
    ({ wanted }) => tasks.describe(wanted),
  );

  /** Selects the request this many rows on, and gives its row. */
  async function move(by: number): Promise<number> {
    const last = (passing()?.count ?? 0) - 1;
    const first = Math.max(0, Math.min(last, (await tasks.positionOf(entry() ?? -1)) + by));
    setEntry((await tasks.rowsBetween({ first, end: first + 1 }))[0]?.entry);
    return first;
  }

  return {
    opening,
    describing,
    passing,
    filter,
    setFilter: (change: Partial<Filter>) => setFilter((last) => ({ ...last, ...change })),
    entry,
    setEntry,
    setRange,
    move,
    rowAt: (index: number): Row | undefined => loaded()?.rows[index - (loaded()?.first ?? 0)],
  };
}
