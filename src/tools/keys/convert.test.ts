import { createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { writeIdentified, writeInteger, writeOctets, writeSequence } from '~/formats/crypto/der';
import { fixture, fixtureDer, fixtureText, PASSWORD } from '~/formats/crypto/fixtures.test-support';

const convertWith = (input, config = {}) => run([{ id: 'key-convert', config }], input);
const convert = async (input, config = {}) => String((await convertWith(input, config)).value);
const PRIVATE = { part: 'private' };
const [RSA, P256] = [fixtureText('rsa.pem'), fixtureText('p256.pem')];
const jwkOf = (pem: string) => createPrivateKey(pem).export({ format: 'jwk' });

describe.each(['rsa', 'p256', 'p521', 'secp256k1', 'ed25519'])('%s', (name) => {
  const pem = fixtureText(`${name}.pem`);
  const [key, publicKey] = [createPrivateKey(pem), createPublicKey(pem)];
  const spki = publicKey.export({ type: 'spki', format: 'pem' });
  const older = { rsa: 'pkcs1', ec: 'sec1' }[key.asymmetricKeyType];

  test('each form is what OpenSSL writes, and is read back', async () => {
    expect(await convert(pem)).toBe(spki);
    expect(JSON.parse(await convert(pem, { to: 'jwk' }))).toEqual(publicKey.export({ format: 'jwk' }));
    expect(JSON.parse(await convert(pem, { to: 'jwk', ...PRIVATE }))).toEqual(jwkOf(pem));
    expect(await convert(JSON.stringify(jwkOf(pem)), PRIVATE)).toBe(pem);
    expect(await convert(key.export({ type: 'pkcs8', format: 'der' }), PRIVATE)).toBe(pem);
    if (!older) return;
    const traditional = key.export({ type: older, format: 'pem' });
    expect(await convert(pem, { to: older, ...PRIVATE })).toBe(traditional);
    expect(await convert(traditional, PRIVATE)).toBe(pem);
  });
});

describe('passwords', () => {
  const LOCKED = ['p256-pbes2.pem', 'p256-scrypt.pem', 'p256-pbes1.pem', 'p256-proc-type.pem', 'p256-openssh'];

  test.each([...LOCKED, 'modern.p12'])('%s opens, and a wrong or missing password is named', async (name) => {
    const { value, warnings } = await convertWith(fixture(name), { ...PRIVATE, password: PASSWORD });
    expect(value).toBe(P256);
    expect(warnings).toContainEqual(expect.stringContaining('written without one'));
    for (const [password, words] of [
      ['Creme', 'password is wrong'],
      ['', 'Give its password'],
    ]) {
      await expect(convert(fixture(name), { ...PRIVATE, password })).rejects.toMatchObject({
        option: 'password',
        message: expect.stringContaining(words),
      });
    }
  });

  test('an accent may be typed as two characters', async () => {
    expect(await convert(fixture('p256-pbes2.pem'), { ...PRIVATE, password: PASSWORD.normalize('NFD') })).toBe(P256);
  });

  test.each([{ to: 'pem' }, { to: 'pem', derivation: 'scrypt' }, { to: 'sec1' }])(
    'OpenSSL opens %j',
    async (config) => {
      const key = await convert(P256, { ...config, ...PRIVATE, newPassword: PASSWORD });
      expect(key).toContain('ENCRYPTED');
      expect(createPrivateKey({ key, passphrase: PASSWORD }).export({ format: 'jwk' })).toEqual(jwkOf(P256));
    },
  );

  test('a JWK is not written in the clear when a password was asked for', async () => {
    await expect(convert(P256, { to: 'jwk', ...PRIVATE, newPassword: 'a' })).rejects.toThrow('cannot have a password');
  });

  test.each([
    ['PBKDF2', '1.2.840.113549.1.5.12', [2 ** 40]],
    ['scrypt', '1.3.6.1.4.1.11591.4.11', [2 ** 22, 1, 1]],
  ])('a cost of %s past the limit is refused', async (_, id, costs) => {
    const block = writeOctets(new Uint8Array(16));
    const derivation = writeIdentified(id, writeSequence(block, ...costs.map(writeInteger)));
    const scheme = writeSequence(derivation, writeIdentified('2.16.840.1.101.3.4.1.42', block));
    const der = writeSequence(writeIdentified('1.2.840.113549.1.5.13', scheme), block);
    await expect(convert(der, { password: 'a' })).rejects.toThrow('limit');
  });
});

describe('OpenSSH', () => {
  test.each(['rsa', 'p256', 'p521'])('the line of %s is that of ssh-keygen', async (name) => {
    expect(await convert(fixture(`${name}.pem`), { to: 'openssh' })).toBe(fixtureText(`${name}.pub`));
    expect(await convert(fixture(`${name}.pub`))).toBe(await convert(fixture(`${name}.pem`)));
  });

  test.each(['ssh-ed25519', 'rsa-openssh'])(
    '%s is written as ssh-keygen did, but for its check number',
    async (name) => {
      const written = await convert(fixture(name), { to: 'openssh', ...PRIVATE });
      const withoutCheck = (bytes: Buffer) => bytes.toString('hex').replace(/(.{8})\1(?=000000(07|0b)7373682d)/g, '');
      expect(withoutCheck(Buffer.from(written.replace(/-----.*/g, ''), 'base64'))).toBe(withoutCheck(fixtureDer(name)));
    },
  );

  test('an encrypted key gives its public half unopened, and opens with its password', async () => {
    const locked = await convert(P256, { to: 'openssh', ...PRIVATE, newPassword: PASSWORD });
    expect(await convert(locked, { to: 'openssh' })).toBe(fixtureText('p256.pub'));
    await expect(convert(locked, PRIVATE)).rejects.toThrow('encrypted');
    expect(await convert(locked, { ...PRIVATE, password: PASSWORD })).toBe(P256);
  }, 20_000);

  test('a comment cannot start a line of its own', async () => {
    const jwk = JSON.stringify({ ...jwkOf(P256), kid: 'a\nssh-rsa AAAA' });
    expect((await convert(jwk, { to: 'openssh' })).trim()).not.toContain('\n');
  });

  test('options that are dropped are a warning', async () => {
    const { warnings } = await convertWith(`restrict ${fixtureText('p256.pub')}`, { to: 'openssh' });
    expect(warnings).toEqual([expect.stringContaining('options')]);
  });
});

describe('what people have', () => {
  const loosen = (value: string) => Buffer.concat([Buffer.of(0), Buffer.from(value, 'base64url')]).toString('base64');
  const { kty, n, e, d } = jwkOf(RSA);

  test.each([
    ['a curve that is spelled out', fixtureText('p256-explicit.pem'), P256],
    [
      'strings joined in source code',
      `String key = ${P256.trim().replace(/.+/g, '"$&\\n"').replaceAll('"\n', '" +\n')};`,
      P256,
    ],
    ['a variable with \\n', `KEY='${P256.replaceAll('\n', '\\n')}'`, P256],
    ['one line', RSA.replaceAll('\n', ''), RSA],
    ['a JWK with leading zeros and padding', JSON.stringify({ ...jwkOf(RSA), n: loosen(n), d: loosen(d) }), RSA],
  ])('%s', async (_, input, expected) => {
    expect(await convert(input, PRIVATE)).toBe(expected);
  });

  test('a JWK without its primes gets them back', async () => {
    const found = JSON.parse(await convert(JSON.stringify({ kty, n, e, d }), { to: 'jwk', ...PRIVATE }));
    expect([found.p, found.q].sort()).toEqual([jwkOf(RSA).p, jwkOf(RSA).q].sort());
  });

  test('wrong CRT numbers are mended, with a warning', async () => {
    const der = fixtureDer('rsa.pem');
    der[der.length - 1] ^= 1;
    expect(await convertWith(der, PRIVATE)).toMatchObject({ value: RSA, warnings: [expect.stringContaining('CRT')] });
  });

  test('several keys are a set, each once', async () => {
    const { keys } = JSON.parse(await convert(fixtureText('leaf.crt') + P256 + fixtureText('ca.crt'), { to: 'jwk' }));
    expect(keys).toEqual([P256, RSA].map((pem) => createPublicKey(pem).export({ format: 'jwk' })));
  });

  test('a key of another algorithm still comes out of its wrapping', async () => {
    const { privateKey } = generateKeyPairSync('ed448');
    const locked = privateKey.export({ type: 'pkcs8', format: 'pem', cipher: 'aes-128-cbc', passphrase: 'a' });
    expect(await convert(locked, { ...PRIVATE, password: 'a' })).toBe(
      privateKey.export({ type: 'pkcs8', format: 'pem' }),
    );
    await expect(convert(locked, { password: 'a' })).rejects.toThrow('Ed448');
  });

  test.each([
    [fixture('leaf.crt'), PRIVATE, 'no private key'],
    [fixture('secp256k1.pem'), { to: 'openssh' }, 'no secp256k1'],
    [P256, { to: 'pkcs1' }, 'only for RSA'],
    [JSON.stringify({ ...jwkOf(P256), d: jwkOf(P256).x }), {}, 'does not fit'],
    [JSON.stringify({ ...jwkOf(RSA), d: jwkOf(RSA).dp }), {}, 'do not fit'],
    ['PuTTY-User-Key-File-3: ssh-ed25519\nEncryption: none', {}, 'PuTTY'],
    [Buffer.from('feedfeed0000000200000000', 'hex'), {}, 'JKS'],
  ])('refusal %# names its cause', async (input, config, words) => {
    await expect(convert(input, config)).rejects.toThrow(words);
  });
});

test.each([
  'rsa.pem',
  'p256.pem',
  'p256-explicit.pem',
  'ssh-ed25519',
  'rsa-openssh',
  'p256-pbes2.pem',
  'p256-scrypt.pem',
])('a damaged %s is the same key or an error', (name) =>
  expectDamageHandled(fixtureDer(name), (bytes) => convert(bytes, { to: 'jwk', ...PRIVATE, password: PASSWORD }), {
    isChecksummed: true,
    runs: 60,
  }),
);
