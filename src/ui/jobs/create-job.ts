import { type Accessor, batch, createComputed, createMemo, createSignal, on, onCleanup } from 'solid-js';
import { type Failure, toFailure } from '~/engine/errors';
import type { Report } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import type { Control } from '~/workers/tasks';

export type JobState = 'idle' | 'running' | 'done' | 'error';

export interface Job<Result> {
  state: Accessor<JobState>;
  /** The newest request's result. The one before stays only for the first moment of a run, so typing does not flicker. */
  result: Accessor<Result | undefined>;
  failure: Accessor<Failure | undefined>;
  warnings: Accessor<string[]>;
  /** What the warnings offer. */
  fixes: Accessor<Report['fixes']>;
  notes: Accessor<Record<string, string>>;
  progress: Accessor<number | undefined>;
  /** Running for long enough to show progress. */
  isSlow: Accessor<boolean>;
  isCancelled: Accessor<boolean>;
  /** In manual mode: there is a request, and it has not been run. */
  isWaiting: Accessor<boolean>;
  cancel: () => void;
  rerun: () => void;
  /** The steps and the input that give the result, where it is made so. "Continue as a pipeline" starts from them. */
  recipe?: Accessor<{ steps: Step[]; input: string | Blob } | undefined>;
}

export type JobControl = Required<Omit<Control, 'onPart' | 'keepsFiles'>>;

interface Snapshot<Result> {
  state: JobState;
  result?: Result;
  failure?: Failure;
  report?: Report;
  reason?: 'slow' | 'cancelled' | 'waiting';
}

const SLOW_AFTER_MS = 150;

/**
 * Runs `work` whenever the request changes, cancelling the run before it. An undefined request means idle.
 * While `manual` is true, a change only clears the result, and `rerun` starts the work.
 */
export function createJob<Request, Result>(
  request: Accessor<Request | undefined>,
  work: (request: Request, control: JobControl) => Promise<Result>,
  options: { manual?: Accessor<boolean> } = {},
): Job<Result> {
  const current = createMemo(request);
  const [snapshot, setSnapshot] = createSignal<Snapshot<Result>>({ state: 'idle' });
  const [progress, setProgress] = createSignal<number>();
  let controller: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function stop() {
    controller?.abort();
    clearTimeout(timer);
  }

  function rest(reason?: 'cancelled' | 'waiting') {
    stop();
    setSnapshot({ state: 'idle', reason });
  }

  async function start(next: Request) {
    stop();
    const { signal } = (controller = new AbortController());
    batch(() => {
      setProgress(undefined);
      setSnapshot((last) => ({ ...last, state: 'running', reason: last.reason === 'slow' ? 'slow' : undefined }));
    });
    timer = setTimeout(() => setSnapshot({ state: 'running', reason: 'slow' }), SLOW_AFTER_MS);

    const report: Report = { warnings: [], notes: {} };
    const onReport = ({ warnings, notes, fixes }: Report) => {
      report.warnings = [...new Set([...report.warnings, ...warnings])];
      Object.assign(report.notes, notes);
      report.fixes = { ...report.fixes, ...fixes };
    };
    let settled: Snapshot<Result>;
    try {
      settled = { state: 'done', result: await work(next, { signal, onProgress: setProgress, onReport }), report };
    } catch (error) {
      settled = { state: 'error', failure: toFailure(error), report };
    }
    if (signal.aborted) return;
    clearTimeout(timer);
    setSnapshot(settled);
  }

  createComputed(
    on(current, (next) => {
      if (next === undefined) rest();
      else if (options.manual?.()) rest('waiting');
      else void start(next);
    }),
  );
  onCleanup(stop);

  const part = <T>(pick: (snapshot: Snapshot<Result>) => T) => {
    const picked = createMemo(() => pick(snapshot()));
    return picked;
  };
  return {
    state: part(({ state }) => state),
    result: part(({ result }) => result),
    failure: part(({ failure }) => failure),
    warnings: part(({ report }) => report?.warnings ?? []),
    fixes: part(({ report }) => report?.fixes),
    notes: part(({ report }) => report?.notes ?? {}),
    progress,
    isSlow: part(({ reason }) => reason === 'slow'),
    isCancelled: part(({ reason }) => reason === 'cancelled'),
    isWaiting: part(({ reason }) => reason === 'waiting'),
    cancel: () => rest('cancelled'),
    rerun() {
      const next = current();
      if (next !== undefined) void start(next);
    },
  };
}
