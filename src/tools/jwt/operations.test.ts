import { constants, createHmac, generateKeyPairSync, type KeyObject, sign, verify } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '~/cli/library';
import { operations } from './operations';

const SECRET = 'k'.repeat(64);
const NOW = 1_800_000_000;

const part = (json: unknown) =>
  Buffer.from(typeof json === 'string' ? json : JSON.stringify(json)).toString('base64url');
const pem = (key: KeyObject, type: string) => String(key.export({ type, format: 'pem' }));
const jwk = (key: KeyObject, more = {}) => ({ ...key.export({ format: 'jwk' }), ...more });

const textOf = async (id, config, input: string) => String((await run([{ id, config }], input)).value);
const check = async (token: string, key: unknown = SECRET, config = {}) =>
  JSON.parse(
    await textOf(
      'jwt-verify',
      { key: typeof key === 'string' ? key : JSON.stringify(key), now: String(NOW), ...config },
      token,
    ),
  );

function hmacToken(payload: unknown, secret: string | Buffer = SECRET, header = {}, bits = 256) {
  const signed = `${part({ alg: `HS${bits}`, ...header })}.${part(payload)}`;
  return `${signed}.${createHmac(`sha${bits}`, secret).update(signed).digest('base64url')}`;
}

const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
const ec = (namedCurve: string) => generateKeyPairSync('ec', { namedCurve });
const PAIRS = {
  ...Object.fromEntries(['RS256', 'RS384', 'RS512', 'PS256', 'PS384', 'PS512'].map((name) => [name, rsa])),
  ES256: ec('P-256'),
  ES384: ec('P-384'),
  ES512: ec('P-521'),
  EdDSA: generateKeyPairSync('ed25519'),
};

function nodeSettings(algorithm: string, key: KeyObject) {
  const bits = Number(algorithm.slice(2));
  const pss = algorithm.startsWith('PS') && { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: bits / 8 };
  return [bits ? `sha${bits}` : null, { key, dsaEncoding: 'ieee-p1363', ...pss }] as const;
}

function keyedToken(algorithm: string, header = {}) {
  const signed = `${part({ alg: algorithm, ...header })}.${part({ sub: 'shop' })}`;
  const [hash, key] = nodeSettings(algorithm, PAIRS[algorithm].privateKey);
  return `${signed}.${sign(hash, Buffer.from(signed), key).toString('base64url')}`;
}

afterEach(() => void vi.unstubAllGlobals());

