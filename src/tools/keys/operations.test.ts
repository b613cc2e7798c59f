import { constants, createPrivateKey, privateDecrypt, publicEncrypt, X509Certificate } from 'node:crypto';
import { createSecureContext } from 'node:tls';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { readDer } from '~/formats/crypto/der';
import { fixture, fixtureText, PASSWORD } from '~/formats/crypto/fixtures.test-support';

const runOne = (id: string, config, input?) => run([{ id, config }], input);
const textOf = async (id: string, config, input?) => String(Buffer.from((await runOne(id, config, input)).value));
const [RSA, P256, LEAF, CA] = ['rsa.pem', 'p256.pem', 'leaf.crt', 'ca.crt'].map(fixtureText);

describe('pkcs12-extract', () => {
  const extract = (input, config = {}) => textOf('pkcs12-extract', { password: PASSWORD, ...config }, input);

  test.each([
    ['modern.p12', PASSWORD],
    ['legacy.p12', PASSWORD],
    ['no-mac.p12', PASSWORD],
    ['empty-password.p12', ''],
    ['keytool.p12', 'secret1'],
  ])('%s gives what went in, and only to its password', async (name, password) => {
    expect(await extract(fixture(name), { password })).toBe(P256 + LEAF + CA);
    await expect(extract(fixture(name), { password: 'no' })).rejects.toThrow('password is wrong');
  });

  test('gives one part, and reads Base64', async () => {
    expect(await extract(fixture('modern.p12').toString('base64'), { part: 'certificates' })).toBe(LEAF + CA);
    expect(await extract(fixture('modern.p12'), { part: 'key' })).toBe(P256);
  });

  test('reads BER, with open lengths and strings in pieces', async () => {
    const open = (tag: number, ...parts: Uint8Array[]) =>
      Buffer.concat([Buffer.of(tag, 0x80), ...parts, Buffer.of(0, 0)]);
    function toBer({ tag, body, whole }): Uint8Array {
      if (tag === 4) return open(0x24, ...[...body].map((byte) => Buffer.of(4, 1, byte)));
      return tag & 0x20 ? open(tag, ...readDer(body).map(toBer)) : whole;
    }
    expect(await extract(toBer(readDer(fixture('modern.p12'))[0]))).toBe(P256 + LEAF + CA);
  });

  test('damage is not blamed on the password', async () => {
    const altered = fixture('modern.p12');
    altered[400] ^= 1;
    await expect(extract(altered)).rejects.toThrow('the file is damaged');
    await expect(extract(fixture('modern.p12').subarray(0, 900))).rejects.toThrow('cut');
    await expect(extract(LEAF)).rejects.toThrow('not a PKCS #12 file, but a certificate');
  });

  test('a damaged file gives the same result or an error', () =>
    expectDamageHandled(fixture('one-round.p12'), extract, { isChecksummed: true, runs: 100 }));
});

describe('pkcs12-create', () => {
  test.each([
    ['modern', 'secret'],
    ['legacy', PASSWORD],
    ['legacy', ''],
  ])(
    'OpenSSL opens a %s file under %j',
    async (encryption, password) => {
      const files = [new File([CA, LEAF, CA], 'chain.pem'), new File([P256], 'key.pem')];
      const pfx = Buffer.from((await runOne('pkcs12-create', { encryption, password }, files)).value);
      const { context } = createSecureContext({ pfx, passphrase: password });
      expect(Buffer.from(context.getCertificate())).toEqual(new X509Certificate(LEAF).raw);
      expect(() => createSecureContext({ pfx, passphrase: 'no' })).toThrow('mac verify');
      if (encryption === 'legacy') expect(await textOf('pkcs12-extract', { password }, pfx)).toBe(P256 + LEAF + CA);
    },
    20_000,
  );

  test('a key that is locked, or belongs to another certificate, is refused', async () => {
    await expect(runOne('pkcs12-create', {}, RSA + LEAF)).rejects.toThrow('do not belong together');
    const locked = fixtureText('p256-pbes2.pem') + LEAF;
    await expect(runOne('pkcs12-create', {}, locked)).rejects.toMatchObject({ option: 'keyPassword' });
  });
});

