import type { ByteStream } from './bytes';
import type { Context } from './context';
import { type Fix, messageOf, OperationError } from './errors';
import type { Format } from './formats';
import { configureAhead, resolveNames } from './named-options';
import type { Configured, Operation } from './operation';
import { type Observer, readsOf, type Results, type Runnable, sequenceOf } from './sequence';
import { onEachLine, onlyWhen, withinMatches } from './step-modifiers';
import { hasModifiers, type Step } from './steps';
import { isStream, toValue, type Value } from './values';
import { endOf, INPUT, PART, type Wired, wireSteps } from './wiring';
import { quote } from './wording';

export type FindOperation = (id: string) => Operation | undefined;

/** A step that is ready to run. Its errors carry its number and id, even when they come from its stream later. */
export interface PlannedStep extends Runnable {
  /** In a chain, the first. */
  operation: Operation;
  format: Format;
}

/** What a run has to say beside its value. */
export interface Report {
  warnings: string[];
  notes: Record<string, string>;
  /** The remedies or other readings that warnings offer, by the warning. */
  fixes?: Record<string, Fix[]>;
}

const MOST_WARNINGS = 50;

/** A context that writes into a report. */
export function createReport(progress: Context['progress'] = () => undefined): [Report, Context] {
  const report: Report = { warnings: [], notes: {} };
  const { warnings, notes } = report;
  const warn = (message: string, fixes: Fix[] = []) => {
    if (warnings.length > MOST_WARNINGS || warnings.includes(message)) return;
    warnings.push(warnings.length < MOST_WARNINGS ? message : 'There are more warnings than are shown here.');
    if (fixes.length > 0) report.fixes = { ...report.fixes, [message]: fixes };
  };
  return [report, { warn, note: (label, value) => void (notes[label] = value), progress }];
}

/** Gives what the platform throws for too much data, or for a file that is gone, a message that a user can act on. */
export function explainError(error: unknown): unknown {
  if (error instanceof OperationError || !(error instanceof Error)) return error;
  const message = messageOf(error);
  if (/call stack|too much recursion/i.test(message)) {
    return new OperationError('The input is nested too deeply for this operation.');
  }
  if (/invalid (string|(typed )?array) length|allocation (failed|size)|out of memory|string longer/i.test(message)) {
    return new OperationError('The result is too large to hold in memory. Use a smaller input.');
  }
  if (error.name === 'NotReadableError' || error.name === 'NotFoundError') {
    return new OperationError('The file could not be read. It may have changed or moved: open it again.');
  }
  return error;
}

function blame(thrown: unknown, step: number, operation: string): unknown {
  const error = explainError(thrown);
  return error instanceof OperationError && error.step === undefined
    ? Object.assign(error, { step, operation })
    : error;
}

function withModifiers(step: Step, plain: Configured): Configured {
  const scoped = step.within ? withinMatches(step.within, plain) : plain;
  const conditional = step.when ? onlyWhen(step.when, scoped) : scoped;
  return step.eachLine ? onEachLine(conditional) : conditional;
}

type Prepared = Omit<PlannedStep, 'number' | 'isAside'>;

function prepareStep({ step, source, names }: Wired, operation: Operation): Prepared {
  const ahead = withModifiers(step, configureAhead(step, operation));
  const setsChoice = Object.keys(step.use ?? {}).some((name) => operation.options[name]?.type !== 'text');
  return {
    operation,
    format: setsChoice || step.when ? 'bytes' : ahead.format,
    source: operation.input === 'none' && !hasModifiers(step) ? undefined : source,
    texts: [...names.values()],
    repeated: [],
    async run(input, context, results) {
      if (names.size === 0) return ahead.run(input, context);
      const valueOf = (name: string) => results?.get(names.get(name) ?? INPUT) ?? toValue('');
      const config = await resolveNames(step, operation, valueOf, context);
      return withModifiers(step, operation.configure(config)).run(input, context);
    },
  };
}

function prepareChain(
  { step, stepNumber, source }: Wired,
  chain: [PlannedStep, ...PlannedStep[]],
  observe?: Observer,
): Prepared {
  const runPart = sequenceOf(chain, PART, observe);
  const end = endOf(chain, PART);
  const format = chain.find(({ number }) => number === end)?.format === 'bytes' ? 'bytes' : 'text';
  const configure = (results?: Results) =>
    withModifiers(step, { format, run: (part, context) => runPart(part, context, results) });
  configure();
  const repeated = chain.flatMap(readsOf).filter((read) => read !== PART && read < stepNumber);
  return {
    operation: chain[0].operation,
    format,
    source,
    texts: [],
    repeated,
    // The parts may be read as a stream, after the caller has let its results go.
    run: (input, context, results) => configure(new Map(results)).run(input, context),
  };
}

/** Checks one step's id, options, names and condition, or a chain's. `observe` sees the results inside a chain. */
export function planStep(wired: Wired, find: FindOperation, observe?: Observer): PlannedStep {
  const { number, stepNumber, step, isAside } = wired;
  async function* watch(stream: ByteStream): ByteStream {
    try {
      yield* stream;
    } catch (error) {
      throw blame(error, stepNumber, step.id);
    }
  }

  function prepare(): Prepared {
    if (wired.fault) throw wired.fault;
    const [first, ...rest] = wired.chain?.map((link) => planStep(link, find)) ?? [];
    if (first) return prepareChain(wired, [first, ...rest], observe);
    const operation = find(step.id);
    if (!operation) throw new OperationError(`There is no operation ${quote(step.id)}.`);
    return prepareStep(wired, operation);
  }

  try {
    const prepared = prepare();
    return {
      ...prepared,
      number,
      isAside,
      async run(input, context, results) {
        try {
          const value = await prepared.run(input, context, results);
          return isStream(value.data) ? { ...value, data: watch(value.data) } : value;
        } catch (error) {
          throw blame(error, stepNumber, step.id);
        }
      },
    };
  } catch (error) {
    throw blame(error, stepNumber, step.id);
  }
}

/** Checks every enabled step before any of them runs. */
export function planSteps(steps: readonly Step[], find: FindOperation): PlannedStep[] {
  return wireSteps(steps).map((wired) => planStep(wired, find));
}

/** The first step that reads the pipeline's input. */
export function readerOf(plan: readonly PlannedStep[]): PlannedStep | undefined {
  return plan.find((step) => readsOf(step).includes(INPUT));
}

/** Runs a plan. Adjacent streaming steps stay one stream, so their errors and warnings come as the result is read. */
export function runPlan(plan: readonly PlannedStep[], input: Value, context: Context): Promise<Value> {
  return sequenceOf(plan, INPUT)(input, context);
}
