import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { openPattern } from '~/engine/pattern';
import { segmentsFor } from '~/engine/patterns/by-line';
import type { Scope } from '~/engine/steps';
import type { TextSource } from '~/engine/text-source';

/** Later steps rely on the value, so no match is an error and not empty text. */
export async function firstMatch(
  input: TextSource,
  { group, ...pattern }: Scope & { group: number },
  { warn }: Context,
): Promise<string> {
  // Another engine's syntax is the likeliest reason for no match, so its offers go with that error too.
  let fixes: Fix[] | undefined;
  const searcher = await openPattern(pattern, {
    option: 'pattern',
    warn: (message, offers) => warn(message, (fixes = offers)),
    configOf: (respelled, flags) => ({ pattern: respelled, flags }),
  });
  for await (const { text } of segmentsFor(searcher, input)) {
    for (const found of searcher.matchAll(text)) {
      if (group >= found.length) throw new OperationError(`The pattern has no group ${group}.`, { option: 'group' });
      if (found[group] === undefined) warn(`Group ${group} has no part in the first match, so the result is empty.`);
      return found[group] ?? '';
    }
  }
  throw new OperationError('The pattern matches nothing in the input.', { fixes });
}
