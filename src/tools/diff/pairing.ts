import type { Change } from './changes';

const MOST_PAIRS = 2500;
const SAMPLED_LENGTH = 500;
const LEAST_LIKENESS = 0.5;

const wordsOf = (line: string) => new Set(line.slice(0, SAMPLED_LENGTH).match(/[\p{L}\p{N}]+/gu));

/** Dice's coefficient, or 0 for lines that are too unlike to be versions of each other. */
function likeness(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const word of a) if (b.has(word)) shared++;
  const score = (2 * shared) / (a.size + b.size);
  return score >= LEAST_LIKENESS ? score : 0;
}

/** Cuts a change into blocks, so that an edited line stands beside its new version whatever came or went around it. */
export function pairLines(change: Change, oldLines: string[], newLines: string[]): Change[] {
  const { oldStart, oldEnd, newStart, newEnd } = change;
  const pairCount = (oldEnd - oldStart) * (newEnd - newStart);
  if (pairCount <= 1 || pairCount > MOST_PAIRS) return [change];
  const older = oldLines.slice(oldStart, oldEnd).map(wordsOf);
  const newer = newLines.slice(newStart, newEnd).map(wordsOf);

  // The best total likeness of the lines from each pair of places on.
  const totals = new Float64Array((older.length + 1) * (newer.length + 1));
  const best = (row: number, column: number) => totals[row * (newer.length + 1) + column] ?? 0;
  for (const [row, oldWords] of [...older.entries()].reverse()) {
    for (const [column, newWords] of [...newer.entries()].reverse()) {
      const paired = best(row + 1, column + 1) + likeness(oldWords, newWords);
      totals[row * (newer.length + 1) + column] = Math.max(paired, best(row + 1, column), best(row, column + 1));
    }
  }

  const blocks: Change[] = [];
  function cutAt(row: number, column: number) {
    const { oldEnd: oldFrom = oldStart, newEnd: newFrom = newStart } = blocks.at(-1) ?? {};
    const block = { oldStart: oldFrom, oldEnd: oldStart + row, newStart: newFrom, newEnd: newStart + column };
    if (block.oldEnd > oldFrom || block.newEnd > newFrom) blocks.push(block);
  }
  for (let row = 0, column = 0; best(row, column) > 0;) {
    if (best(row, column) === best(row + 1, column)) row++;
    else if (best(row, column) === best(row, column + 1)) column++;
    else {
      cutAt(row, column);
      cutAt(++row, ++column);
    }
  }
  cutAt(older.length, newer.length);
  return blocks;
}
