import { type Accessor, createComputed, createMemo, createSignal } from 'solid-js';
import type { Report } from '~/engine/pipeline';
import { createJob } from '~/ui/jobs/create-job';
import type { Input } from '~/ui/page/input';
import { pool } from '~/workers/tasks';
import type { ReadingOptions } from '../options';
import { indexInOrder } from '../segments/in-order';
import { LogIndex } from '../segments/log-index';
import type { LogText } from '../segments/open';
import { planSpans } from '../segments/segment';
import { createGrowth } from './create-growth';
import { tasks } from './log-tasks';

const NO_REPORT: Report = { warnings: [], notes: {} };

function merge(known: Report, { warnings, notes, fixes }: Report): Report {
  const isNews = warnings.some((warning) => !known.warnings.includes(warning)) || Object.keys(notes).length > 0;
  if (!isNews) return known;
  return {
    warnings: [...new Set([...known.warnings, ...warnings])],
    notes: { ...known.notes, ...notes },
    fixes: { ...known.fixes, ...fixes },
  };
}

/** A log's index, which can be shown while the pool is still adding to it. */
export function createIndex(input: Accessor<Input | undefined>, options: Accessor<ReadingOptions>) {
  const [preview, setPreview] = createSignal<{ of: Input; text: LogText }>();
  const unpacking = createJob(input, (of, control) =>
    tasks.unpack(of, { ...control, onPart: (text) => setPreview({ of, text }) }),
  );
  const text = createMemo(() => {
    if (unpacking.state() === 'done') return unpacking.result();
    return !unpacking.failure() && preview()?.of === input() ? preview()?.text : undefined;
  });

  const [latest, setLatest] = createSignal<LogIndex>();
  const [report, setReport] = createSignal(NO_REPORT);
  const [track, grow] = createGrowth();
  const indexing = createJob(
    () => {
      const known = text();
      return known && { text: known, options: options() };
    },
    async (request, { signal, onProgress }) => {
      let told = NO_REPORT;
      const control = { signal, onReport: (more: Report) => void (told = merge(told, more)) };
      const log = await tasks.open(request, control);
      const index = new LogIndex(log);
      const show = (fraction: number) => {
        setLatest(index);
        setReport(told);
        grow(fraction, onProgress);
      };
      try {
        await indexInOrder(
          planSpans(log.blob.size),
          { previous: log.timing.previous, atOnce: pool.size * 2 },
          (span, previous) => tasks.indexSpan({ log, span, previous }, control),
          (segment) => {
            signal.throwIfAborted();
            index.add(segment);
            show(segment.end / log.blob.size);
          },
        );
        if (index.count === 0) show(1);
      } finally {
        index.end();
      }
    },
  );

  const failure = () => unpacking.failure() ?? indexing.failure();
  // The log before stays for the first moment of the next, so that typing does not flicker.
  const isGone = () =>
    input() === undefined || failure() || (!text() && (unpacking.isSlow() || unpacking.isCancelled()));
  createComputed(() => isGone() && setLatest(undefined));
  const whole = createMemo(() => merge(report(), { warnings: unpacking.warnings(), notes: unpacking.notes() }));
  return { unpacking, indexing, failure, index: latest, track, report: whole };
}
