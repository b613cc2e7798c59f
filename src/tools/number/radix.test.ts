import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertBase, parseInteger } from './radix';

const convert = (text: string, from: number, to: number) => convertBase(text, from, to, () => undefined);

test('reads what BigInt writes, in every base', () => {
  const values = fc.bigInt({ min: -(2n ** 900n), max: 2n ** 900n });
  const property = fc.property(values, fc.integer({ min: 2, max: 36 }), (value, base) => {
    expect(parseInteger(value.toString(base).toUpperCase(), base).value).toBe(value);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [' -0xFF_FF ', 10, '-65535'],
  ['0b1', 16, '177'],
  ['1111 0000', 2, '240'],
  ['1,000,000', 10, '1000000'],
  ['a\r\n\r\nb\r\n', 16, '10\r\n\r\n11\r\n'],
])('reads %j in base %i', (text, from, decimal) => expect(convert(text, from, 10)).toBe(decimal));

test('names a bad digit and its place', () => {
  const fault = { message: expect.stringContaining('"2"'), line: 2, column: 4 };
  expect(() => convert('1\n0b12', 2, 10)).toThrow(expect.objectContaining(fault));
  expect(() => convert('12 34', 10, 16)).toThrow(/not a digit/);
  expect(() => convert('0x', 16, 10)).toThrow(/no digits/);
});

test('groups digits from the right, and reads them back', () => {
  // Python's `format(n, '_x')` and `format(n, '_d')`.
  expect(convertBase('-1234567', 10, 16, () => undefined, { group: true })).toBe('-12 d687');
  expect(convertBase('-123456\n12', 10, 10, () => undefined, { group: true })).toBe('-123 456\n12');
  for (let base = 2; base <= 36; base++) {
    const grouped = convertBase('-98765432109876543210', 10, base, () => undefined, { group: true });
    expect(convertBase(grouped, base, 10, () => undefined)).toBe('-98765432109876543210');
  }
});

test('converts a fraction to so many places, and says when it rounds', () => {
  const warnings: string[] = [];
  const withPlaces = (text: string, from: number, to: number) =>
    convertBase(text, from, to, (message) => warnings.push(message), { places: 4 });
  expect(withPlaces('-a.8\n0.b\n.1\n1.0', 16, 10)).toBe('-10.5\n0.6875\n0.0625\n1');
  expect(warnings).toEqual([]);
  expect(withPlaces('0.1\n0.99\n-0.01', 10, 2)).toBe('0.001\n1\n0');
  expect(warnings).toContain('A fraction was rounded to 4 places.');
  expect(() => withPlaces('1.2', 2, 10)).toThrow('"2" is not a digit');
  expect(() => withPlaces('1.2.3', 10, 2)).toThrow('one point');
});
