import { type Accessor, createComputed, createMemo, createSignal, on } from 'solid-js';
import type { Report } from '~/engine/pipeline';
import { createJob } from '~/ui/jobs/create-job';
import { pool } from '~/workers/tasks';
import { inOrder } from '../segments/in-order';
import type { LogIndex } from '../segments/log-index';
import type { Query } from '../segments/query';
import type { Picks } from '../segments/segment';
import { createGrowth } from './create-growth';
import { tasks } from './log-tasks';

/** The pool serves in turn, so a search that queues many segments overtakes an index that is still being made. */
const QUEUED_PER_WORKER = 16;

const NONE: Picks[] = [];

export const isAsking = ({ search, fields, shape }: Query) =>
  search !== '' || fields.trim() !== '' || shape !== undefined;

/** The entries that pass a query, a segment at a time while the search runs. */
export function createHits(index: Accessor<LogIndex | undefined>, query: Accessor<Query>) {
  const [latest, setLatest] = createSignal<{ of: LogIndex; hits: Picks[] }>();
  const [advice, setAdvice] = createSignal<Report>();
  const [track, grow] = createGrowth();

  const searching = createJob(
    () => {
      const of = index();
      return of && isAsking(query()) ? { of, asked: query() } : undefined;
    },
    async ({ of, asked }, { signal, onProgress }) => {
      await tasks.checkQuery(asked, { signal, onReport: setAdvice });
      const found = { of, hits: new Array<Picks>() };
      const { log } = of;
      setLatest((last) => (of.segments.length > 1 ? found : last));
      await inOrder(
        of.follow(),
        pool.size * QUEUED_PER_WORKER,
        ({ start, end, offsets, previous }) =>
          tasks.searchSegment({ log, segment: { start, end, offsets, previous }, query: asked }, { signal }),
        (picks, { end }) => {
          signal.throwIfAborted();
          found.hits.push(picks);
          setLatest(found);
          grow(end / log.blob.size, onProgress);
        },
      );
      grow(1, onProgress);
    },
  );

  createComputed(on(index, () => setLatest((last) => (last?.of === index() ? last : undefined))));

  /** Nothing while nothing is asked. */
  const hits = createMemo(() => {
    if (!isAsking(query())) return undefined;
    const found = latest();
    return found && found.of === index() && !searching.failure() ? found.hits : NONE;
  });
  return { searching, hits, track, advice: () => (isAsking(query()) && !searching.failure() ? advice() : undefined) };
}
