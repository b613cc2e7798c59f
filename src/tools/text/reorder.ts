import { OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { joinLines, splitLines } from '~/engine/lines';
import type { TextSource } from '~/engine/text-source';
import { formatCount } from '~/engine/wording';
import { changeItems, type Items } from './items';

export type Warn = (message: string) => void;

export const MIXED_ENDINGS = 'The input mixes line endings. Every line now ends as the first one did.';

/** V8 holds at most 2^24 entries in a map. */
const MOST_DISTINCT = 16_000_000;

/** For changes that move lines, which cannot keep each line's own ending. */
export function reorderLines(text: string, items: Items, change: (lines: string[]) => string[], warn: Warn): string {
  if (items !== 'lines') return changeItems(text, items, change);
  const split = splitLines(text);
  if (split.isMixed) warn(MIXED_ENDINGS);
  return joinLines({ ...split, lines: change(split.lines) });
}

/** Each distinct line as it first appears, with how often it does. */
export class Tally {
  private readonly places = new Map<string, number>();
  private readonly counts: number[] = [];
  private size = 0;
  readonly lines: string[] = [];

  constructor(private readonly ignoreCase: boolean) {}

  /** `detaches` copies a new line, since a slice would keep all of its batch in memory. */
  add(lines: readonly string[], detaches = false): this {
    for (const line of lines) {
      const place = this.places.get(this.ignoreCase ? line.toLowerCase() : line);
      if (place !== undefined) {
        this.counts[place] = (this.counts[place] ?? 0) + 1;
        continue;
      }
      checkSize((this.size += line.length), limits.textBytes, 'The text of the distinct lines');
      if (this.lines.length === MOST_DISTINCT) {
        throw new OperationError(`There are more distinct lines than the limit of ${formatCount(MOST_DISTINCT)}.`);
      }
      const kept = detaches ? ` ${line}`.slice(1) : line;
      this.places.set(this.ignoreCase ? kept.toLowerCase() : kept, this.lines.length);
      this.lines.push(kept);
      this.counts.push(1);
    }
    return this;
  }

  withCounts(): string[] {
    return this.lines.map((line, place) => `${this.counts[place]} ${line}`);
  }
}

/** Holds each distinct line once, so the input may be of any size. */
export async function uniqueLines(
  input: TextSource,
  { items, ignoreCase, count }: { items: Items; ignoreCase: boolean; count: boolean },
  warn: Warn,
): Promise<string> {
  const tally = new Tally(ignoreCase);
  const result = () => (count ? tally.withCounts() : tally.lines);
  if (items !== 'lines') return changeItems(await input.whole(), items, (all) => (tally.add(all), result()));

  let ending: string | undefined;
  let [hasFinalNewline, isMixed] = [false, false];
  for await (const batch of input.batches()) {
    const split = splitLines(batch);
    ending ??= split.ending;
    hasFinalNewline = split.hasFinalNewline;
    isMixed ||= split.isMixed || (split.ending !== ending && (hasFinalNewline || split.lines.length > 1));
    tally.add(split.lines, input.held === undefined);
  }
  if (isMixed) warn(MIXED_ENDINGS);
  return joinLines({ lines: result(), ending: ending ?? '', hasFinalNewline });
}
