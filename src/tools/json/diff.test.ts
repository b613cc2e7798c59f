import fc from 'fast-check';
import { apply } from 'json-p3';
import { expect, test, vi } from 'vitest';
import { readJson } from '~/formats/json/read';
import { findChanges, writePatch } from './diff';

const patchOf = (before: string, after: string, warn = vi.fn()) =>
  writePatch(findChanges(readJson(before), readJson(after), warn), vi.fn());

test('json-p3 gets the second document by applying the patch to the first', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, 'a', null),
      fc.array(tie('value'), { maxLength: 6 }),
      fc.dictionary(fc.constantFrom('a', 'b/c', '~d'), tie('value')),
    ),
  }));
  const json = fc.array(value).map((data) => JSON.stringify(data));
  fc.assert(
    fc.property(json, json, (before, after) => {
      expect(apply(JSON.parse(patchOf(before, after)), JSON.parse(before))).toEqual(JSON.parse(after));
    }),
    { seed: 4, numRuns: 500 },
  );
});

test.each([
  ['{"a":1.0,"b":2}', '{"b":2,"a":1}', '[]'],
  ['[9007199254740992]', '[9007199254740993]', '[{"op":"replace","path":"/0","value":9007199254740993}]'],
  ['{}', '{"k":{"z":1.50,"2":0}}', '[{"op":"add","path":"/k","value":{"z":1.50,"2":0}}]'],
  ['[1,2,3,4]', '[1,3,4,5]', '[{"op":"remove","path":"/1"},{"op":"add","path":"/3","value":5}]'],
  [
    '[{"id":1,"n":1}]',
    '[{"id":0},{"id":1,"n":2}]',
    '[{"op":"add","path":"/0","value":{"id":0}},{"op":"replace","path":"/1/n","value":2}]',
  ],
])('%s to %s', (before, after, patch) => expect(patchOf(before, after).replace(/\s/g, '')).toBe(patch));

test('long unlike arrays are compared by position, with a warning', () => {
  const numbers = (from: number) => JSON.stringify(Array.from({ length: 1500 }, (_, index) => from + index));
  const warn = vi.fn();
  expect(JSON.parse(patchOf(numbers(0), numbers(5000), warn))).toHaveLength(1500);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('by position'));
});
