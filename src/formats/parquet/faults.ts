import { OperationError } from '~/engine/errors';

/** `fault` is a clause, without a capital or a full stop. */
export function damaged(fault: string): OperationError {
  return new OperationError(`The Parquet file is damaged: ${fault}.`);
}

/** The decoders meet bad bytes with errors of any kind, such as a `RangeError` for a read past a page's end. */
export function asDamage(error: unknown, fault: string): OperationError {
  return error instanceof OperationError ? error : damaged(fault);
}

export const isCount = (value: number, most: number) => Number.isInteger(value) && value >= 0 && value <= most;
