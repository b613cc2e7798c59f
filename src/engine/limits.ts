import { OperationError } from './errors';
import { formatSize } from './wording';

/** Limits that every operation shares. A tool's own limits stand beside its logic. */
export const limits = {
  /** V8 holds at most 2^29 - 24 units in a string. */
  textBytes: 500_000_000,
  /** The most that an operation which cannot stream reads into memory. */
  wholeBytes: 2_000_000_000,
  /** The most of a streamed result that a page keeps in memory, where it may write the rest to disk. */
  inMemoryBytes: 64_000_000,
  /** Depth of nested arrays, objects or elements, for code that recurses. */
  nesting: 1000,
};

export function checkSize(size: number, limit: number, subject = 'The input'): void {
  if (size > limit) {
    throw new OperationError(`${subject} is over the size limit of ${formatSize(limit)}. Split it into smaller parts.`);
  }
}
