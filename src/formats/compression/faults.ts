import { OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';

/** What a decoder tells of beside its output. */
export interface Hearer {
  warn: (message: string) => void;
  /** Hears that the data was written without a checksum. */
  onUnchecked?: () => void;
  /** Hears the size that a frame states, before it is expanded. */
  onSize?: (size: number) => void;
}

export const CHECKSUM_FAULT = 'its checksum or length does not match its content';

export function damaged(format: string, fault: string): OperationError {
  return new OperationError(`The ${format} data is damaged: ${fault}.`);
}

export function cutShort(format: string): OperationError {
  return new OperationError(`The ${format} data is cut short. Check that all of it was copied.`);
}

export function ignoredTail(format: string, bytes: number): string {
  return `Ignored ${plural(bytes, 'byte')} after the end of the ${format} data.`;
}
