import type { Context } from '~/engine/context';
import { compilePattern } from '~/engine/pattern';

/** The page and the operation both hold a pattern in `pattern` and `flags`. */
export function compile(pattern: string, flags: string, warn: Context['warn']): RegExp {
  return compilePattern(pattern, flags, {
    option: 'pattern',
    warn,
    configOf: (pattern, flags) => ({ pattern, flags }),
  });
}
