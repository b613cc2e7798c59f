import { splitGraphemes } from '~/formats/text/grapheme-clusters';
import { type Change, findChanges } from './changes';
import { keyOf, type Leniency } from './compare';

const WORD =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]|[\p{L}\p{M}\p{N}_]+|[ \t]+|\r\n|\P{M}\p{M}*|\p{M}+/gu;

const MOST_BLOCK_LENGTH = 400_000;
const TIME_LIMIT_MS = 1000;
/** Stretches that share less than this were rewritten, and marking their few common letters would be noise. */
const LEAST_SHARED = 0.25;

/** A text, where each of its lines starts (and the last one ends), and the ranges marked in it so far. */
interface Marked {
  text: string;
  starts: Uint32Array;
  marks: number[];
}

export interface Refinement extends Leniency {
  by: 'word' | 'character';
}

function tokenize({ text, starts }: Marked, firstLine: number, endLine: number, refinement: Refinement) {
  let offset = starts[firstLine] ?? 0;
  const block = text.slice(offset, starts[endLine]);
  const tokens = { keys: Array<string>(), starts: Array<number>(), ends: Array<number>() };
  for (const token of refinement.by === 'word' ? (block.match(WORD) ?? []) : splitGraphemes(block)) {
    const key = keyOf(token, refinement);
    offset += token.length;
    if (key === '') continue;
    tokens.keys.push(key);
    tokens.starts.push(offset - token.length);
    tokens.ends.push(offset);
  }
  return tokens;
}

function refineBlock(older: Marked, newer: Marked, block: Change, refinement: Refinement): void {
  const oldTokens = tokenize(older, block.oldStart, block.oldEnd, refinement);
  const newTokens = tokenize(newer, block.newStart, block.newEnd, refinement);
  const { changes } = findChanges(oldTokens.keys, newTokens.keys);
  const removed = changes.reduce((count, { oldStart, oldEnd }) => count + oldEnd - oldStart, 0);
  if (oldTokens.keys.length - removed < LEAST_SHARED * Math.min(oldTokens.keys.length, newTokens.keys.length)) return;

  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    if (oldEnd > oldStart) older.marks.push(oldTokens.starts[oldStart] ?? 0, oldTokens.ends[oldEnd - 1] ?? 0);
    if (newEnd > newStart) newer.marks.push(newTokens.starts[newStart] ?? 0, newTokens.ends[newEnd - 1] ?? 0);
  }
}

/** Lines that are replaced one for one are compared in pairs, and others as a block, which follows reflowed text. */
function* blocksOf(changes: Change[]): Generator<Change> {
  for (const change of changes) {
    const { oldStart, oldEnd, newStart, newEnd } = change;
    if (oldEnd - oldStart === newEnd - newStart) {
      for (let line = 0; oldStart + line < oldEnd; line++) {
        yield {
          oldStart: oldStart + line,
          oldEnd: oldStart + line + 1,
          newStart: newStart + line,
          newEnd: newStart + line + 1,
        };
      }
    } else if (oldEnd > oldStart && newEnd > newStart) {
      yield change;
    }
  }
}

/** Marks the words or characters that differ within changed lines. False if there was too much to mark it all. */
export function refineChanges(older: Marked, newer: Marked, changes: Change[], refinement: Refinement): boolean {
  const deadline = performance.now() + TIME_LIMIT_MS;
  const lengthOf = ({ starts }: Marked, first: number, end: number) => (starts[end] ?? 0) - (starts[first] ?? 0);
  let isComplete = true;
  for (const block of blocksOf(changes)) {
    if (performance.now() > deadline) return false;
    const length = Math.max(
      lengthOf(older, block.oldStart, block.oldEnd),
      lengthOf(newer, block.newStart, block.newEnd),
    );
    if (length > MOST_BLOCK_LENGTH) isComplete = false;
    else refineBlock(older, newer, block, refinement);
  }
  return isComplete;
}