describe('signatures, against node:crypto', () => {
  test.each(Object.entries(PAIRS))('%s', async (algorithm, { privateKey, publicKey }) => {
    const older = { rsa: 'pkcs1', ec: 'sec1', ed25519: 'pkcs8' }[privateKey.asymmetricKeyType];
    const privateForms = [pem(privateKey, 'pkcs8'), pem(privateKey, older), JSON.stringify(jwk(privateKey))];
    const bare = publicKey.export({ type: 'spki', format: 'der' }).toString('base64');

    const token = keyedToken(algorithm);
    for (const key of [pem(publicKey, 'spki'), jwk(publicKey), bare, ...privateForms]) {
      expect(await check(token, key)).toMatchObject({ valid: true, algorithm, reasons: [] });
    }
    const forged = token.replace(/\..*\./, `.${part({ sub: 'admin' })}.`);
    expect(await check(forged, bare)).toMatchObject({ valid: false, signature: 'invalid' });

    for (const key of privateForms) {
      const [header, payload, signature] = (await textOf('jwt-sign', { key, algorithm }, '{}')).split('.');
      const [hash, settings] = nodeSettings(algorithm, publicKey);
      expect(verify(hash, Buffer.from(`${header}.${payload}`), settings, Buffer.from(signature, 'base64url'))).toBe(
        true,
      );
    }
    await expect(textOf('jwt-sign', { key: bare, algorithm }, '{}')).rejects.toThrow('takes the private key');
  });

  test.each([256, 384, 512])('HS%i signing keeps every digit and the key order', async (bits) => {
    const payload = '{"b":12345678901234567890,"2":1.10,"1":[1e400]}';
    const config = { key: SECRET, algorithm: `HS${bits}`, header: '{"kid": "a"}' };
    const token = await textOf('jwt-sign', config, payload.replaceAll(',', ',\n '));
    expect(token).toBe(hmacToken(payload, SECRET, { typ: 'JWT', kid: 'a' }, bits));
    expect((await textOf('jwt-decode', {}, token)).replace(/\s/g, '')).toContain(payload);
    expect((await textOf('jwt-verify', { key: SECRET }, token)).replace(/\s/g, '')).toContain(payload);
  });

  test('a JWKS is searched by "kid", and a key keeps to its "alg"', async () => {
    const keys = [jwk(ec('P-256').publicKey, { kid: 'old' }), jwk(PAIRS.ES256.publicKey, { kid: 'new' })];
    expect((await check(keyedToken('ES256', { kid: 'new' }), { keys })).valid).toBe(true);
    expect((await check(keyedToken('ES256'), { keys })).valid).toBe(true);
    expect((await check(keyedToken('ES256', { kid: 'old' }), { keys })).valid).toBe(false);
    expect((await check(keyedToken('ES256', { kid: 'gone' }), { keys })).reasons[0]).toContain('"gone"');
    expect((await check(keyedToken('PS256'), jwk(rsa.publicKey, { alg: 'RS256' }))).valid).toBe(false);
    expect((await check(hmacToken({}), { kty: 'oct', k: part(SECRET) })).valid).toBe(true);
  });

  test('a certificate gives its key', async () => {
    const certificate = readFileSync(new URL('fixtures/p256-certificate.pem', import.meta.url), 'utf8');
    expect(await check(keyedToken('ES256'), certificate)).toMatchObject({ signature: 'invalid' });
  });

  test('without WebCrypto, HMAC works and the rest says why not', async () => {
    vi.stubGlobal('crypto', {});
    expect((await check(hmacToken({}))).valid).toBe(true);
    await expect(check(keyedToken('RS256'), jwk(rsa.publicKey))).rejects.toThrow('HTTPS');
  });
});

describe('what is never valid', () => {
  const der = rsa.publicKey.export({ type: 'spki', format: 'der' });

  test.each([
    ['PEM', pem(rsa.publicKey, 'spki'), 'utf8'],
    ['PKCS #1', pem(rsa.publicKey, 'pkcs1'), 'utf8'],
    ['a JWK', JSON.stringify(jwk(rsa.publicKey)), 'utf8'],
    ['bare Base64', der.toString('base64'), 'utf8'],
    ['DER', der.toString('hex'), 'hex'],
    ['Base64 of PEM', btoa(pem(rsa.publicKey, 'spki')), 'base64'],
  ] as const)('a public key as an HMAC secret, as %s', async (_, key, keyEncoding) => {
    const result = await check(hmacToken({}, Buffer.from(key, keyEncoding)), key, { keyEncoding });
    expect(result).toMatchObject({ valid: false, reasons: [expect.stringContaining('never used as an HMAC secret')] });
    await expect(textOf('jwt-sign', { key, keyEncoding }, '{}')).rejects.toThrow('never used as an HMAC secret');
  });

  test.each([
    `${part({ alg: 'none' })}.e30.`,
    `${part({ alg: 'nOnE' })}.e30.AAAA`,
    hmacToken({}).replace(/[^.]*$/, ''),
    hmacToken({}).replace(/.$/, (last) => String.fromCharCode(last.charCodeAt(0) + 1)),
    hmacToken({}, SECRET, { alg: 'constructor' }),
    hmacToken({}, SECRET, { crit: ['b64'], b64: false }),
    hmacToken({ exp: String(NOW + 60) }),
    hmacToken({ exp: NOW }),
    hmacToken('plain text'),
  ])('%s', async (token) => expect(await check(token)).toMatchObject({ valid: false, reasons: [expect.any(String)] }));
});

