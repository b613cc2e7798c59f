import { OperationError } from '~/engine/errors';

/** Turns Temporal's complaint about a date outside its range into an `OperationError`. */
export function withinDateRange<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new OperationError('The date is out of range. Dates run from the year -271821 to the year 275760.');
  }
}
