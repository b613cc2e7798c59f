import { expect, test } from 'vitest';
import { findText, type Search } from './find-text';

// The second hit lies across the edge of the first window, at 2 MiB.
const EDGE = 2 << 20;
const blob = new Blob([Uint8Array.of(0xff), 'Zürich (1)'.padEnd(EDGE - 5, '.'), 'ZÜRICH (1)', '.'.repeat(EDGE)]);
const [FIRST, SECOND] = [
  { start: 1, end: 12 },
  { start: EDGE - 3, end: EDGE + 8 },
];

test.each<[Partial<Search>, object | undefined]>([
  [{}, FIRST],
  [{ from: 2 }, SECOND],
  [{ query: 'ZÜRICH (1)', matchesCase: true }, SECOND],
  [{ from: EDGE }, FIRST],
  [{ isBackward: true }, SECOND],
  [{ isBackward: true, from: EDGE - 3 }, FIRST],
  [{ matchesCase: true }, undefined],
])('%o', async (changes, expected) => {
  const search = { blob, query: 'zürich (1)', matchesCase: false, from: 0, isBackward: false, ...changes };
  expect(await findText(search, () => undefined)).toEqual(expected);
});
