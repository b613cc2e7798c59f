import { createHash, createPrivateKey, createPublicKey, generateKeyPairSync, X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '~/cli/library';
import { certificateDecode } from './operations';
import { SAMPLE_CHAIN } from './sample';

// The fixtures were made with OpenSSL, and the sample with Python's `cryptography`.
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const [LEAF, ROOT] = SAMPLE_CHAIN.split(/(?=-----BEGIN)/);
const leaf = new X509Certificate(LEAF);

const decodeWith = (input, config = {}) => run([{ id: 'certificate-decode', config }], input);
const decode = async (input, config = {}) => JSON.parse(String((await decodeWith(input, config)).value));

afterEach(() => void vi.unstubAllGlobals());

describe('certificate-decode', () => {
  test.each([LEAF, ROOT, fixture('legacy.pem'), fixture('ed25519.der')])(
    'agrees with node:crypto %#',
    async (input) => {
      const expected = new X509Certificate(input);
      const publicKey = expected.publicKey.export({ type: 'spki', format: 'der' });
      expect(await decode(input)).toMatchObject([
        {
          type: 'certificate',
          subject: expected.subject.replaceAll('\n', ', '),
          issuer: expected.issuer.replaceAll('\n', ', '),
          serialNumber: expected.serialNumber,
          notBefore: new Date(expected.validFrom).toISOString(),
          notAfter: new Date(expected.validTo).toISOString(),
          isAuthority: expected.ca,
          fingerprints: {
            sha256: expected.fingerprint256,
            sha1: expected.fingerprint,
            publicKeySha256: createHash('sha256').update(publicKey).digest('base64'),
          },
        },
      ]);
    },
  );

  test.each([
    ['PEM', SAMPLE_CHAIN],
    ['PKCS #7', fixture('chain.p7b')],
    ['a JSON string', JSON.stringify({ chain: SAMPLE_CHAIN })],
    ['one line', SAMPLE_CHAIN.replaceAll('\n', ' ')],
    ['Base64 of PEM', btoa(SAMPLE_CHAIN)],
    ['UTF-16', Buffer.from(`\ufeff${SAMPLE_CHAIN}`, 'utf16le')],
  ])('reads a chain as %s', async (_, input) => {
    expect(await decode(input)).toMatchObject([
      {
        names: ['DNS:shop.example.com', 'DNS:*.shop.example.com', 'IP:203.0.113.24'],
        key: { algorithm: 'EC', curve: 'P-256' },
        extendedKeyUsage: ['TLS server', 'TLS client'],
        signature: { algorithm: 'ECDSA with SHA-256', status: 'verified', signer: 1 },
      },
      { keyUsage: ['Certificate signing', 'CRL signing'], signature: { status: 'verified', signer: 1 } },
    ]);
  });

  test('a signature is verified only against an issuer that made it', async () => {
    expect((await decode(leaf.raw.toString('base64')))[0].signature.status).toBe('unchecked');
    const altered = Buffer.from(leaf.raw.toString('latin1').replace('Example Shop', 'Example Ship'), 'latin1');
    expect((await decode(Buffer.concat([altered, new X509Certificate(ROOT).raw])))[0].signature.status).toBe('invalid');
  });

  test('validity follows the given time', async () => {
    const at = async (time: number) => (await decode(LEAF, { now: new Date(time).toISOString() }))[0].validity;
    expect(await at(Date.parse(leaf.validTo))).toMatchObject({ status: 'current' });
    expect(await at(Date.parse(leaf.validTo) + 7_200_000)).toEqual({
      status: 'expired',
      description: 'Expired 2 hours ago',
    });
    expect(await at(Date.parse(leaf.validFrom) - 1000)).toMatchObject({ status: 'not yet valid' });
  });

  test('reads a request', async () => {
    expect(await decode(fixture('request.pem'))).toMatchObject([
      {
        type: 'request',
        subject: 'L=Malmö, O=Example\\, Inc., CN=api.example.com',
        names: ['DNS:api.example.com', 'email:ops@example.com'],
        key: { algorithm: 'RSA', bits: 2048 },
        signature: { status: 'verified' },
      },
    ]);
  });

  test('an unusual name or extension hides nothing else, and a weak key is a warning', async () => {
    const { value, warnings } = await decodeWith(fixture('legacy.pem'));
    expect(JSON.parse(String(value))[0]).toMatchObject({
      names: ['other:1.3.6.1.5.5.7.8.7', 'DNS:legacy.example.com', 'IP:2001:db8::1'],
      ocsp: ['http://ocsp.example.com'],
      crlUrls: ['http://example.com/ca.crl'],
      otherExtensions: ['1.2.3.4 (critical)'],
    });
    expect(warnings).toEqual([expect.stringContaining('1024 bits')]);
  });

  test('a key is matched to its certificate, and a private one is never echoed', async () => {
    const stranger = generateKeyPairSync('ec', { namedCurve: 'P-384' }).privateKey.export({
      type: 'sec1',
      format: 'pem',
    });
    const [, , own, other] = await decode(
      ROOT + LEAF + leaf.publicKey.export({ type: 'spki', format: 'pem' }) + stranger,
    );
    expect(own).toMatchObject({ type: 'public key', certificate: 1 });
    expect(other).toEqual({ type: 'private key', key: { algorithm: 'EC', bits: 384, curve: 'P-384' } });
  });

  test('damage is reported with its place', async () => {
    await expect(decode(`\n${LEAF.slice(0, 200)}`)).rejects.toMatchObject({
      line: 2,
      message: expect.stringContaining('END'),
    });
    await expect(decode(LEAF.replace('\nMII', '\nM*I'))).rejects.toMatchObject({ line: 2, column: 2 });
    await expect(decode(LEAF.replace(/\n.{64}\n/, '\n'))).rejects.toThrow('cut or altered');
  });

  test('a changed byte gives a result or an OperationError', async () => {
    const change = fc.tuple(fc.nat(leaf.raw.length - 1), fc.nat(255));
    const property = fc.asyncProperty(change, async ([index, byte]) => {
      const input = Buffer.from(leaf.raw).fill(byte, index, index + 1);
      await decode(input).catch((error) => expect(error.name).toBe('OperationError'));
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('pasted PEM is recognised', async () => {
    const detect = (text: string, isWhole = true) =>
      certificateDecode.detect({ text, bytes: Buffer.from(text), isWhole });
    expect(await detect(SAMPLE_CHAIN)).toEqual({ label: 'PEM certificate chain', confidence: 1 });
    expect(await detect(SAMPLE_CHAIN.slice(0, -99), false)).toMatchObject({ label: 'PEM certificate' });
    expect(await detect('-----BEGIN the story')).toBeUndefined();
  });
});

describe('key-pair', () => {
  const generate = async (config) => String((await run([{ id: 'key-pair', config }])).value);

  test.each([
    [{ algorithm: 'rsa' }, 'rsa', { modulusLength: 2048 }],
    [{ algorithm: 'ec', curve: 'P-521' }, 'ec', { namedCurve: 'secp521r1' }],
    [{ algorithm: 'ed25519' }, 'ed25519', {}],
  ])('node:crypto reads %j, and the halves belong together', async (config, type, details) => {
    const [privatePem, publicPem] = (await generate(config)).split(/(?=-----BEGIN)/);
    const key = createPrivateKey(privatePem);
    expect([key.asymmetricKeyType, key.asymmetricKeyDetails]).toMatchObject([type, details]);
    expect(createPublicKey(key).export({ type: 'spki', format: 'pem' })).toBe(publicPem);
  });

  test('a JWK pair has the thumbprint of RFC 7638 as its id', async () => {
    const { privateKey, publicKey } = JSON.parse(await generate({ algorithm: 'ec', format: 'jwk' }));
    const { crv, kty, x, y } = createPublicKey(createPrivateKey({ key: privateKey, format: 'jwk' })).export({
      format: 'jwk',
    });
    const kid = createHash('sha256').update(JSON.stringify({ crv, kty, x, y })).digest('base64url');
    expect(publicKey).toEqual({ crv, kty, x, y, kid });
  });

  test('without WebCrypto, decoding works and generating says why not', async () => {
    vi.stubGlobal('crypto', {});
    await expect(generate({})).rejects.toThrow('HTTPS');
    const { value, warnings } = await decodeWith(SAMPLE_CHAIN);
    expect(JSON.parse(String(value))[0].signature.status).toBe('verified');
    expect(warnings).toEqual([]);
  });
});
