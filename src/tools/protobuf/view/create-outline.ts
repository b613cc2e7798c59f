import { type Accessor, batch, createComputed, createMemo, createSignal, on, onCleanup } from 'solid-js';
import type { Config } from '~/engine/steps';
import { createJob } from '~/ui/jobs/create-job';
import type { Input } from '~/ui/page/input';
import { openSession } from '~/workers/tasks';

const SPARE_ROWS = 30;

export type Outline = ReturnType<typeof createOutline>;

/** The fields that a worker holds, and those on screen. Only opening is ever cancelled, since that ends the worker. */
export function createOutline(request: Accessor<{ input: Input; config: Config } | undefined>) {
  const { tasks, close } = openSession<typeof import('../tasks')>('protobuf');
  onCleanup(close);
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const [cursor, setCursor] = createSignal<number>();
  const [shape, setShape] = createSignal<{ count: number }>();

  const opening = createJob(request, tasks.open);
  const opened = createMemo(() => (opening.state() === 'done' ? opening.result() : undefined));
  createComputed(
    on(opened, (result) => {
      setCursor(undefined);
      if (result) setShape(result);
    }),
  );
  const loading = createJob(
    () => opened() && shape() && { first: Math.max(0, range().first - SPARE_ROWS), end: range().end + SPARE_ROWS },
    async (wanted) => ({ first: wanted.first, rows: await tasks.rowsBetween(wanted) }),
  );
  const loaded = createMemo<ReturnType<typeof loading.result>>((last) => loading.result() ?? last);
  const describing = createJob(
    () => opened() && cursor(),
    (row) => tasks.describe(row),
  );
  const count = () => shape()?.count ?? 0;

  async function step(row: number, way: 'in' | 'out' | 'toggle'): Promise<void> {
    const before = opened();
    if (!before) return;
    setCursor(row);
    const after = await tasks.step({ row, way });
    if (opened() !== before) return;
    batch(() => {
      setShape(after);
      if (cursor() === row) setCursor(after.row);
    });
  }

  return {
    opening,
    count,
    cursor,
    setRange,
    step,
    detail: describing.result,
    move: (by: number) => setCursor(Math.max(0, Math.min(count() - 1, (cursor() ?? -1) + by))),
    rowAt: (index: number) => loaded()?.rows[index - (loaded()?.first ?? 0)],
  };
}
