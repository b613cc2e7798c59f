import { type Accessor, createMemo, createSignal, onCleanup } from 'solid-js';
import type { Config } from '~/engine/steps';
import { createJob, type Job, type JobControl } from '~/ui/jobs/create-job';
import { pause } from '~/ui/jobs/pause';
import type { Input } from '~/ui/page/input';
import { openSession } from '~/workers/tasks';
import type { Profile } from '../profile';
import { firstTable, rowsQuery, type Table } from '../tables';
import type { Opening, Summary } from '../tasks';

/** SQLite can be stopped from outside only by ending its worker, tables and all. So a typed query stops itself. */
const TYPED_PATIENCE_MS = 1000;
/** A typed query that has not stopped by this long after it was left never will, as in a runaway pattern. */
const STUCK_MS = 2 * TYPED_PATIENCE_MS;
/** Over this size of input, a query waits for a pause in typing. */
const LARGE_BYTES = 2_000_000;
const TYPING_MS = 250;

/** A typed query that needs longer is `stalled`, and waits to be run. */
export type Answer = (Summary & { query: string; milliseconds: number; isAsked: boolean }) | 'stalled';

export type Session = ReturnType<typeof createSession>;

interface Wanted {
  inputs: Accessor<Input[]>;
  config: Accessor<Config>;
  query: Accessor<string>;
}

const blobKeys = new WeakMap<Blob, number>();
let counter = 0;

function later(signal: AbortSignal, milliseconds: number): AbortSignal {
  const controller = new AbortController();
  signal.addEventListener('abort', () => setTimeout(() => controller.abort(), milliseconds));
  return controller.signal;
}

/** Tables that a worker holds, and the result of a query on them. */
export function createSession(wanted: Wanted) {
  const { tasks, close } = openSession<typeof import('../tasks')>('sql');
  onCleanup(close);

  let turn: Promise<unknown> = Promise.resolve();
  /** A run is several calls with a transaction open, so nothing else may come between them. */
  function inTurn<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
    const result = turn.then(() => (signal.throwIfAborted(), work()));
    turn = result.catch(() => undefined);
    return result;
  }

  const inputs = createMemo(() =>
    wanted.inputs().map((content) => {
      if (typeof content === 'string') return { key: ++counter, content };
      if (!blobKeys.has(content)) blobKeys.set(content, ++counter);
      return { key: blobKeys.get(content) ?? 0, content };
    }),
  );
  const isWritten = createMemo(() => wanted.query().trim() !== '');
  const isWanted = createMemo(() => inputs().length > 0 || isWritten());
  const isLarge = () => inputs().some(({ content }) => typeof content !== 'string' && content.size > LARGE_BYTES);

  const opening = createJob(
    (): Opening | undefined => (isWanted() ? { inputs: inputs(), config: wanted.config() } : undefined),
    async (request, control) => ({ request, tables: await inTurn(control.signal, () => tasks.open(request, control)) }),
  );
  const opened = createMemo(() => (opening.state() === 'done' ? opening.result() : undefined));
  /** The table to show unasked, which is one of those that came last. */
  const newest = createMemo<{ tables: Table[]; table?: Table }>(
    (before) => {
      const tables = opening.result()?.tables ?? (opening.state() === 'running' ? before.tables : []);
      const added = tables.filter(({ sql }) => !before.tables.some((known) => known.sql === sql));
      const kept = tables.find(({ sql }) => sql === before.table?.sql);
      return { tables, table: firstTable(added) ?? kept ?? firstTable(tables) };
    },
    { tables: [] },
  );
  const firstQuery = createMemo(() => {
    const { table } = newest();
    return table ? rowsQuery(table) : '';
  });
  const query = createMemo(() => (isWritten() ? wanted.query() : firstQuery()));

  let isNextAsked = false;
  async function ask(
    request: { opening: Opening; query: string; waits: boolean },
    control: JobControl,
  ): Promise<Answer> {
    const { signal, onReport, onProgress } = control;
    const isAsked = isNextAsked;
    isNextAsked = false;
    if (request.waits && !isAsked) await pause(TYPING_MS);
    return inTurn(signal, async () => {
      // This reads the files again if a cancelled query has ended the worker.
      await tasks.open(request.opening, { onReport, onProgress });
      const began = performance.now();
      const patient = { signal: later(signal, STUCK_MS), onReport };
      await tasks.start({ id: ++counter, query: request.query });
      for (;;) {
        signal.throwIfAborted();
        const state = await (isAsked
          ? tasks.advance({ patience: Infinity }, control)
          : tasks.advance({ patience: TYPED_PATIENCE_MS }, patient));
        if (state === 'stalled') return state;
        if (state !== 'unfinished')
          return { ...state, query: request.query, isAsked, milliseconds: performance.now() - began };
      }
    });
  }
  const asking = createJob(() => {
    const request = opened()?.request;
    return request && { opening: request, query: query(), waits: isWritten() && isLarge() };
  }, ask);

  const active = () => (opened() ? asking : opening);
  const job: Job<Answer> = {
    ...asking,
    state: () => active().state(),
    failure: () => active().failure(),
    warnings: () => active().warnings(),
    fixes: () => active().fixes(),
    notes: () => active().notes(),
    progress: () => active().progress(),
    isSlow: () => active().isSlow(),
    isCancelled: () => active().isCancelled(),
    isWaiting: () => asking.result() === 'stalled' && asking.state() === 'done',
    cancel: () => active().cancel(),
    rerun() {
      isNextAsked = active() === asking;
      active().rerun();
    },
  };

  /** Filled column by column, between queries. A column that could not be profiled has `undefined`. */
  function createProfiles(table: Accessor<Table | undefined>) {
    const known = createMemo(() => {
      const [profiles, setProfiles] = createSignal(new Map<string, Profile | undefined>());
      return { table: table(), profiles, setProfiles };
    });
    const isFree = createMemo(() => ['done', 'error'].includes(asking.state()));
    createJob(
      () => (isFree() ? known() : undefined),
      async ({ table: shown, profiles, setProfiles }, { signal }) => {
        if (shown?.rows === undefined) return;
        for (const { name } of shown.columns.filter((column) => !profiles().has(column.name))) {
          const profile = await inTurn(signal, () => tasks.profile({ table: shown.sql, column: name }));
          setProfiles((before) => new Map(before).set(name, profile));
        }
      },
    );
    return (column: string) => known().profiles().get(column);
  }

  return {
    job,
    tasks,
    firstQuery,
    query,
    createProfiles,
    /** They stay while the files are read again, so that the control that caused it keeps the focus. */
    tables: () => newest().tables,
    newestTable: () => newest().table,
    /** The next query was chosen and not typed, so it may take any time. */
    askNext: () => void (isNextAsked = true),
    isOpening: () => opening.state() === 'running',
    answer: createMemo(() => {
      const answer = asking.state() === 'done' ? asking.result() : undefined;
      return answer === 'stalled' ? undefined : answer;
    }),
  };
}
