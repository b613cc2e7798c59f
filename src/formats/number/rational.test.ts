import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rational } from './rational';

test('a double comes back from its decimal', () => {
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((value) => value !== 0);
  fc.assert(
    fc.property(doubles, (value) => void expect(Rational.parse(String(value)).toNumber()).toBe(value)),
    { seed: 1 },
  );
});

test('rounding has a direction', () => {
  const value = new Rational(5n, -2n);
  expect([value.truncate(), value.floor(), value.round()]).toEqual([-2n, -3n, -3n]);
});

test('only a decimal that ends is exact', () => {
  expect(new Rational(1n, 1024n).toExact()).toBe('0.0009765625');
  expect(new Rational(1n, 6n).toExact()).toBeUndefined();
  expect(new Rational(-200n, 3n).toRounded(10)).toBe('-66.66666667');
});
