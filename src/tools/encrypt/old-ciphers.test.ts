import { createCipheriv } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import otherSystems from './fixtures/other-systems.json' with { type: 'json' };

const { message, old } = otherSystems;
const bytesOf = async (id, config, input) => Buffer.from((await run([{ id, config }], input)).value);
const KEY = Buffer.from('twenty-four bytes of key');
const DES = { key: KEY.toString('hex'), iv: '00'.repeat(8) };

test.each(old)('agrees with $by', async ({ config, text }) => {
  const { value, warnings } = await run([{ id: 'cipher-encrypt', config: { ...config, encoding: 'base64' } }], message);
  expect(value).toBe(text);
  expect(warnings).toContainEqual(expect.stringContaining('only to match an old system'));
  expect(String(await bytesOf('cipher-decrypt', { ...config, encoding: 'base64' }, text))).toBe(message);
});

test.each(['cbc', 'cfb', 'ofb'])('%s chains from one piece of a long message to the next', async (mode) => {
  const long = Buffer.from(message.repeat(201));
  const cipher = createCipheriv(`des-ede3-${mode}`, KEY, Buffer.alloc(8));
  const expected = Buffer.concat([cipher.update(long), cipher.final()]);
  expect((await bytesOf('cipher-encrypt', { ...DES, mode }, long)).equals(expected)).toBe(true);
  expect((await bytesOf('cipher-decrypt', { ...DES, mode }, expected)).equals(long)).toBe(true);
});

test('the counter of CTR carries past 32 bits', async () => {
  const stream = createCipheriv('des-ede3-ecb', KEY, null).update('00000000ffffffff0000000100000000', 'hex');
  const config = { ...DES, mode: 'ctr', iv: '00000000ffffffff' };
  expect(await bytesOf('cipher-encrypt', config, Buffer.alloc(16))).toEqual(stream);
});

test('a wrong size, a cut block and padding that is right only in its last byte are refused', async () => {
  await expect(bytesOf('cipher-encrypt', { ...DES, algorithm: 'des' }, 'x')).rejects.toThrow('A DES key is 8 bytes');
  await expect(bytesOf('cipher-encrypt', { ...DES, padding: 'none' }, 'x')).rejects.toThrow('whole 8-byte blocks');
  await expect(bytesOf('cipher-decrypt', DES, Buffer.alloc(9))).rejects.toThrow('this is 9 bytes');
  await expect(bytesOf('cipher-decrypt', DES, Buffer.alloc(0))).rejects.toThrow('padding is wrong');
  const unpadded = createCipheriv('des-ede3-cbc', KEY, Buffer.alloc(8)).update('abcdefg\x02');
  await expect(bytesOf('cipher-decrypt', DES, unpadded)).rejects.toThrow('padding is wrong');
});

describe('a key that is not hex', () => {
  const [key, iv] = ['0123456789abcdef0123456789abcdef', 'sixteen byte iv!'];
  const cipher = createCipheriv('aes-256-cbc', key, iv);
  const sealed = Buffer.concat([cipher.update(message), cipher.final()]);
  const config = { mode: 'cbc', key, keyEncoding: 'utf8', iv: btoa(iv), ivEncoding: 'base64' };

  test('is read as text or Base64, and the IV may travel with the ciphertext', async () => {
    expect(await bytesOf('aes-encrypt', config, message)).toEqual(sealed);
    const sent = Buffer.concat([Buffer.from(iv), sealed]);
    expect(await bytesOf('aes-encrypt', { ...config, ivAt: 'start' }, message)).toEqual(sent);
    expect(String(await bytesOf('aes-decrypt', { ...config, iv: '', ivAt: 'start' }, sent))).toBe(message);
  });

  test.each([
    [{ key: iv, keyEncoding: 'hex' }, { keyEncoding: 'utf8' }],
    [{ key: btoa(key), keyEncoding: 'hex' }, { keyEncoding: 'base64' }],
    [{ ivEncoding: 'hex' }, { ivEncoding: 'base64' }],
    [{ keyEncoding: 'hex' }, { keyEncoding: 'utf8' }],
  ])('%o is offered %o', async (given, offered) => {
    await expect(bytesOf('aes-decrypt', { ...config, ...given }, sealed)).rejects.toMatchObject({
      fixes: [{ config: offered }],
    });
  });
});
