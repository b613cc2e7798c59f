import { messageOf, OperationError } from '~/engine/errors';
import { isRecord } from '~/engine/steps';

/** What one of Prettier's parsers threw, as a message with a position. */
export function explainFault(error: unknown, language: string): OperationError {
  if (error instanceof RangeError || /call stack/.test(messageOf(error)))
    return new OperationError(`The ${language} is nested too deeply.`);
  const place = isRecord(error) && isRecord(error.loc) ? (error.loc.start ?? error.loc) : undefined;
  const { line, column } = isRecord(place) ? place : {};
  const cause = messageOf(error)
    .split('\n', 1)
    .join()
    .replace(/^(Css)?Syntax ?Error: |\.? \(\d+:\d+\)$| For more info see.*/g, '');
  const position = typeof line === 'number' ? { line, column: Math.max(1, Number(column) || 1) } : {};
  return new OperationError(`This is not valid ${language}: ${cause.slice(0, 300).replace(/\.$/, '')}.`, position);
}
