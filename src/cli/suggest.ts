/** Insertions, deletions, substitutions and swaps of neighbours (the optimal string alignment distance). */
function distance(one: string, other: string): number {
  const rows: number[][] = [];
  const at = (row: number, column: number) => rows[row]?.[column] ?? Infinity;
  for (let row = 0; row <= one.length; row++) {
    const costs = (rows[row] = [row]);
    for (let column = 1; column <= other.length; column++) {
      const isSwap = one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      costs[column] = Math.min(
        at(row - 1, column) + 1,
        at(row, column - 1) + 1,
        at(row - 1, column - 1) + Number(one[row - 1] !== other[column - 1]),
        isSwap ? at(row - 2, column - 2) + 1 : Infinity,
      );
    }
  }
  return at(one.length, other.length);
}

const LONGEST_NAME = 60;
const MOST_SUGGESTED = 3;

const wordsOf = (name: string) =>
  name
    .toLowerCase()
    .split(/[-_\s]+/)
    .filter(Boolean);

/** The names that were most likely meant: those a slip away, or else those that hold all the typed words. */
export function closestNames(typed: string, names: readonly string[]): string[] {
  const words = wordsOf(typed.slice(0, LONGEST_NAME));
  const letters = words.join('');
  const distances = names.map((name) => distance(letters, wordsOf(name).join('')));
  const least = Math.min(...distances, Math.ceil(letters.length / 4));
  const slips = names.filter((_, index) => distances[index] === least);
  if (slips.length > 0 || words.length === 0) return slips.slice(0, MOST_SUGGESTED);
  return names.filter((name) => words.every((word) => name.includes(word))).slice(0, MOST_SUGGESTED);
}

/** A sentence to append to a message, or nothing. */
export function didYouMean(names: readonly string[]): string {
  return names.length === 0 ? '' : ` Did you mean ${names.join(' or ')}?`;
}
