import type { Context } from '~/engine/context';
import { openPattern } from '~/engine/pattern';
import type { Searcher } from '~/engine/patterns/searcher';
import type { Scope } from '~/engine/steps';

/** The page and the operation both hold a pattern in `pattern`, `flags` and `flavor`. */
export function compile(options: Scope, warn: Context['warn']): Promise<Searcher> {
  return openPattern(options, { option: 'pattern', warn, configOf: (pattern, flags) => ({ pattern, flags }) });
}
