import type { Attempt } from './attempt';

const WORD_LENGTH = 5;
const MOST_WEAK_KEYS = 6;

export interface KeyTally {
  key: string;
  tries: number;
  misses: number;
}

export interface Score {
  grossWpm: number;
  netWpm: number;
  /** The percentage of strokes that were right. A corrected mistake still counts. */
  accuracy: number;
  uncorrected: number;
  seconds: number;
  keys: KeyTally[];
}

export function addTallies(tallies: KeyTally[]): KeyTally[] {
  const sums = new Map<string, KeyTally>();
  for (const { key, tries, misses } of tallies) {
    const sum = sums.get(key) ?? { key, tries: 0, misses: 0 };
    sums.set(key, { key, tries: sum.tries + tries, misses: sum.misses + misses });
  }
  return [...sums.values()];
}

/** By their share of misses. Two hits are added to each, so that one slip on a rare key does not lead the list. */
export function weakestKeys(tallies: KeyTally[]): KeyTally[] {
  const weakness = ({ tries, misses }: KeyTally) => misses / (tries + 2);
  return tallies
    .filter(({ misses }) => misses > 0)
    .sort((a, b) => weakness(b) - weakness(a))
    .slice(0, MOST_WEAK_KEYS);
}

/** Gross speed is all strokes, five to a word. Net speed is that less the uncorrected errors a minute. */
export function scoreOf({ keys, typed, strokes, elapsed }: Attempt): Score {
  const perMinute = (count: number) => (elapsed > 0 ? (count * 60_000) / elapsed : 0);
  const uncorrected = typed.filter((character, index) => character !== keys[index]).length;
  const grossWpm = perMinute(strokes.length / WORD_LENGTH);
  return {
    grossWpm,
    netWpm: Math.max(0, grossWpm - perMinute(uncorrected)),
    accuracy: strokes.length > 0 ? (100 * strokes.filter(({ isRight }) => isRight).length) / strokes.length : 100,
    uncorrected,
    seconds: elapsed / 1000,
    keys: addTallies(strokes.map(({ expected, isRight }) => ({ key: expected, tries: 1, misses: isRight ? 0 : 1 }))),
  };
}
