import { createPublicKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { detectToken } from './choose';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const { opens, nested, binary, expanding } = JSON.parse(read('fixtures/encrypted.json'));
const keyOf = (key: string) => (key.endsWith('.pem') ? read(`../../formats/crypto/fixtures/${key}`) : key);
const tokenOf = (start: string): string => opens.find(({ name }) => name.startsWith(start)).token;
const SECRET = 'a-secret-for-tes';

async function decrypt(token: string | Uint8Array, key: string, config = {}) {
  return String((await run([{ id: 'jwt-decrypt', config: { key: keyOf(key), ...config } }], token)).value);
}

test.each(opens)('what jwcrypto wrote with $name', async ({ token, key }) => {
  expect((await decrypt(token, key)).replace(/\s/g, '')).toContain(
    '"payload":{"sub":"Malmö","id":12345678901234567890}',
  );
  expect(detectToken(token, true)).toEqual({ label: 'Encrypted JSON Web Token', confidence: 1 });
  await expect(run([{ id: 'jwt-decode' }], token)).rejects.toThrow('This token is encrypted');
});

test('a token is found in a cookie, and with what follows it', async () => {
  for (const text of [`Set-Cookie: s=${nested}; Path=/`, `${nested}; Path=/`]) {
    expect(await decrypt(text, SECRET)).toContain('Malmö');
  }
});

test('a nested token is unchecked until the next step verifies it', async () => {
  const step = { id: 'jwt-decrypt', config: { key: SECRET } };
  const { value, warnings } = await run([step], nested);
  expect(JSON.parse(String(value))).toMatchObject({ nested: { signature: 'unchecked' }, payload: { sub: 'Malmö' } });
  expect(warnings).toEqual([expect.stringContaining('not checked')]);
  const verified = await run([step, { id: 'jwt-verify', config: { key: 'a-secret-for-tests.a-secret-for-' } }], nested);
  expect(JSON.parse(String(verified.value))).toMatchObject({ valid: true });
});

test('bytes are given in Base64url, and expansion is bounded', async () => {
  expect(JSON.parse(await decrypt(binary, SECRET))).toMatchObject({ payload: '_wD-', payloadEncoding: 'base64url' });
  await expect(decrypt(expanding, SECRET)).rejects.toThrow('expands past the limit');
});

test('a wrong key is explained', async () => {
  const publicKey = String(createPublicKey(keyOf('rsa.pem')).export({ type: 'spki', format: 'pem' }));
  await expect(decrypt(tokenOf('RSA'), publicKey)).rejects.toThrow('can only encrypt');
  await expect(decrypt(tokenOf('ECDH-ES '), 'p521.pem')).rejects.toThrow('private P-256 key');
  await expect(decrypt(nested, 'short')).rejects.toThrow('16 bytes, but this one has 5');
  await expect(decrypt(nested, 'x'.repeat(16))).rejects.toThrow('The key is wrong');
  await expect(decrypt(nested, btoa(SECRET))).rejects.toMatchObject({ fixes: [{ config: { keyEncoding: 'base64' } }] });
  await expect(decrypt(tokenOf('PBES2'), 'pässword\n')).rejects.toThrow('line break');
});

test.each([
  [{ alg: 'RSA1_5' }, '"RSA1_5" is not supported'],
  [{ alg: 'A192KW' }, '"A192KW" is not supported'],
  [{ enc: 'XC20P' }, '"XC20P" is not supported'],
  [{ zip: 'GZIP' }, '"GZIP" is not supported'],
  [{ crit: ['exp'], exp: 1 }, '"exp" is not supported'],
  [{ alg: 'ECDH-ES', epk: { crv: 'X448' } }, '"X448" is not supported'],
  [{ alg: 'PBES2-HS256+A128KW', p2c: 1e9 }, 'rounds of PBKDF2'],
])('%j is refused by name', async (fields, message) => {
  const header = Buffer.from(JSON.stringify({ alg: 'dir', enc: 'A128GCM', ...fields })).toString('base64url');
  await expect(decrypt(nested.replace(/^[^.]+/, header), SECRET)).rejects.toThrow(message);
});

test('a damaged token never gives another result', () =>
  expectDamageHandled(Buffer.from(tokenOf('A128KW')), (bytes) => decrypt(bytes, SECRET), { isChecksummed: true }));
