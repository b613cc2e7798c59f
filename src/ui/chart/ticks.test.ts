import { expect, test } from 'vitest';
import { roundTicks } from './ticks';

test('ticks are round and enclose the range', () => {
  expect(roundTicks(0, 87, 5)).toEqual([0, 20, 40, 60, 80, 100]);
  expect(roundTicks(-0.15, 0.3, 5)).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(roundTicks(0, 2, 5, 1)).toEqual([0, 1, 2]);
  expect(roundTicks(0, 0, 5, 1)).toEqual([0, 1]);
});