describe('certificate-create', () => {
  test.each(['rsa', 'p256', 'p521', 'secp256k1', 'ed25519'])('OpenSSL verifies one signed by %s', async (name) => {
    const key = fixtureText(`${name}.pem`);
    const names = '*.Bücher.example, 10.0.0.1 ::1,ops@example.com spiffe://example/web';
    const pem = await textOf('certificate-create', {
      key,
      names,
      subject: 'C=SE, O=Malmö, Inc., CN=web',
      days: 20_000,
    });
    const made = new X509Certificate(pem);
    expect(pem).not.toContain('PRIVATE');
    expect([made.verify(made.publicKey), made.checkPrivateKey(createPrivateKey(key)), made.ca]).toEqual([
      true,
      true,
      false,
    ]);
    expect(made.subject).toBe('C=SE\nO=Malmö\\, Inc.\nCN=web');
    expect(made.subjectAltName).toBe(
      'DNS:*.xn--bcher-kva.example, IP Address:10.0.0.1, IP Address:0:0:0:0:0:0:0:1, email:ops@example.com, URI:spiffe://example/web',
    );
    expect(Date.parse(made.validTo) - Date.parse(made.validFrom)).toBe(20_000 * 86_400_000);
  });

  test('without a key it makes one, and a host in the subject is a name too', async () => {
    const pem = await textOf('certificate-create', { subject: '/O=Example/CN=dev.example' });
    const made = new X509Certificate(pem);
    expect([made.subjectAltName, made.checkPrivateKey(createPrivateKey(pem))]).toEqual(['DNS:dev.example', true]);
    expect(new X509Certificate(await textOf('certificate-create', { subject: 'Test CA', authority: true })).ca).toBe(
      true,
    );
  });

  test('a request is signed and asks for its names', async () => {
    const request = await textOf('certificate-create', { kind: 'request', names: 'a.example', key: RSA });
    expect(JSON.parse(await textOf('certificate-decode', {}, request))).toMatchObject([
      { type: 'request', subject: 'CN=a.example', names: ['DNS:a.example'], signature: { status: 'verified' } },
    ]);
  });

  test.each([
    [{}, 'names'],
    [{ names: 'https://a.example/' }, 'names'],
    [{ names: 'localhost:8443' }, 'names'],
    [{ names: '10.0.0.256' }, 'names'],
    [{ subject: 'C=Sweden' }, 'subject'],
    [{ subject: 'CN=a, XX=b' }, 'subject'],
    [{ subject: 'a', key: LEAF }, 'key'],
  ])('%j blames its option', async (config, option) => {
    await expect(runOne('certificate-create', config)).rejects.toMatchObject({ option });
  });
});

describe('RSA', () => {
  const MESSAGE = 'Meet at noon.';

  test.each(['sha1', 'sha224', 'sha256', 'sha512'])('OAEP with %s agrees with OpenSSL', async (hash) => {
    const settings = { key: RSA, oaepHash: hash, padding: constants.RSA_PKCS1_OAEP_PADDING };
    const ours = await textOf('rsa-encrypt', { key: CA, hash }, 'é\0');
    expect(String(privateDecrypt(settings, Buffer.from(ours, 'base64')))).toBe('é\0');
    const theirs = publicEncrypt(settings, Buffer.from('é\0')).toString('hex');
    expect(await textOf('rsa-decrypt', { key: RSA, hash }, theirs)).toBe('é\0');
  });

  test.each(['oaep-sha1-mask.bin', 'pkcs1.bin'])('the padding of %s is offered', async (name) => {
    const { fixes } = await runOne('rsa-decrypt', { key: RSA }, fixture(name)).catch((error) => error);
    expect(await textOf('rsa-decrypt', { key: RSA, ...fixes[0].config }, fixture(name))).toBe(MESSAGE);
  });

  test('PKCS #1 v1.5 is laid out as RFC 8017, section 7.2.1, has it', async () => {
    const { value } = await runOne('rsa-encrypt', { key: RSA, padding: 'pkcs1', encoding: 'raw' }, MESSAGE);
    const block = privateDecrypt({ key: RSA, padding: constants.RSA_NO_PADDING }, value).toString('latin1');
    expect(block).toMatch(/^\0\x02[^\0]{240}\0Meet at noon\.$/);
  });

  test('a long message, a cut ciphertext and the wrong kind of key are named', async () => {
    await expect(runOne('rsa-encrypt', { key: RSA }, 'a'.repeat(191))).rejects.toThrow('at most 190 bytes');
    await expect(runOne('rsa-decrypt', { key: RSA }, fixture('pkcs1.bin').subarray(1))).rejects.toThrow('cut');
    await expect(runOne('rsa-encrypt', { key: P256 }, 'a')).rejects.toThrow('not RSA');
    await expect(runOne('rsa-decrypt', { key: CA }, 'a')).rejects.toThrow('no private key');
  });
});
