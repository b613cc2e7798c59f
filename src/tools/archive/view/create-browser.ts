import { type Accessor, createComputed, createMemo, createSignal, on, onCleanup, untrack } from 'solid-js';
import type { Config } from '~/engine/steps';
import { createJob, type Job } from '~/ui/jobs/create-job';
import { openSession, tasksOf } from '~/workers/tasks';
import type { Row } from '../tasks';
import type { Layout } from '../tree';

const SPARE_ROWS = 40;

const pooled = tasksOf<typeof import('../tasks')>('archive');

export type Browser = ReturnType<typeof createBrowser>;

function createFinished<Result>(job: Job<Result>): Accessor<Result | undefined> {
  const finished = createMemo(() => (job.state() === 'done' ? job.result() : undefined));
  return finished;
}

/** An archive that a worker holds, the rows of it that are on screen, and the entry that the options name. */
export function createBrowser(
  source: Accessor<Blob | undefined>,
  config: Accessor<Config>,
  setConfig: (changes: Config) => void,
) {
  const { tasks, close } = openSession<typeof import('../tasks')>('archive');
  onCleanup(close);
  const option = (name: string) => {
    const value = createMemo(() => config()[name]);
    return value;
  };
  const [charset, limit, path, occurrence, password] = [
    option('charset'),
    option('limit'),
    option('path'),
    option('occurrence'),
    option('password'),
  ];
  const [layout, setLayout] = createSignal<Layout>('tree');
  const [query, setQuery] = createSignal('');
  const [range, setRange] = createSignal({ first: 0, end: 0 });
  const [toggles, setToggles] = createSignal(0);
  /** The row that the keys move from. */
  const [cursor, setCursor] = createSignal<number>();
  createComputed(on(source, () => setQuery('')));

  const opening = createJob(() => {
    const file = source();
    return file && { file, config: { ...untrack(config), charset: charset(), limit: limit() } };
  }, tasks.open);
  const opened = createFinished(opening);
  createComputed(on([opened, layout, query], () => setCursor(undefined)));

  // Only opening is ever cancelled, since that ends the worker.
  const arranging = createJob(
    () => opened() && { layout: layout(), query: query(), toggles: toggles() },
    async (wanted) => ({ count: await tasks.arrange(wanted) }),
  );
  const arranged = createMemo<{ count: number } | undefined>((last) => opened() && (arranging.result() ?? last));
  const loading = createJob(
    () => arranged() && { first: Math.max(0, range().first - SPARE_ROWS), end: range().end + SPARE_ROWS },
    async (wanted) => ({ first: wanted.first, rows: await tasks.rowsBetween(wanted) }),
  );
  const loaded = createMemo<ReturnType<typeof loading.result>>((last) => opened() && (loading.result() ?? last));

  const choosing = createJob(
    () => opened() && { path: path(), occurrence: occurrence() },
    (wanted) => tasks.choose(wanted),
  );
  const chosen = createMemo<ReturnType<typeof choosing.result>>(
    (last) => opened() && (choosing.state() === 'done' ? choosing.result() : last),
  );
  const reading = createJob(
    () => {
      const [archive, entry] = [opened(), chosen()];
      return (
        archive &&
        entry && { file: archive.file, index: entry.index, name: entry.name, password: String(password() ?? '') }
      );
    },
    async (wanted, control) => {
      const place = await tasks.locate(wanted, { onReport: control.onReport });
      return pooled.read({ ...wanted, place }, control);
    },
  );

  const rowAt = (position: number): Row | undefined => loaded()?.rows[position - (loaded()?.first ?? 0)];
  const position = async () => cursor() ?? (await tasks.rowOfEntry(chosen()?.index ?? -1));

  async function toggle(row: number): Promise<void> {
    await tasks.toggleFolder(row);
    setToggles((count) => count + 1);
  }

  /** Puts the cursor on a row, and shows its file. */
  async function goTo(wanted: number): Promise<void> {
    const first = Math.max(0, Math.min((arranged()?.count ?? 0) - 1, wanted));
    setCursor(first);
    const [row] = await tasks.rowsBetween({ first, end: first + 1 });
    if (row?.index !== undefined) setConfig(await tasks.nameEntry(row.index));
  }

  /** Left closes a folder or goes to the one around it. Right opens it or goes inside. */
  async function step(direction: 'out' | 'in'): Promise<void> {
    const first = await position();
    const [row] = await tasks.rowsBetween({ first, end: first + 1 });
    if (row?.isOpen === (direction === 'out')) return toggle(first);
    const target = direction === 'out' ? await tasks.rowOfParent(first) : row?.isOpen ? first + 1 : -1;
    if (target >= 0) await goTo(target);
  }

  return {
    opening,
    opened,
    reading,
    chosen,
    count: () => arranged()?.count,
    layout,
    setLayout,
    query,
    setQuery,
    setRange,
    cursor,
    position,
    rowAt,
    toggle,
    goTo,
    step,
  };
}
