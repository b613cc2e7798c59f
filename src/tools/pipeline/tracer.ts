import { toFailure } from '~/engine/errors';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { explainError, type FindOperation, planStep } from '~/engine/pipeline';
import type { Step } from '~/engine/steps';
import type { TaskContext } from '~/engine/task';
import { toValue, type Value } from '~/engine/values';
import { compactStep } from '~/recipes/pipeline-file';
import { KeptResults } from './kept-results';
import { runStep, type StepResult, type StepTrace, Stopwatch } from './run-step';

export interface TraceRequest {
  steps: Step[];
  input: string | Blob;
  /** Differs whenever the input does, so that the input need not be compared. */
  inputId: number;
  /** Differs with each edit and each "Run again". A random step's result lasts only as long. */
  revision: number;
  /** The index of the step whose whole output is wanted. Without it, the last that is enabled. */
  shown?: number;
  /** Without it, the run stops before a slow step whose result is not at hand. */
  mayRunSlow?: boolean;
}

export interface Trace {
  /** By index. A step that is disabled, or was not reached, has none. */
  steps: (StepTrace | undefined)[];
  /** Absent if the run stopped before the shown step. */
  outcome?: Outcome;
  /** The index of the slow step that the run stopped before. */
  waitingAt?: number;
}

/** A step has started or, with a trace, has a result. */
export interface TracePart {
  index: number;
  trace?: StepTrace;
}

const LIMITS = { cacheBytes: 256_000_000, mostHeldBytes: 32_000_000 };

type Listener = Pick<TaskContext<TracePart>, 'emit' | 'progress'>;

/** A stream's fault surfaces in the step that reads it, but carries the number of its own. */
function withFailure(traces: Trace['steps'], thrown: unknown, running: number): Trace['steps'] {
  const failure = toFailure(explainError(thrown));
  const step = failure.step ?? running + 1;
  const before = Array.from({ length: step - 1 }, (_, index) => traces[index]);
  return [...before, { warnings: [], notes: {}, failure: { ...failure, step } }];
}

/** Runs a pipeline a step at a time and keeps the results, so that the next run starts at the first step that differs. */
export class Tracer {
  readonly #results: KeptResults;

  constructor(
    private readonly find: FindOperation,
    private readonly limits = LIMITS,
  ) {
    this.#results = new KeptResults(limits.cacheBytes);
  }

  async run(request: TraceRequest, { emit, progress }: Listener): Promise<Trace> {
    const enabled = [...request.steps.entries()].filter(([, step]) => !step.disabled);
    const last = enabled.at(-1)?.[0];
    const shown = request.shown ?? last;
    const keys = enabled.map(([, step]) =>
      JSON.stringify([compactStep(step), this.find(step.id)?.random ? request.revision : 0]),
    );
    const reused = this.#results.recall(
      request.inputId,
      keys,
      enabled.findIndex(([index]) => index === shown),
    );

    const stopwatch = new Stopwatch();
    const { mostHeldBytes } = this.limits;
    const results = new Map<number, StepResult>();
    let value: Value = toValue(request.input);
    let stop: { index: number; isWaiting?: true; thrown?: unknown } | undefined;

    for (const [place, [index, step]] of enabled.entries()) {
      const kept = reused[place];
      if (!kept && this.find(step.id)?.slow && !request.mayRunSlow) {
        stop = { index, isWaiting: true };
        break;
      }
      try {
        if (!kept) emit({ index });
        const conditions = { stopwatch, progress, mostHeldBytes, isNeededWhole: index === shown || index === last };
        const result: StepResult = kept
          ? { value: kept.held ?? value, held: kept.held, trace: () => ({ ...kept.trace, isReused: true }) }
          : await runStep(planStep(step, index + 1, this.find), value, conditions);
        results.set(index, result);
        value = result.value;
        emit({ index, trace: result.trace() });
      } catch (thrown) {
        stop = { index, thrown };
        break;
      }
    }

    const fresh = [...results.values()].slice(reused.length).map(({ held, trace }) => ({ held, trace: trace() }));
    this.#results.keep(keys.slice(reused.length), fresh, reused.at(-1));

    const traces = request.steps.map((_, index) => results.get(index)?.trace());
    const shownValue = shown === undefined ? value : results.get(shown)?.held;
    return {
      steps: stop && !stop.isWaiting ? withFailure(traces, stop.thrown, stop.index) : traces,
      outcome: shownValue && (await toOutcome(shownValue)),
      waitingAt: stop?.isWaiting && stop.index,
    };
  }
}
