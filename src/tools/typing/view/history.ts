import { isRecord } from '~/engine/steps';
import { defineCollection } from '~/storage/collection';
import type { KeyTally, Score } from './score';

export interface Run extends Score {
  title: string;
  /** Milliseconds since 1970. */
  finishedAt: number;
}

const holdsNumbers = (value: Record<string, unknown>, names: string[]) =>
  names.every((name) => Number.isFinite(value[name]));

const isTally = (value: unknown): value is KeyTally =>
  isRecord(value) && typeof value.key === 'string' && holdsNumbers(value, ['tries', 'misses']);

const isRun = (value: unknown): value is Run =>
  isRecord(value) &&
  typeof value.title === 'string' &&
  holdsNumbers(value, ['finishedAt', 'grossWpm', 'netWpm', 'accuracy', 'uncorrected', 'seconds']) &&
  Array.isArray(value.keys) &&
  value.keys.every(isTally);

export const savedRuns = defineCollection<Run>({
  kind: 'typing-run',
  version: 1,
  parse(value) {
    if (!isRun(value)) throw new TypeError('This is not a typing run.');
    return value;
  },
});
