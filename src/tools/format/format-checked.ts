import type { Context } from '~/engine/context';
import { positionAt } from '~/engine/position';
import { type Piece, rewriteChecked } from '~/engine/rewrite';
import { plural } from '~/engine/wording';
import { replaceSpans, type Span, spanAt } from './spans';

export interface Reading {
  pieces: Piece[];
  /** Stretches that can be put back as they were written, one by one: statements, entries or blocks. */
  parts: Span[];
}

/** Prettier ends lines with LF, so the parts that are put back must too. */
export const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');

const trimLines = (text: string) =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n');

function meaningsOf({ pieces, parts }: Reading): string[] {
  const meanings = parts.map(() => '');
  for (const { text, offset } of pieces) {
    const index = spanAt(parts, offset);
    if (index >= 0) meanings[index] += `${text}\0`;
  }
  return meanings;
}

/** Parts of the output that mean something else, each with the part of the source that it came from. */
function changedParts(before: Reading, after: Reading): (Span & { original: Span })[] {
  const [wanted, found] = [meaningsOf(before), meaningsOf(after)];
  if (wanted.length === found.length) {
    return after.parts.flatMap((part, index) => {
      const original = before.parts[index];
      return original && wanted[index] !== found[index] ? [{ ...part, original }] : [];
    });
  }
  // Parts were split or joined, so everything between the first and the last change counts as one.
  const shorter = Math.min(wanted.length, found.length);
  let [head, tail] = [0, 1];
  while (head < shorter - 1 && wanted[head] === found[head]) head++;
  while (head + tail < shorter && wanted.at(-tail) === found.at(-tail)) tail++;
  const between = ({ parts }: Reading) => ({ start: parts[head]?.start ?? 0, end: parts.at(-tail)?.end ?? 0 });
  return [{ ...between(after), original: between(before) }];
}

/**
 * The formatted text, if it reads as the source does. Otherwise the parts that differ are put back as they were
 * written, with a warning, and that is checked in its turn.
 */
export async function formatChecked(
  source: string,
  formatted: string,
  read: (text: string) => Reading,
  warn: Context['warn'],
): Promise<string> {
  if (formatted === source) return source;
  const readings = new Map<string, Reading>();
  function readOnce(text: string): Reading {
    const reading = readings.get(text) ?? read(text);
    readings.set(text, reading);
    return reading;
  }

  const kept: Span[] = [];
  const keepChanged = () =>
    replaceSpans(formatted, changedParts(readOnce(source), readOnce(formatted)), (part, { original }) => {
      const written = source.slice(original.start, original.end);
      // A part that only gets back the spaces at its lines' ends, as a code block does, lacks no formatting.
      if (trimLines(written) !== trimLines(part)) kept.push(original);
      return written;
    });
  const piecesOf = (text: string) => readOnce(text).pieces;
  const { output } = await rewriteChecked(source, 'Formatting', [
    { write: () => formatted, read: piecesOf },
    { write: keepChanged, read: piecesOf },
  ]);

  if (kept[0]) {
    const others = kept.length > 1 ? `, like ${plural(kept.length - 1, 'later part')}` : '';
    const { line } = positionAt(source, kept[0].start);
    warn(`What starts on line ${line} was left as written${others}, because formatting could change its meaning.`);
  }
  return output;
}