describe('reasons and hints', () => {
  test('every reason is given', async () => {
    const token = hmacToken({ exp: NOW - 53 * 60, nbf: NOW + 7200, iss: 'a', aud: ['b', 'c'] });
    const { reasons } = await check(token, 'wrong', { issuer: 'z', audience: 'd' });
    expect(reasons.join('\n')).toMatch(
      /not match.*\n.*expired 53 minutes ago.*\n.*in 2 hours.*\n.*issuer.*\n.*audience/,
    );
    expect((await check(token, SECRET, { issuer: 'a', audience: 'c', leeway: 7200 })).valid).toBe(true);
  });

  test('a slip with the secret is named', async () => {
    expect((await check(hmacToken({}), `${SECRET}\n`)).reasons[0]).toContain('without the space');
    expect((await check(hmacToken({}), btoa(SECRET))).reasons[0]).toContain('read as Base64');
  });

  test('an expiry in milliseconds is a warning', async () => {
    const { warnings } = await run([{ id: 'jwt-decode' }], hmacToken({ exp: NOW * 1000 }));
    expect(warnings).toEqual([expect.stringContaining('"exp" looks like milliseconds (2027-01-15 08:00:00 UTC)')]);
  });

  test('"expiresIn" sets both times', async () => {
    const token = await textOf('jwt-sign', { key: SECRET, expiresIn: 600 }, '{"exp": 1}');
    const { iat, exp } = JSON.parse(atob(token.split('.')[1]));
    expect(exp - iat).toBe(600);
  });
});

describe('reading', () => {
  const token = hmacToken({ city: 'Malmö' });
  const encrypted = `${part({ alg: 'dir', enc: 'A256GCM' })}..aXY.Ym9keQ.dGFn`;
  const detect = (text: string) => operations[0].detect({ text, bytes: Buffer.from(text), isWhole: true });

  test.each([`Authorization: bearer ${token}\r\n`, ` "${token}",`, token.replace(/.{10}/g, '$&\n')])(
    '%j',
    async (text) => {
      expect(await check(text)).toMatchObject({ valid: true, payload: { city: 'Malmö' } });
      expect(await detect(text)).toEqual({ label: 'JSON Web Token', confidence: 1 });
    },
  );

  test('faults are named', async () => {
    const decode = (text: string) => textOf('jwt-decode', {}, text);
    await expect(decode(encrypted)).rejects.toThrow('This token is encrypted');
    await expect(decode('abc')).rejects.toThrow('has 1 part');
    await expect(decode('Bearer e30.e3!0.')).rejects.toMatchObject({ line: 1, column: 14 });
    await expect(decode(`e30.${part('{"a":')}.`)).rejects.toThrow('The payload could not be read as JSON');
    await expect(decode(`e30.${part(`{"a":${'['.repeat(99)}${']'.repeat(99)}}`)}.`)).rejects.toThrow('limit of 64');
    expect(await detect('eyewitnesses.example.com')).toBeUndefined();
  });
});

test.each(['jwt-decode', 'jwt-verify'])('signing what %s gives makes the same token', async (id) => {
  const parts = ['{"kid":"k1","alg":"HS256"}', '{"sub":"a","id":12345678901234567890}'];
  const signed = parts.map((part) => Buffer.from(part).toString('base64url')).join('.');
  const config = { key: 'a-secret-of-at-least-32-characters' };
  const token = `${signed}.${createHmac('sha256', config.key).update(signed).digest('base64url')}`;
  const steps = [
    { id, config: id === 'jwt-verify' ? config : {} },
    { id: 'jwt-sign', config },
  ];
  expect(await run(steps, token)).toMatchObject({ value: token, warnings: [] });
});
