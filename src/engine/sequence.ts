import type { Context } from './context';
import { readForOption } from './named-options';
import { isStream, readAs, type Value } from './values';
import { endOf, PART } from './wiring';

/** Earlier results, by the numbers of their steps. */
export type Results = ReadonlyMap<number, Value>;

/** What a sequence needs to know of a step. */
export interface Runnable {
  /** The step's place in the pipeline, from 1. */
  number: number;
  isAside: boolean;
  /** The result that it starts from. A generator has none. */
  source: number | undefined;
  /** The results that its options take. */
  texts: readonly number[];
  /** The results that it reads for each of its parts. */
  repeated: readonly number[];
  run(input: Value, context: Context, results?: Results): Promise<Value>;
}

export const readsOf = ({ source, texts, repeated }: Runnable) => [source ?? [], texts, repeated].flat();

/** A stream can be read once. `whole` is for more readers than one, or for none: its faults must still come to light. */
export type Keeping = 'stream' | 'text' | 'whole';

export function keepingOf(number: number, steps: readonly Runnable[], start: number): Keeping {
  const readers = steps.filter(({ source }) => source === number).length + Number(endOf(steps, start) === number);
  if (steps.some(({ repeated }) => repeated.includes(number))) return 'whole';
  if (steps.some(({ texts }) => texts.includes(number))) return readers === 0 ? 'text' : 'whole';
  if (readers > 0) return readers === 1 ? 'stream' : 'whole';
  return steps.some((step) => step.number === number && step.isAside) ? 'whole' : 'stream';
}

async function keep(value: Value, keeping: Keeping, kind: 'bytes' | 'blob', context: Context): Promise<Value> {
  const { data } = value;
  if (keeping === 'stream' || !isStream(data) || ('seekable' in data && data.seekable)) return value;
  return { ...value, data: await (keeping === 'text' ? readForOption(value, context) : readAs(kind, value, context)) };
}

/** Sees each step's result, which is then held. */
export type Observer = (number: number, value: Value) => void;

/** Runs steps from the result `start`. Each result is let go after its last reader. */
export function sequenceOf(steps: readonly Runnable[], start: number, observe?: Observer): Runnable['run'] {
  const end = endOf(steps, start);
  const kind = start === PART ? 'bytes' : 'blob';
  const lastReaders = new Map(steps.flatMap((step) => readsOf(step).map((read) => [read, step] as const)));
  const startKeeping = keepingOf(start, steps, start);
  const course = steps.map((step) => ({
    step,
    keeping: observe ? 'whole' : keepingOf(step.number, steps, start),
    spent: [...readsOf(step), step.number].filter((read) => read !== end && (lastReaders.get(read) ?? step) === step),
  }));

  return async (input, context, outer) => {
    const results = new Map(outer).set(start, await keep(input, startKeeping, kind, context));
    for (const { step, keeping, spent } of course) {
      const result = await step.run(results.get(step.source ?? start) ?? input, context, results);
      const kept = await keep(result, keeping, kind, context);
      observe?.(step.number, kept);
      results.set(step.number, kept);
      for (const number of spent) results.delete(number);
    }
    return results.get(end) ?? input;
  };
}
