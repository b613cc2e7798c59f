import type { ByteStream } from './bytes';
import type { Context } from './context';
import { type Fix, messageOf, OperationError } from './errors';
import type { Configured, Operation } from './operation';
import { onEachLine, onlyWhen, withinMatches } from './step-modifiers';
import type { Step } from './steps';
import { isStream, type Value } from './values';
import { quote } from './wording';

export type FindOperation = (id: string) => Operation | undefined;

/** A step that is ready to run. Its errors carry its number and id, even when they come from its stream later. */
export interface PlannedStep {
  /** The step's place in the pipeline, from 1. */
  number: number;
  operation: Operation;
  run(input: Value, context: Context): Promise<Value>;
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

function configure(step: Step, operation: Operation): Configured {
  const plain = operation.configure(step.config);
  const scoped = step.within ? withinMatches(step.within, plain) : plain;
  const conditional = step.when ? onlyWhen(step.when, scoped) : scoped;
  return step.eachLine ? onEachLine(conditional) : conditional;
}

/** Checks one step's id, options and condition. */
export function planStep(step: Step, number: number, find: FindOperation): PlannedStep {
  async function* watch(stream: ByteStream): ByteStream {
    try {
      yield* stream;
    } catch (error) {
      throw blame(error, number, step.id);
    }
  }

  try {
    const operation = find(step.id);
    if (!operation) throw new OperationError(`There is no operation ${quote(step.id)}.`);
    const configured = configure(step, operation);
    return {
      number,
      operation,
      async run(input, context) {
        try {
          const value = await configured.run(input, context);
          return isStream(value.data) ? { ...value, data: watch(value.data) } : value;
        } catch (error) {
          throw blame(error, number, step.id);
        }
      },
    };
  } catch (error) {
    throw blame(error, number, step.id);
  }
}

/** Checks every enabled step before any of them runs. */
export function planSteps(steps: readonly Step[], find: FindOperation): PlannedStep[] {
  return steps.flatMap((step, index) => (step.disabled ? [] : [planStep(step, index + 1, find)]));
}

/** Runs a plan. Adjacent streaming steps stay one stream, so their errors and warnings come as the result is read. */
export async function runPlan(plan: readonly PlannedStep[], input: Value, context: Context): Promise<Value> {
  let value = input;
  for (const step of plan) value = await step.run(value, context);
  return value;
}
