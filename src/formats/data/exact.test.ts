import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DataNumber } from './model';
import { readJson } from '~/formats/json/read';
import { compareNumbers, fingerprint, fitsDouble, isEqual, isInteger, isMultiple } from './exact';

const number = (spelling: string) => new DataNumber(spelling);

test('numbers compare as the integers that they are scaled from', () => {
  const near = fc.bigInt(-3n, 3n);
  fc.assert(
    fc.property(fc.bigInt(), near, fc.integer({ min: -500, max: 500 }), (value, gap, power) => {
      const other = number(value + gap === 0n ? '-0.0' : `${value + gap}0.00E${power - 1}`);
      expect(compareNumbers(other, number(`${value}e${power}`))).toBe(Math.sign(Number(gap)));
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['0.3', '0.1', true],
  ['19.99', '0.01', true],
  ['19.995', '0.01', false],
  ['9007199254740993', '2', false],
  ['1e999999999', '1024', true],
  ['1e999999999', '3', false],
])('%s is a multiple of %s: %s', (value, divisor, expected) => {
  expect(isMultiple(number(value), number(divisor))).toBe(expected);
});

test('integers and doubles are told by value', () => {
  expect(['1.0', '1.5e1', '1e-1', '9007199254740993.5'].map(number).map(isInteger)).toEqual([true, true, false, false]);
  expect(['0.10', '9007199254740993', '1e400', '1e-400'].map(number).map(fitsDouble)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test.each([
  ['{"a":1.0,"b":[null]}', '{"b":[null],"a":1}', true],
  ['[9007199254740993]', '[9007199254740992]', false],
  ['{"a":null}', '{"b":null}', false],
  ['["1"]', '[1]', false],
])('%s equals %s: %s', (one, other, expected) => {
  expect(isEqual(readJson(one), readJson(other))).toBe(expected);
  expect(fingerprint(readJson(one)) === fingerprint(readJson(other))).toBe(expected);
});
