import { batch, createMemo, createSignal, on, onCleanup } from 'solid-js';
import type { Failure } from '~/engine/errors';
import type { Outcome } from '~/engine/outcome';
import { findOperation } from '~/tools/operation-registry';
import { createJob, type Job, type JobState } from '~/ui/jobs/create-job';
import { openSession } from '~/workers/tasks';
import type { StepTrace } from '../run-step';
import type { TracePart } from '../tracer';
import type { Builder } from './create-builder';

/** A number that grows whenever what `source` reads changes. */
function createCounter(source: () => unknown) {
  let count = 0;
  return createMemo(on(source, () => ++count));
}

/** Runs the pipeline as it changes, in a worker of its own that keeps each step's result. */
export function createRun({ values }: Builder) {
  const session = openSession<typeof import('../tasks')>('pipeline');
  onCleanup(session.close);

  /** With many files, the cards show the first. */
  const input = createMemo(() => values.files[0] ?? values.input);
  const [repeats, setRepeats] = createSignal(0);
  const inputId = createCounter(input);
  const revision = createCounter(() => [values.steps, inputId(), repeats()]);
  const [approved, setApproved] = createSignal<number>();
  const [chosenKey, show] = createSignal<number>();
  const shown = createMemo(() => {
    const index = values.steps.findIndex(({ key, step }) => key === chosenKey() && !step.disabled);
    // A step inside a chain has no whole result.
    const next = values.steps.slice(index + 1).find(({ step }) => !(step.disabled && step.chained));
    return index === -1 || next?.step.chained ? undefined : index;
  });

  function hasWork(): boolean {
    const enabled = values.steps.filter(({ step }) => !step.disabled);
    const first = enabled.find(({ step }) => !step.aside) ?? enabled[0];
    // An operation whose first example has no input can do without, as a generator does.
    const example = first && findOperation(first.step.id)?.examples[0];
    return first !== undefined && (input() !== '' || !(example?.input || example?.inputHex));
  }

  /** What the current run has reported so far, by card. */
  const [arrived, setArrived] = createSignal<ReadonlyMap<number | undefined, StepTrace | undefined>>(new Map());
  const [runningKey, setRunningKey] = createSignal<number>();

  const job = createJob(
    () => {
      if (!hasWork()) return undefined;
      const settings = {
        inputId: inputId(),
        revision: revision(),
        shown: shown(),
        mayRunSlow: approved() === revision(),
      };
      return { cards: values.steps, input: input(), ...settings };
    },
    async ({ cards, ...request }, control) => {
      setArrived(new Map());
      setRunningKey(undefined);
      const onPart = ({ index, trace }: TracePart) => {
        if (trace) setArrived((known) => new Map(known).set(cards[index]?.key, trace));
        else setRunningKey(cards[index]?.key);
      };
      const steps = cards.map(({ step }) => step);
      const trace = await session.tasks.trace({ ...request, steps }, { ...control, onPart, keepsFiles: false });
      return {
        ...trace,
        shown: request.shown,
        byKey: new Map(cards.map(({ key }, index) => [key, trace.steps[index]])),
        waitingKey: cards[trace.waitingAt ?? -1]?.key,
      };
    },
  );

  const outcome = createMemo(() => job.result()?.outcome);
  const traces = createMemo(() => job.result()?.steps.slice(0, (job.result()?.shown ?? Infinity) + 1) ?? []);
  const isWaiting = () => job.result()?.waitingKey !== undefined && !outcome();

  function failure(): Failure | undefined {
    const failed = traces().find((trace) => trace?.failure)?.failure;
    if (!failed) return job.failure();
    // Its position and its fixes are on the card, beside the text that they refer to.
    return { message: `Step ${failed.step} failed. ${failed.message}`, isUnexpected: failed.isUnexpected };
  }

  function state(): JobState {
    if (job.state() !== 'done' || outcome()) return job.state();
    return isWaiting() ? 'idle' : 'error';
  }

  /** Runs random steps afresh, and lets slow ones run. */
  function rerun() {
    batch(() => {
      setRepeats(repeats() + 1);
      setApproved(revision());
    });
  }

  const output: Job<Outcome> = {
    ...job,
    state,
    result: outcome,
    failure,
    warnings: () =>
      traces().flatMap((trace, index) => trace?.warnings.map((warning) => `Step ${index + 1}: ${warning}`) ?? []),
    // A warning's offers stand on its step's card.
    fixes: () => undefined,
    isWaiting,
    rerun,
  };

  return {
    output,
    /** The index of the step whose output is on show in place of the pipeline's. */
    shown,
    show,
    traceOf: (key: number) => (job.isSlow() || job.isCancelled() ? arrived() : job.result()?.byKey)?.get(key),
    isRunning: (key: number) => job.isSlow() && runningKey() === key,
    wasCancelledAt: (key: number) => job.isCancelled() && runningKey() === key,
    isWaitingAt: (key: number) => job.result()?.waitingKey === key,
  };
}

export type Run = ReturnType<typeof createRun>;
