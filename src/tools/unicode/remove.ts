import type { Context } from '~/engine/context';
import { type TextSource, textResult } from '~/engine/text-source';
import { formatCount, plural, quote } from '~/engine/wording';
import { findInvisible, findOddSpaces } from './invisible';

const MOST_NAMED = 8;
const MOST_QUOTED = 200;

interface Removal {
  keepControls: boolean;
  plainSpaces: boolean;
}

function replaceRanges<Range extends { from: number; to: number }>(
  text: string,
  ranges: Iterable<Range>,
  replace: (part: string, range: Range) => string,
): string {
  let [result, at] = ['', 0];
  for (const range of ranges) {
    result += text.slice(at, range.from) + replace(text.slice(range.from, range.to), range);
    at = range.to;
  }
  return result + text.slice(at);
}

async function describe(counts: Map<string, number>): Promise<string> {
  const { codePointOf, nameOf } = await import('./names');
  const named = [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_NAMED)
    .map(([character, count]) => `${formatCount(count)} × ${codePointOf(character)} ${nameOf(character)}`);
  return named.join(', ') + (counts.size > MOST_NAMED ? `, and ${plural(counts.size - MOST_NAMED, 'other kind')}` : '');
}

export function removeInvisible(input: TextSource, { keepControls, plainSpaces }: Removal, context: Context) {
  const removed = new Map<string, number>();
  const spaces = new Map<string, number>();
  const tally = (counts: Map<string, number>, characters: string) => {
    for (const character of characters) counts.set(character, (counts.get(character) ?? 0) + 1);
  };
  let [hidden, escapes, hasReordered] = ['', 0, false];

  function clean(batch: string): string {
    const visible = replaceRanges(batch, findInvisible(batch), (part, { kind, hiddenText }) => {
      if (kind === 'control' && keepControls) return part;
      if (kind === 'control' && part.length > 1) escapes++;
      else if (hiddenText === undefined) tally(removed, part);
      else if (hidden.length <= 2 * MOST_QUOTED) hidden += hiddenText;
      hasReordered ||= kind === 'direction' && /[^\u200e\u200f\u061c]/.test(part);
      return '';
    });
    return replaceRanges(visible, findOddSpaces(visible), (part) => {
      tally(spaces, part);
      return plainSpaces ? part.replace(/[^]/g, (space) => (/\p{Zs}/u.test(space) ? ' ' : '\n')) : part;
    });
  }

  async function* cleaned() {
    for await (const batch of input.batches()) yield clean(batch);

    if (removed.size > 0) context.warn(`Removed ${await describe(removed)}.`);
    if (hidden !== '') context.warn(`Removed hidden text: ${quote(hidden, MOST_QUOTED)}.`);
    if (escapes > 0) context.warn(`Removed ${plural(escapes, 'terminal escape sequence')}.`);
    if (hasReordered) context.warn('Direction controls were removed, so the text may now show in another order.');
    if (removed.size + hidden.length + escapes === 0) context.note('Removed', 'nothing');
    if (spaces.size === 0) return;
    if (plainSpaces) context.warn(`Made plain: ${await describe(spaces)}.`);
    else {
      const fix = { label: 'Make them plain', config: { plainSpaces: true } };
      context.warn(`Unusual spaces stay: ${await describe(spaces)}.`, [fix]);
    }
  }
  return textResult(input, cleaned(), context);
}
