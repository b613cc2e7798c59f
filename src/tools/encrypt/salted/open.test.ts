import { createCipheriv, createDecipheriv, createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { bestReading, recognise } from '~/engine/recognition/recognise';
import { allOperations } from '~/tools/operation-registry';
import otherSystems from '../fixtures/other-systems.json' with { type: 'json' };

const { message, passphrase, salted } = otherSystems;
const NAMED = { cipher: 'aes-256-cbc', derivation: 'evp', digest: 'sha256' };

const decrypt = (input, config = {}) => run([{ id: 'decrypt', config: { passphrase, ...config } }], input);
const open = async (input, config = {}) => Buffer.from((await decrypt(input, config)).value);
const noise = (length: number) => createHash('shake256', { outputLength: length }).digest();
const saltOf = (count: number) => Buffer.from(String(count).padStart(8));

/** EVP_BytesToKey, by its manual page. */
function derive(digest: string, salt: Buffer): [key: Buffer, iv: Buffer] {
  const blocks = [Buffer.alloc(0)];
  for (let at = 0; at < 3; at++) {
    blocks.push(createHash(digest).update(blocks[at]).update(passphrase).update(salt).digest());
  }
  return [Buffer.concat(blocks).subarray(0, 32), Buffer.concat(blocks).subarray(32, 48)];
}

function encrypt(content, { name = 'aes-256-cbc', salt = saltOf(0), isPadded = true } = {}) {
  const [key, iv] = derive('sha256', salt);
  const cipher = createCipheriv(name, key, name.endsWith('ecb') ? null : iv).setAutoPadding(isPadded);
  return Buffer.concat([Buffer.from('Salted__'), salt, cipher.update(content), cipher.final()]);
}

/** Made with SHA-256, under a salt for which MD5 gives good padding too. */
function withChancePadding(content) {
  for (let count = 0; ; count++) {
    const sealed = encrypt(content, { salt: saltOf(count) });
    const wrong = createDecipheriv('aes-256-cbc', ...derive('md5', saltOf(count))).setAutoPadding(false);
    if (wrong.update(sealed.subarray(16)).at(-1) === 1) return sealed;
  }
}

test.each(salted)('opens $by', async ({ config, text }) => {
  const { value, warnings } = await decrypt(text, config);
  expect(String(Buffer.from(value))).toBe(message);
  expect(warnings[0]).toContain('cannot prove the result');
});

describe('padding that is right by chance', () => {
  test.each([
    ['text', Buffer.from('fifteen letters')],
    ['gzip', gzipSync(noise(40))],
    ['a random key', noise(32)],
  ])('does not displace %s', async (_, content) => {
    expect(await open(withChancePadding(content))).toEqual(content);
  });

  test('leaves the choice to the user where the message is noise too', async () => {
    const sealed = withChancePadding(noise(47));
    const { fixes } = await open(sealed, { derivation: 'evp' }).catch((error) => error);
    expect(fixes.map(({ config }) => config.digest).sort()).toEqual(['md5', 'sha256']);
    const { value, warnings } = await decrypt(sealed, NAMED);
    expect(Buffer.from(value)).toEqual(noise(47));
    expect(warnings).toEqual([expect.stringContaining('may be noise')]);
  });

  test('never lets a wrong passphrase through, even where ECB repeats its noise', async () => {
    const sealed = encrypt('a'.repeat(200), { name: 'aes-256-ecb' });
    for (let count = 0; count < 150; count++) {
      const config = { passphrase: `wrong ${count}`, derivation: 'evp', digest: 'sha256' };
      await expect(open(sealed, config)).rejects.toThrow('passphrase seems wrong');
    }
  });
});

test('modes that differ only in the last byte are not guessed between', async () => {
  const sealed = encrypt('seventeen letters', { name: 'aes-256-ofb' });
  const config = { derivation: 'evp', digest: 'sha256' };
  await expect(open(encrypt('a little over one block', { name: 'aes-256-ofb' }), config)).rejects.toThrow('Name the');
  await expect(open(sealed, config)).rejects.toHaveProperty('name', 'OperationError');
  expect(String(await open(sealed, { ...config, cipher: 'aes-256-ofb' }))).toBe('seventeen letters');
});

test('cut, unpadded and damaged data are told from a wrong passphrase', async () => {
  await expect(open(encrypt(message).subarray(0, -3))).rejects.toThrow('middle of a block');
  await expect(open(encrypt(message).subarray(0, -16))).rejects.toThrow('cut short, altered or made with -nopad');
  await expect(open('U2FsdGVkX1')).rejects.toThrow('cut short');
  const blocks = 'ha'.repeat(16);
  expect(String(await open(encrypt(blocks, { isPadded: false }), { keepPadding: true }))).toBe(blocks);
  const damaged = encrypt(message.repeat(30)).fill(0, 816, 832);
  expect((await decrypt(damaged)).warnings[1]).toContain('may be damaged');
});

describe('the forms that it travels in', () => {
  const long = message.repeat(6);
  const sealed = encrypt(long);
  const base64 = sealed.toString('base64');

  test.each([
    ['bytes', sealed],
    ['hex', sealed.toString('hex')],
    ['Base64url', sealed.toString('base64url')],
    ['percent-encoding', encodeURIComponent(base64)],
    ['a JSON string', JSON.stringify(base64.replace(/.{64}/g, '$&\n')).replaceAll('/', '\\/')],
    ['spaces for plus signs', base64.replaceAll('+', ' ')],
    ['spaces for line breaks', base64.replace(/.{64}/g, '$& ')],
    ['UTF-16', Buffer.from(`\ufeff${base64}\r\n`, 'utf16le')],
  ])('%s', async (_, input) => {
    expect(String(await open(input))).toBe(long);
  });

  test.each([
    ['Base64', base64],
    ['hex', sealed.toString('hex')],
    ['a file', new Blob([sealed])],
  ])('%s is recognised', async (_, input) => {
    const best = bestReading(await recognise(input, { operations: allOperations }));
    expect(best?.layers.map(({ step }) => step.id)).toEqual(['decrypt']);
  });
});
