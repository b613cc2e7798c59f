import { toFailure } from '~/engine/errors';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { explainError, type FindOperation, type PlannedStep, planStep } from '~/engine/pipeline';
import { keepingOf, readsOf } from '~/engine/sequence';
import type { Step } from '~/engine/steps';
import type { TaskContext } from '~/engine/task';
import { toValue, type Value } from '~/engine/values';
import { endOf, INPUT, type Wired, wireSteps } from '~/engine/wiring';
import { compactStep } from '~/recipes/pipeline-file';
import { type KeptResult, KeptResults } from './kept-results';
import { runStep, type StepResult, type StepTrace, Stopwatch, traceOfPart } from './run-step';

export interface TraceRequest {
  steps: Step[];
  input: string | Blob;
  /** Differs whenever the input does, so that the input need not be compared. */
  inputId: number;
  /** Differs with each edit and each "Run again". A random step's result lasts only as long. */
  revision: number;
  /** The index of the step whose whole output is wanted. Without it, the pipeline's. */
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

interface Stop {
  index: number;
  isWaiting?: true;
  thrown?: unknown;
}

/** A step or a chain, in one run. */
interface Unit {
  wired: Wired;
  planned: PlannedStep;
  /** What each step of a chain made of the first part. */
  firsts: Map<number, Value>;
  kept?: KeptResult;
  result?: StepResult;
  inner?: KeptResult['inner'];
}

const linksOf = (wired: Wired) => wired.chain ?? [wired];

function innerTraces({ wired, firsts }: Unit): Promise<(StepTrace | undefined)[]> {
  const values = wired.chain?.slice(0, -1).map(({ number }) => firsts.get(number)) ?? [];
  return Promise.all(values.map(async (value) => value && traceOfPart(value)));
}

/** The steps up to the first that cannot be planned. */
function planUnits(sequence: readonly Wired[], find: FindOperation): { units: Unit[]; stop?: Stop } {
  const units: Unit[] = [];
  for (const wired of sequence) {
    const firsts = new Map<number, Value>();
    try {
      const planned = planStep(wired, find, (number, value) => firsts.has(number) || firsts.set(number, value));
      units.push({ wired, planned, firsts });
    } catch (thrown) {
      return { units, stop: { index: wired.stepNumber - 1, thrown } };
    }
  }
  return { units };
}

/** Drops each kept result whose value is needed and gone, and with it those that were made from it. */
function dropStale(units: readonly Unit[], wanted: readonly number[]): void {
  for (let isSettled = false; !isSettled;) {
    const running = units.filter(({ kept }) => !kept).map(({ planned }) => planned);
    const [needed, remade] = [
      new Set([...wanted, ...running.flatMap(readsOf)]),
      new Set(running.map(({ number }) => number)),
    ];
    isSettled = true;
    for (const unit of units) {
      const { kept, planned } = unit;
      if (kept && ((!kept.held && needed.has(planned.number)) || readsOf(planned).some((read) => remade.has(read)))) {
        unit.kept = undefined;
        isSettled = false;
      }
    }
  }
}

/** Runs a pipeline a step at a time and keeps the results, so that the next run repeats only what an edit reaches. */
export class Tracer {
  readonly #results: KeptResults;

  constructor(
    private readonly find: FindOperation,
    private readonly limits = LIMITS,
  ) {
    this.#results = new KeptResults(limits.cacheBytes);
  }

  async run(request: TraceRequest, { emit, progress }: Listener): Promise<Trace> {
    const sequence = wireSteps(request.steps);
    const end = endOf(sequence, INPUT);
    const shown = sequence.find(({ number }) => number > (request.shown ?? Infinity))?.number ?? end;
    const { units, stop: unplanned } = planUnits(sequence, this.find);
    const plan = units.map(({ planned }) => planned);
    this.#recall(units, request);
    dropStale(units, [shown, end]);

    const stopwatch = new Stopwatch();
    const { mostHeldBytes } = this.limits;
    const results = new Map([[INPUT, toValue(request.input)]]);
    let stop = unplanned;

    for (const unit of units) {
      const { wired, planned, kept } = unit;
      const index = wired.number - 1;
      if (!kept && !request.mayRunSlow && this.#has('slow', wired)) {
        stop = { index, isWaiting: true };
        break;
      }
      try {
        if (!kept) emit({ index });
        const isNeededWhole = [shown, end].includes(wired.number) || keepingOf(wired.number, plan, INPUT) !== 'stream';
        const conditions = { stopwatch, progress, mostHeldBytes, isNeededWhole, results };
        unit.result = kept
          ? { value: kept.held ?? toValue(''), held: kept.held, trace: () => ({ ...kept.trace, isReused: true }) }
          : await runStep(planned, results.get(planned.source ?? INPUT) ?? toValue(''), conditions);
        unit.inner = kept?.inner ?? (await innerTraces(unit));
        results.set(wired.number, unit.result.value);
        emit({ index, trace: unit.result.trace() });
      } catch (thrown) {
        stop = { index, thrown };
        break;
      }
    }
    this.#keep(units, request);

    const traces: Trace['steps'] = request.steps.map(() => undefined);
    for (const { wired, result, inner } of units) {
      wired.chain?.forEach(({ number }, place) => (traces[number - 1] = inner?.[place]));
      // A chain's warnings stand on its last card, and an offer may be meant for another.
      traces[wired.number - 1] = result && { ...result.trace(), ...(wired.chain && { fixes: undefined }) };
    }
    const isReached = request.shown !== undefined || !stop;
    const shownValue =
      shown === INPUT ? results.get(INPUT) : units.find(({ wired }) => wired.number === shown)?.result?.held;
    return {
      steps: stop && !stop.isWaiting ? withFailure(traces, stop.thrown, stop.index) : traces,
      outcome: isReached && shownValue ? await toOutcome(shownValue) : undefined,
      waitingAt: stop?.isWaiting && stop.index,
    };
  }

  #has(trait: 'slow' | 'random', wired: Wired): boolean {
    return linksOf(wired).some(({ step }) => this.find(step.id)?.[trait]);
  }

  /** A result depends on its step and on the results that it reads, but not on what it is called or who reads it. */
  #keyOf({ wired, planned }: Unit, serials: ReadonlyMap<number, number>, { revision }: TraceRequest): string {
    const own = compactStep({ ...wired.step, from: undefined, as: undefined, aside: undefined });
    const chain = wired.chain?.map(({ step }) => compactStep(step));
    const read = readsOf(planned).map((number) => serials.get(number));
    return JSON.stringify([own, chain, read, this.#has('random', wired) && [revision, wired.number]]);
  }

  #recall(units: readonly Unit[], request: TraceRequest): void {
    this.#results.open(request.inputId);
    const serials = new Map([[INPUT, 0]]);
    for (const unit of units) {
      unit.kept = this.#results.recall(this.#keyOf(unit, serials, request));
      if (unit.kept) serials.set(unit.wired.number, unit.kept.serial);
    }
  }

  #keep(units: readonly Unit[], request: TraceRequest): void {
    const serials = new Map([[INPUT, 0]]);
    for (const unit of units) {
      const { wired, kept, result, inner } = unit;
      if (!result) return;
      const fresh = { held: result.held, trace: result.trace(), inner };
      serials.set(wired.number, kept?.serial ?? this.#results.keep(this.#keyOf(unit, serials, request), fresh));
    }
  }
}
