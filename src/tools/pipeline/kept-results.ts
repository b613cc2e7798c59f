import { limits } from '~/engine/limits';
import type { HeldValue, StepTrace } from './run-step';
import { SizedCache } from './sized-cache';

interface Result {
  trace: StepTrace;
  /** Absent if it flowed on as a stream, or has made room for others. */
  held?: HeldValue;
  /** What the earlier steps of a chain made of its first part, in order. */
  inner?: (StepTrace | undefined)[];
}

export interface KeptResult extends Result {
  /** Stands for this result, and so for all that went into it, in the keys of the steps that read it. */
  serial: number;
}

const TRACE_CACHE_BYTES = 32_000_000;

/** Allows for a trace's excerpt, so that tiny results cannot pile up without bound. */
const TRACE_BYTES = 10_000;

/** Steps' results for one input. Traces are kept apart from values, so that a card outlasts its large value. */
export class KeptResults {
  readonly #traces = new SizedCache<KeptResult>(TRACE_CACHE_BYTES);
  readonly #values: SizedCache<HeldValue>;
  #inputId: number | undefined;
  #lastSerial = 0;

  constructor(valueBytes: number) {
    this.#values = new SizedCache(valueBytes);
  }

  /** Another input forgets everything. */
  open(inputId: number): void {
    if (inputId === this.#inputId) return;
    this.#traces.clear();
    this.#values.clear();
    this.#inputId = inputId;
  }

  recall(key: string): KeptResult | undefined {
    const known = this.#traces.get(key);
    return known && { ...known, held: this.#values.get(String(known.serial)) };
  }

  /** Gives the result's serial. */
  keep(key: string, { trace, held, inner = [] }: Result): number {
    const serial = ++this.#lastSerial;
    const bytesOf = (shown?: StepTrace) => TRACE_BYTES + (shown?.glimpse?.picture ? (shown.size ?? 0) : 0);
    const traceBytes = [trace, ...inner].reduce((total, shown) => total + bytesOf(shown), 2 * key.length);
    this.#traces.set(key, { trace, inner, serial }, traceBytes);

    // A string may take two bytes for each one of its UTF-8.
    const valueBytes = (trace.size ?? 0) * (typeof held?.data === 'string' ? 2 : 1);
    // A larger blob may be partly in a file, which goes with the run that made it.
    const isLasting = !(held?.data instanceof Blob && held.data.size >= limits.inMemoryBytes);
    if (held && isLasting) this.#values.set(String(serial), held, TRACE_BYTES + valueBytes);
    return serial;
  }
}
