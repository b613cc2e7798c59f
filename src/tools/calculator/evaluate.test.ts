import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const variables = '{"id":12345678901234567891,"zero":0,"none":null,"order":{"items":[{"price":0.1}]}}';
const evaluate = (input: string) => run([{ id: 'evaluate', config: { variables } }], input);

test.each([
  ['0.1 + 0.2', '0.3'],
  ['1 / 3 * 3 == 1', 'true'],
  ['id + 1', '12345678901234567892'],
  ['2 ** 100', '1267650600228229401496703205376'],
  ['-2 ** 2 + 2 ** -2', '-3.75'],
  ['(-1) ** (10 ** 30 + 1)', '-1'],
  ['-7.5 % 2', '-1.5'],
  ['7%-2 + 7 % -2 + 7 % +2', '3'],
  // As in Python.
  ['1 << 64 | 0xf0 >> 2 + 2', '18446744073709551631'],
  ['6 & 4 == 4', 'true'],
  ['(-9 >> 1) + (~5 & 0xff) + xor(6, 3)', '250'],
  ['pow(2, 10) + log(1000, 10) + log(0.008, 5)', '1024'],
  ['10 - 4 - 3', '3'],
  ['0xff + 0b1 + 1_000 + 1e-2', '1256.01'],
  ['round(2.675, 2) + floor(-0.5) + ceil(0.5) + sqrt(2.25)', '4.18'],
  ['zero != 0 && 1 / zero > 1 || none == null', 'true'],
  ['order.items[0].price * 3 + \' \' + "a\\tb"', '0.3 a\tb'],
  ["'1' == 1", 'false'],
  ['a = 2 # two\nb = a\n  * 3\n-b', '-6'],
  [`${'1+'.repeat(20_000)}1`, '20001'],
])('exact result %#', async (input, value) => expect(await evaluate(input)).toMatchObject({ value, warnings: [] }));

test.each([
  ['2 / 3', '0.66666666666666666667'],
  ['1 / 300', '0.0033333333333333333333'],
  ['id / 7', '1763668414462081127.285714'],
  ['sqrt(2)', '1.4142135623730950488'],
  ['ln(10)', '2.302585092994046'],
])('%s is rounded, with a warning', async (input, value) => {
  expect(await evaluate(input)).toMatchObject({ value, warnings: [expect.stringMatching(/rounded|approximate/)] });
});

test.each([
  ['1 +\n 2 / zero', /zero/, 2, 4],
  ['100 - 10% + 5', /not a percentage/, 1, 9],
  ['100 - 10% - 5', /not a percentage/, 1, 9],
  ['100-10%-5', /not a percentage/, 1, 7],
  ['a = 10%\n5', /not a percentage/, 1, 7],
  ['200 * 15%', /not a percentage/, 1, 9],
  ['1.5 & 1', /whole numbers/, 1, 5],
  ['1 << 10 ** 9', /limit/, 1, 3],
  ['pow(2)', /cannot take 1 value/, 1, 1],
  ['log(2, 1)', /no real result/, 1, 1],
  ['2 ^ 3', /\*\*/, 1, 3],
  ['(1 + 2', /Expected "\)"/, 1, 7],
  ['1 2', /operator/, 1, 3],
  ["'a' * 2", /needs a number/, 1, 5],
  ['order.constructor', /no member/, 1, 6],
  ['toString(1)', /no function/, 1, 1],
  ['9 ** 9 ** 9', /limit/, 1, 3],
  ['('.repeat(5000), /limit/, 1, 201],
])('refusal %#', async (input, message, line, column) => {
  await expect(evaluate(input)).rejects.toMatchObject({ message: expect.stringMatching(message), line, column });
});

test('log with no base says which it took', async () =>
  expect(await evaluate('log(1000)')).toMatchObject({ value: '3', warnings: [expect.stringContaining('base 10')] }));

test('a string that doubles is stopped', () =>
  expect(evaluate(`s = 'ab'\n${'s = s + s\n'.repeat(60)}`)).rejects.toThrow(/limit/));
