import { limits } from '~/engine/limits';
import type { HeldValue, StepTrace } from './run-step';
import { SizedCache } from './sized-cache';

interface Result {
  trace: StepTrace;
  /** Absent if it flowed on as a stream, or has made room for others. */
  held?: HeldValue;
}

interface KeptResult extends Result {
  /** Stands for this result, and so for all the steps up to it, in the key of the next. */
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

  /**
   * The results of the leading steps that need not run again. The last has its value, and so has the one at
   * `neededPlace`. Another input forgets everything.
   */
  recall(inputId: number, keys: readonly string[], neededPlace: number): KeptResult[] {
    if (inputId !== this.#inputId) {
      this.#traces.clear();
      this.#values.clear();
      this.#inputId = inputId;
    }

    const found: KeptResult[] = [];
    for (const [place, key] of keys.entries()) {
      const known = this.#traces.get(`${found.at(-1)?.serial ?? 0} ${key}`);
      const held = known && this.#values.get(String(known.serial));
      if (!known || (place === neededPlace && !held)) break;
      found.push({ ...known, held });
    }
    return found.slice(0, found.findLastIndex(({ held }) => held) + 1);
  }

  /** Keeps the results of the steps that ran after `previous`. */
  keep(keys: readonly string[], results: readonly Result[], previous: KeptResult | undefined): void {
    let serial = previous?.serial ?? 0;
    for (const [place, { trace, held }] of results.entries()) {
      const key = `${serial} ${keys[place]}`;
      const pictureBytes = trace.glimpse?.picture ? (trace.size ?? 0) : 0;
      serial = ++this.#lastSerial;
      this.#traces.set(key, { trace, serial }, TRACE_BYTES + 2 * key.length + pictureBytes);

      // A string may take two bytes for each one of its UTF-8.
      const valueBytes = (trace.size ?? 0) * (typeof held?.data === 'string' ? 2 : 1);
      // A larger blob may be partly in a file, which goes with the run that made it.
      const isLasting = !(held?.data instanceof Blob && held.data.size >= limits.inMemoryBytes);
      if (held && isLasting) this.#values.set(String(serial), held, TRACE_BYTES + valueBytes);
    }
  }
}
