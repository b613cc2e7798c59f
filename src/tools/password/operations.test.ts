import { scryptSync } from 'node:crypto';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '~/cli/library';
import { randomText } from '~/formats/crypto/random';

const textOf = async (id, config, input = '') => String((await run([{ id, config }], input)).value);
const matches = async (password: string, hash: string) =>
  JSON.parse(await textOf('password-verify', { hash }, password)).valid;

afterEach(() => void vi.restoreAllMocks());

describe('generating', () => {
  test('every password holds each chosen class and no other', async () => {
    const config = { length: 4, count: 500, uppercase: false, symbols: true, avoidAmbiguous: true };
    for (const password of (await textOf('password', config)).split('\n')) {
      expect(password).toMatch(/^(?=.*[a-z])(?=.*\d)(?=.*[^a-z\d])[^A-Z01l|]{4}$/);
    }
    await expect(textOf('password', { lowercase: false, uppercase: false, digits: false })).rejects.toThrow(
      'at least one',
    );
  });

  test('evenly spread bytes give evenly spread characters', () => {
    let next = 0;
    vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => bytes.map(() => next++));
    const drawn = randomText([...'0123456789'], 5000);
    expect([...'0123456789'].map((digit) => drawn.split(digit).length - 1)).toEqual(Array(10).fill(500));
  });

  test('entropy counts only the passwords that can be drawn', async () => {
    // Four characters from four classes: one of each, in any of 24 orders.
    const { notes } = await run([{ id: 'password', config: { length: 4, symbols: true } }]);
    expect(notes.Entropy).toBe(`${Math.log2(24 * 26 * 26 * 10 * 28).toFixed(1)} bits`);
  });

  test.each(['hex', 'base64', 'base64url'] as const)('random bytes in %s', async (encoding) => {
    const text = await textOf('random-bytes', { count: 4096, encoding });
    expect(Buffer.from(text, encoding)).toHaveLength(4096);
    expect(Buffer.from(text, encoding).toString(encoding)).toBe(text);
  });
});

describe('hashes', () => {
  const field = (bytes: Buffer) => bytes.toString('base64').replace(/=+$/, '');
  const salt = Buffer.from('pepper');

  // From libxcrypt, Python's `cryptography` and node:crypto.
  test.each([
    '$2b$04$abcdefghijklmnopqrstuum174eFeoTj0DHmtuueFaS3Wde4P7wHG',
    '$2y$04$abcdefghijklmnopqrstuum174eFeoTj0DHmtuueFaS3Wde4P7wHG',
    '$argon2id$v=19$m=100,t=2,p=2$c2FsdHNhbHRzYWx0$77TXkq99GfB2VXuI5OQ7LO+y7JC98EhM',
    '$argon2i$v=19$m=100,t=2,p=2$c2FsdHNhbHRzYWx0$46EcZ4KvsGxYVpVeQvwvB0cRMLrsNvgL',
    `$scrypt$ln=4,r=2,p=3$${field(salt)}$${field(scryptSync('pässword', salt, 20, { N: 16, r: 2, p: 3 }))}`,
  ])('checks %s', async (hash) => {
    expect(await matches('pässword', ` ${hash}\n`)).toBe(true);
    expect(await matches('password', hash)).toBe(false);
  });

  test.each(['argon2id', 'bcrypt', 'scrypt'])('%s hashes are salted, and verify', async (algorithm) => {
    const hash = () => textOf('password-hash', { algorithm, memory: 1, cost: 4, logN: 4 }, 'secret');
    expect(await hash()).not.toBe(await hash());
    expect(await matches('secret', await hash())).toBe(true);
  });

  test('bcrypt does not cut a long password silently', async () => {
    await expect(textOf('password-hash', { algorithm: 'bcrypt' }, 'x'.repeat(73))).rejects.toThrow('72 bytes');
    const hash = '$2b$04$abcdefghijklmnopqrstuubzadhGtS2zEF.gu0yd0opP6cVzb.e0i';
    const { value, warnings } = await run([{ id: 'password-verify', config: { hash } }], 'x'.repeat(80));
    expect(JSON.parse(String(value)).valid).toBe(true);
    expect(warnings).toEqual([expect.stringContaining('first 72 bytes')]);
  });

  test.each([
    `$2b$31$${'a'.repeat(53)}`,
    '$argon2id$v=19$m=4294967295,t=1,p=1$c2FsdHNhbHQ$aGFzaGhhc2g',
    '$argon2id$v=19$m=8,t=4294967295,p=1$c2FsdHNhbHQ$aGFzaGhhc2g',
    '$scrypt$ln=40,r=8,p=1$c2FsdA$aGFzaGhhc2g',
    '$scrypt$ln=1,r=1,p=999999999$c2FsdA$aGFzaGhhc2g',
  ])('refuses the cost of %s', async (hash) => {
    await expect(matches('x', hash)).rejects.toMatchObject({
      option: 'hash',
      message: expect.stringContaining('limit'),
    });
  });
});
