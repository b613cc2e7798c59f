import { createPublicKey, X509Certificate } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { bestReading, recognise } from '~/engine/recognition/recognise';
import { fixture, fixtureDer, fixtureText, PASSWORD } from '~/formats/crypto/fixtures.test-support';
import { allOperations } from '../operation-registry';

const decodeWith = (input, config = {}) => run([{ id: 'certificate-decode', config }], input);
const decode = async (input, config = {}) => JSON.parse(String((await decodeWith(input, config)).value));
const [LEAF, CA, KEY, LINE] = ['leaf.crt', 'ca.crt', 'p256.pem', 'ssh-ed25519.pub'].map(fixtureText);
const bare = (pem: string) => new X509Certificate(pem).raw.toString('base64');
const wrap = (text: string, joint: string) => text.replace(/.{76}/g, `$&${joint}`);

const SECRET = `apiVersion: v1\ndata:\n  tls.crt: ${btoa(LEAF)}\n  ca.crt: ${btoa(CA)}\nkind: Secret\n`;
const KUBECONFIG = `users:\n- user:\n    client-certificate-data: ${btoa(LEAF)}\nclusters:\n- cluster:\n    certificate-authority-data: ${btoa(CA)}\n    server: https://k8s.example\n`;
const metadata = (joint: string) =>
  `<EntityDescriptor>${[LEAF, CA].map((pem) => `<ds:X509Certificate>\n  ${wrap(bare(pem), joint)}\n</ds:X509Certificate>`).join('')}</EntityDescriptor>`;

describe('certificates inside other text', () => {
  test.each([
    ['a Secret', SECRET, 'tls.crt'],
    ['a Secret as JSON', JSON.stringify({ data: { 'tls.crt': btoa(LEAF + CA) } }), 'tls.crt'],
    ['a folded Secret', `data:\n  tls.crt: |\n    ${wrap(btoa(LEAF + CA), '\n    ')}\n  other: x`, 'tls.crt'],
    ['a kubeconfig', KUBECONFIG, 'client-certificate-data'],
    ['a kubeconfig in a Secret', `data:\n  value: ${btoa(KUBECONFIG)}`, 'client-certificate-data'],
    ['SAML metadata', metadata('\n  '), 'ds:X509Certificate'],
    ['SAML metadata with character references', metadata('&#13;\n'), 'ds:X509Certificate'],
    ['JSON from .NET', JSON.stringify({ pem: LEAF + CA }).replaceAll('+', '\\u002B'), 'pem'],
    ['JSON in a log line', `INFO ${JSON.stringify(JSON.stringify({ pem: LEAF + CA }))}`, undefined],
    ['a header of nginx', `X-Client-Cert: ${encodeURIComponent(LEAF + CA)}`, 'X-Client-Cert'],
    ['a header of Traefik', [LEAF, CA].map(bare).map(encodeURIComponent).join(','), undefined],
    ['lines below digests', [LEAF, CA].map((pem) => `id: ${'ab'.repeat(20)}\n${bare(pem)}\n`).join(''), undefined],
    ['a form', String(new URLSearchParams({ cert: LEAF, ca: CA })), 'cert'],
  ])('%s', async (_, input, source) => {
    const found = await decode(input);
    const expected = [LEAF, CA].map((pem) => new X509Certificate(pem).fingerprint256);
    expect(found.map(({ fingerprints }) => fingerprints.sha256)).toEqual(expected);
    expect(found[0].source).toBe(source);
  });

  test('a JWKS gives its keys and their certificates', async () => {
    const jwk = { ...createPublicKey(LEAF).export({ format: 'jwk' }), kid: 'one', x5c: [bare(LEAF)] };
    const { value, warnings } = await decodeWith(JSON.stringify({ keys: [jwk, { kty: 'AKP' }] }));
    expect(JSON.parse(String(value))).toMatchObject([
      { type: 'public key', name: 'one', certificate: 1 },
      { subject: 'CN=leaf.example', source: 'x5c' },
    ]);
    expect(warnings).toEqual([expect.stringContaining('AKP')]);
  });

  test('one that is cut is an error, not a shorter list', async () => {
    await expect(decode(metadata('').replace(/.{40}(?=\n<\/ds)/, ''))).rejects.toThrow('cut or altered');
    await expect(decode(SECRET.replace(/.{80}(?=\nkind)/, ''))).rejects.toMatchObject({ line: 4 });
  });

  test('a locked key is a warning, and with its password is matched', async () => {
    const input = LEAF + fixtureText('p256-pbes2.pem');
    expect((await decodeWith(input)).warnings).toEqual([expect.stringContaining('encrypted')]);
    expect((await decode(input, { password: PASSWORD }))[1]).toMatchObject({ type: 'private key', certificate: 0 });
  });
});

test('a PKCS #12 file is listed without its secret', async () => {
  const found = await decode(fixture('legacy.p12'), { password: PASSWORD });
  expect(found.slice(0, 2)).toMatchObject([{ name: 'web', signature: { status: 'verified' } }, { isAuthority: true }]);
  const key = { algorithm: 'EC', bits: 256, curve: 'P-256' };
  expect(found[2]).toEqual({ type: 'private key', name: 'web', key, isEncrypted: true, certificate: 0 });
});

