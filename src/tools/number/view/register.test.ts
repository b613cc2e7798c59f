import { expect, test } from 'vitest';
import { fits, fromTyped, readingsOf, toggleBit, toTyped } from './register';

const int8 = { width: 8, signed: true };

test("a signed register is in two's complement", () => {
  expect(fromTyped(0xffn, 16, int8)).toBe(-1n);
  expect(toTyped(-2n, 2, int8)).toBe('11111110');
  expect(toggleBit(1n, 7, int8)).toBe(-127n);
});

test('a value that does not fit is never cut', () => {
  expect(fits(fromTyped(200n, 10, int8), int8)).toBe(false);
  expect(toggleBit(0x1234n, 0, int8)).toBe(0x1235n);
  expect(toTyped(-200n, 16, int8)).toBe('-c8');
});

test('reads the bits as a float', () => {
  expect(readingsOf(0x3dcccccdn, 32)).toContainEqual(['IEEE 754 float', '0.1']);
  expect(readingsOf(0x400921fb54442d18n, 64)).toContainEqual(['IEEE 754 float', '3.141592653589793']);
});
