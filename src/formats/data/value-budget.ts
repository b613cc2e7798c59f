import { OperationError } from '~/engine/errors';
import { formatCount } from '~/engine/wording';

/** Data that is held whole takes ten to fifteen times the size of its text in memory. */
export const MOST_BYTES = 150_000_000;
/** A value takes up to 90 bytes. Browsers and Node give a heap of 4 GB, and end the process when it is full. */
const MOST_VALUES = 30_000_000;
/** Even an empty `Map` takes some 200 bytes. */
const COLLECTION_WEIGHT = 3;

/** Counts what a reader builds. A limit on size is not enough: `{},` is three bytes of text, and 200 of memory. */
export class ValueBudget {
  private spent = 0;

  constructor(private readonly most = MOST_VALUES) {}

  addValues(count = 1): void {
    this.spent += count;
    if (this.spent <= this.most) return;
    throw new OperationError(
      `The input is over the limit of ${formatCount(this.most)} values, where a list, an object or an element counts as several. Split it into smaller parts.`,
    );
  }

  /** For a list or an object that is also counted as a value. */
  addCollection(): void {
    this.addValues(COLLECTION_WEIGHT - 1);
  }
}
