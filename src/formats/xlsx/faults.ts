import { OperationError } from '~/engine/errors';

/** `fault` is a clause, without a capital or a full stop. */
export function damaged(fault: string): OperationError {
  return new OperationError(`The workbook is damaged: ${fault}.`);
}
