import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

const encode = async (input: string, config?: Config) => (await run([{ id: 'charcode-encode', config }], input)).value;
const decode = async (input: string, config?: Config) => (await run([{ id: 'charcode-decode', config }], input)).value;

test.each<[Config, string]>([
  [{}, '9 233 128512'],
  [{ unit: 'utf16', separator: ',' }, '9,233,55357,56832'],
  [{ base: 16, digits: 2, separator: '|' }, '09|e9|01f600'],
  [{ base: 16, digits: 4, separator: '', unit: 'utf16' }, '000900e9d83dde00'],
  [{ base: 36, separator: '\\n' }, '9\n6h\n2r5s'],
])('writes and reads %j', async (config, codes) => {
  expect(await encode('\té😀', config)).toBe(codes);
  expect(await decode(codes, config)).toBe('\té😀');
});

test('reads prefixes, lists and surrogate pairs', async () => {
  expect(await decode('[0x48, U+0069, d83d, de00]', { base: 16 })).toBe('Hi😀');
});

test.each<[string, Config, RegExp, number]>([
  ['72 1o5', {}, /"1o5" is not a number in base 10/, 4],
  ['72 256', { unit: 'bytes' }, /"256" is not a byte/, 4],
  ['1114112', {}, /not the code of a character/, 1],
  ['55357 72', {}, /surrogate/, 7],
  ['55357', {}, /surrogate/, 6],
])('refuses %s', async (input, config, message, column) => {
  await expect(decode(input, config)).rejects.toMatchObject({ message: expect.stringMatching(message), column });
});

test.each(['String.fromCharCode(72,105)', 'CHR(72)||CHR(105)', 'chr(72) + chr(105)', '[]byte{72, 105}'])(
  'reads the codes in %s',
  async (code) => expect(await decode(code)).toBe('Hi'),
);

test('offers the reading that fits', async () => {
  const { warnings } = await run([{ id: 'charcode-decode' }], '99 97 102 195 169');
  expect(warnings).toEqual([expect.stringContaining('UTF-8')]);
  await expect(decode('0x48')).rejects.toMatchObject({ fixes: [{ config: { base: 16 } }] });
  await expect(decode('-61, -87')).rejects.toMatchObject({ fixes: [{ config: { unit: 'signed' } }] });
});
