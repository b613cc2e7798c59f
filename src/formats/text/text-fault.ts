import { OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import { describeCharacter } from './characters';

export const TOO_DEEP = `The input is nested deeper than the limit of ${formatCount(limits.nesting)} levels.`;

/** An error that points at an offset in a text. */
export function faultAt(text: string, offset: number, message: string): OperationError {
  return new OperationError(message, positionAt(text, offset));
}

/** What stands at an offset, to follow "but found". */
export function describeAt(text: string, offset: number): string {
  const code = text.codePointAt(offset);
  if (code === undefined) return 'the end of the input';
  if (code === 0x20) return 'a space';
  return code === 0x0a || code === 0x0d ? 'the end of the line' : describeCharacter(String.fromCodePoint(code));
}

/** What a sticky pattern matches at an offset, or empty text. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(text) ? text.slice(offset, pattern.lastIndex) : '';
}
