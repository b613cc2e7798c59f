import { messageOf, OperationError } from './errors';
import { quote } from './wording';

/** Compiles a user's regular expression. `option` names where it came from. */
export function compilePattern(pattern: string, flags = '', option?: string): RegExp {
  try {
    new RegExp('', flags);
  } catch {
    throw new OperationError(`The flags ${quote(flags)} are not valid. Use each of d, g, i, m, s, y and u or v once.`, {
      option: option && 'flags',
    });
  }
  try {
    return new RegExp(pattern, flags);
  } catch (error) {
    const reason = messageOf(error).split(': ').at(-1) ?? '';
    throw new OperationError(`The pattern is not a valid regular expression: ${reason.toLowerCase()}.`, { option });
  }
}

/** Only the syntax characters, whose escapes are valid under every flag. */
export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
