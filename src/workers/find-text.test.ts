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

test('finds UTF-16 and hex at any offset', async () => {
  const blob = new Blob([Uint8Array.of(0xff, 0x48, 0, 0xe9, 0, 0x2e, 0x80, 0x5c)]);
  const search = { blob, matchesCase: false, from: 0, isBackward: false };
  const found = await Promise.all([
    findText({ ...search, query: 'hÉ', spelling: 'utf-16le' }, () => undefined),
    findText({ ...search, query: 'é.', spelling: 'utf-16be' }, () => undefined),
    findText({ ...search, query: '2E 80 5c', spelling: 'hex' }, () => undefined),
    findText({ ...search, query: ' ', spelling: 'hex' }, () => undefined),
  ]);
  expect(found).toEqual([{ start: 1, end: 5 }, { start: 2, end: 6 }, { start: 5, end: 8 }, undefined]);
});
