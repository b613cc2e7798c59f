import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { segmentsFor } from '~/engine/patterns/by-line';
import type { Found, Searcher } from '~/engine/patterns/searcher';
import type { Scope } from '~/engine/steps';
import type { TextSource } from '~/engine/text-source';
import { formatCount, quote } from '~/engine/wording';
import { compile } from './compile';

const MOST_MATCHES = 2_000_000;

type Listing = 'json' | 'lines' | 'groups';

export interface Match {
  match: string;
  /** In UTF-16 units, as JavaScript counts. */
  index: number;
  groups: (string | null)[];
  named?: Record<string, string | null>;
}

/** Every match, or only the first without the g flag. */
export function* findMatches(text: string, pattern: Searcher): Generator<Found> {
  let count = 0;
  for (const found of pattern.matchAll(text)) {
    if (++count > MOST_MATCHES) {
      throw new OperationError(
        `There are more matches than the limit of ${formatCount(MOST_MATCHES)}. Narrow the pattern.`,
      );
    }
    yield found;
    if (!pattern.global) return;
  }
}

export function describeMatch(found: Found): Match {
  const named = found.groups && Object.entries(found.groups).map(([name, value]) => [name, value ?? null] as const);
  const groups = found.slice(1).map((group) => group ?? null);
  return { match: found[0], index: found.index, groups, named: named && Object.fromEntries(named) };
}

function pick({ match, groups, named = {} }: Match, group: string): string {
  if (group === '' || group === '0') return match;
  const value = Object.hasOwn(named, group) ? named[group] : groups[Number(group) - 1];
  if (value === undefined) throw new OperationError(`The pattern has no group ${quote(group)}.`, { option: 'group' });
  return value ?? '';
}

export function writeMatches(matches: Match[], output: Listing, group = ''): string {
  if (output === 'groups') return matches.flatMap(({ groups }) => groups.map((text) => text ?? '')).join('\n');
  return output === 'json' ? JSON.stringify(matches, null, 2) : matches.map((match) => pick(match, group)).join('\n');
}

/** As `writeMatches` gives them, but as they are found, so that a file may hold any number. */
export async function* extract(
  input: TextSource,
  { output, group, ...pattern }: Scope & { output: Listing; group: string },
  warn: Context['warn'],
): AsyncIterable<string> {
  const compiled = await compile(pattern, warn);
  const isJson = output === 'json';
  let [offset, isFirst] = [0, true];
  for await (const { text, gap } of segmentsFor(compiled, input)) {
    const matches = Array.from(findMatches(text, compiled), describeMatch);
    for (const match of matches) match.index += offset;
    offset += text.length + gap.length;
    if (matches.length === 0) continue;
    if (output === 'groups' && matches[0]?.groups.length === 0) {
      throw new OperationError('The pattern has no groups. Put the part to keep in parentheses.', {
        option: 'pattern',
      });
    }

    const written = writeMatches(matches, output, group);
    yield isJson ? (isFirst ? '[' : ',') + written.slice(1, -2) : (isFirst ? '' : '\n') + written;
    isFirst = false;
    if (!compiled.global) break;
  }
  if (isJson) yield isFirst ? '[]' : '\n]';
}