test('a revocation list is read as `openssl crl -text` shows it, and marks its certificate', async () => {
  const entry = { serialNumber: '80F1', date: '2026-12-24T18:34:32.000Z', reason: 'Key compromise' };
  const [leaf, list, ca] = await decode(LEAF + fixtureText('ca.crl') + CA);
  expect(list).toMatchObject({
    issuer: 'O=Example, CN=Test CA',
    notAfter: '2036-12-21T18:34:32.000Z',
    listNumber: '42',
  });
  expect(list).toMatchObject({ revoked: [entry], signature: { status: 'verified', signer: 2 } });
  expect([leaf.revocation, ca.revocation]).toEqual([{ ...entry, list: 1 }, undefined]);
});

test.each(['pss-sha224.crt', 'pss-mask.crt'])('the signature of %s is checked', async (name) => {
  const der = fixtureDer(name);
  expect((await decode(der))[0].signature.status).toBe('verified');
  der[20] ^= 1;
  expect((await decode(der))[0].signature.status).toBe('invalid');
});

test('a long arc keeps every digit, wherever it stands', async () => {
  const id = '2.25.329800735698586629295641978511506172918';
  expect(await decode(fixture('long-arcs.crt'))).toMatchObject([
    { subject: `CN=a, ${id}=b`, names: [`ID:${id}`], policies: [id], extendedKeyUsage: [id], otherExtensions: [id] },
  ]);
});

describe('SSH, as ssh-keygen -l and -L show it', () => {
  const fingerprint = 'SHA256:adfAjP2B2yCkxhPfYE1AOsR/kmLeWtf0ZKT8yNhW7Lc';
  const md5 = 'MD5:cc:f4:20:b6:d4:39:75:bf:80:1e:9b:ce:4f:29:15:d5';
  const options = 'command="echo \\"a, b\\"",no-pty';

  test.each([
    [LINE, 'build@example', {}],
    [fixtureText('ssh-ed25519'), 'build@example', {}],
    [fixtureText('ssh-ed25519.rfc4716'), 'a comment that runs on', {}],
    [`${options} ${LINE}`, 'build@example', { options }],
    [`[git.example]:2222,10.0.0.1 ${LINE}`, 'build@example', { hosts: '[git.example]:2222,10.0.0.1' }],
    [`@revoked |1|c2FsdA==|aGFzaA== ${LINE}`, 'build@example', { hosts: '|1|c2FsdA==|aGFzaA==', options: '@revoked' }],
    [`ssh_authorized_keys:\n  - "${LINE.trim()}"`, 'build@example', {}],
  ])('line %#', async (input, name, prefix) => {
    const [found] = await decode(input);
    expect([found.name, found.ssh]).toEqual([name, { type: 'ssh-ed25519', fingerprint, md5, ...prefix }]);
  });

  test('a line that is commented out does not count, and one that is cut is an error', async () => {
    expect(await decode(`# ${LINE}${fixtureText('p256.pub')}`)).toHaveLength(1);
    await expect(decode(LINE + LINE.slice(0, 60))).rejects.toMatchObject({ line: 2 });
  });

  test('a certificate', async () => {
    expect(await decode(fixture('ssh-ed25519-cert.pub'), { now: '2036-01-01T00:00:00Z' })).toMatchObject([
      {
        issuer: 'SHA256:anJpl3zFh3vrpo9mcFmYAMeADqly7Ss1YjdIowzX2pE',
        serialNumber: '18446744073709551615',
        notBefore: '2026-01-01T00:00:00.000Z',
        validity: { status: 'expired' },
        ssh: { fingerprint },
        sshCertificate: {
          role: 'user',
          keyId: 'deploy',
          principals: ['root', 'web'],
          criticalOptions: ['force-command uptime'],
        },
        signature: { algorithm: 'rsa-sha2-512', status: 'verified' },
      },
    ]);
  });

  test('a damaged certificate is never verified', async () => {
    const [type, base64] = fixtureText('ssh-ed25519-cert.pub').split(' ');
    await expectDamageHandled(
      Buffer.from(base64, 'base64'),
      (blob) => decode(`${type} ${Buffer.from(blob).toString('base64')}`),
      {
        check: ([found], blob) =>
          expect(found.signature.status === 'verified').toBe(Buffer.from(blob).toString('base64') === base64),
      },
    );
  });
});

test('a damaged revocation list gives a result or an error', () => expectDamageHandled(fixtureDer('ca.crl'), decode));

test.each([
  [KEY, 'PEM private key', 'key-convert'],
  [LINE, 'SSH public key', 'key-convert'],
  [LINE + fixtureText('p256.pub'), 'SSH public key', 'certificate-decode'],
  [fixtureText('p256-pbes2.pem'), 'Encrypted private key', 'key-convert'],
  [JSON.stringify(createPublicKey(KEY).export({ format: 'jwk' })), 'JSON Web Key', 'key-convert'],
  [fixtureText('ca.crl'), 'PEM revocation list', 'certificate-decode'],
  [new Blob([fixture('modern.p12')]), 'PKCS #12 file', 'pkcs12-extract'],
])('paste %# is recognised, and no preview shows a private key', async (input, label, id) => {
  const recognition = await recognise(input, { operations: allOperations });
  expect(bestReading(recognition).layers[0]).toMatchObject({ label, step: { id } });
  expect(JSON.stringify(recognition.readings.filter(({ steps }) => steps[0]?.id === id))).not.toContain('PRIVATE KEY');
});

test.each([SECRET, KUBECONFIG, metadata('\n')])('document %# is offered to the tool', async (input) => {
  expect((await recognise(input, { operations: allOperations })).operationIds).toContain('certificate-decode');
});
