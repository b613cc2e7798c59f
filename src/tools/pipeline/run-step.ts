import { host } from '#host';
import { type Bytes, type ByteStream, concatBytes, encodeUtf8 } from '~/engine/bytes';
import type { Failure } from '~/engine/errors';
import type { Format } from '~/engine/formats';
import { type Glimpse, glimpse, GLIMPSE_BYTES } from '~/engine/glimpse';
import { createReport, type PlannedStep, type Report } from '~/engine/pipeline';
import type { Results } from '~/engine/sequence';
import { isStream, type Value } from '~/engine/values';

/** What a step's card shows. */
export interface StepTrace extends Report {
  glimpse?: Glimpse;
  /** In bytes. Unknown for a stream that was not read to its end. */
  size?: number;
  milliseconds?: number;
  failure?: Failure;
  /** It came from an earlier run. */
  isReused?: boolean;
  /** The step is inside a chain, and this is what it made of the first part. */
  isOfFirstPart?: boolean;
}

/** A value that can be read any number of times. */
export interface HeldValue {
  data: string | Bytes | Blob;
  format: Format;
}

export interface StepResult {
  value: Value;
  /** The same value, unless it flows on as a stream. */
  held?: HeldValue;
  /** A stream's trace is complete only once the stream has been read. */
  trace: () => StepTrace;
}

/** Splits the time among steps, which run inside one another when they stream. */
export class Stopwatch {
  #counted = 0;

  /** Charges the work's time to `account`, less what steps inside it were charged. */
  async time<T>(account: { milliseconds: number }, work: () => Promise<T>): Promise<T> {
    const [start, before] = [performance.now(), this.#counted];
    try {
      return await work();
    } finally {
      const own = Math.max(0, performance.now() - start - (this.#counted - before));
      account.milliseconds += own;
      this.#counted += own;
    }
  }
}

interface Conditions {
  stopwatch: Stopwatch;
  progress: (fraction: number) => void;
  /** A stream up to this size is gathered. A longer one flows on. */
  mostHeldBytes: number;
  /** The value is wanted in full, so a longer stream goes into a blob. */
  isNeededWhole: boolean;
  results: Results;
}

function sizeOf(data: HeldValue['data']): number {
  if (typeof data !== 'string') return data instanceof Blob ? data.size : data.length;
  return /[^\0-\x7f]/.test(data) ? encodeUtf8(data).length : data.length;
}

export async function traceOfPart({ data, format }: Value): Promise<StepTrace | undefined> {
  if (isStream(data)) return undefined;
  return { warnings: [], notes: {}, size: sizeOf(data), glimpse: await glimpse(data, format), isOfFirstPart: true };
}

export async function runStep(step: PlannedStep, input: Value, conditions: Conditions): Promise<StepResult> {
  const { stopwatch, progress, mostHeldBytes, isNeededWhole, results } = conditions;
  const [report, context] = createReport(progress);
  const account = { milliseconds: 0 };
  const { data, format } = await stopwatch.time(account, () => step.run(input, context, results));

  async function hold(whole: HeldValue['data']): Promise<StepResult> {
    const trace = { ...report, ...account, size: sizeOf(whole), glimpse: await glimpse(whole, format) };
    const held = { data: whole, format };
    return { value: held, held, trace: () => trace };
  }
  if (!isStream(data)) return hold(data);

  const chunks = data[Symbol.asyncIterator]();
  let size = 0;
  let hasEnded = false;
  async function pull(): Promise<Bytes | undefined> {
    const next = await stopwatch.time(account, () => chunks.next());
    if (next.done) hasEnded = true;
    else size += next.value.length;
    return next.done ? undefined : next.value;
  }

  const taken: Bytes[] = [];
  while (size <= mostHeldBytes) {
    const chunk = await pull();
    if (!chunk) return hold(concatBytes(taken));
    taken.push(chunk);
  }

  async function* replay(): ByteStream {
    yield* taken.splice(0);
    for (let chunk = await pull(); chunk; chunk = await pull()) yield chunk;
  }
  if (isNeededWhole) return hold(await host.collectBlob(replay()));

  const start = await glimpse(concatBytes(taken.map((chunk) => chunk.subarray(0, GLIMPSE_BYTES))), format, false);
  return {
    value: { data: replay(), format },
    trace: () => ({ ...report, ...account, size: hasEnded ? size : undefined, glimpse: start }),
  };
}
