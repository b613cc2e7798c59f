import { expect, test } from 'vitest';
import { operations } from './operations';

test.each([
  ['2+2*3', ['Arithmetic']],
  ['1,2,3,4', ['List of numbers']],
  ['2026-01-31', []],
  ['5 4 * * *', []],
  ['10.0.0.1\n10.0.0.2\n10.0.0.3', []],
])('detects %j as %j', async (text, labels) => {
  const sample = { text, bytes: new TextEncoder().encode(text), isWhole: true };
  const found = await Promise.all(operations.map(({ detect }) => detect?.(sample)));
  expect(found.flatMap((detection) => detection?.label ?? [])).toEqual(labels);
});
