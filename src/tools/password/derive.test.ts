import { hkdfSync, pbkdf2Sync, scryptSync } from 'node:crypto';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const derive = (config, input = 'pass→word') => run([{ id: 'derive-key', config: { salt: 'sält', ...config } }], input);

test.each([
  [{ iterations: 9, digest: 'sha224', length: 70 }, pbkdf2Sync('pass→word', 'sält', 9, 70, 'sha224')],
  [{ iterations: 9, secret: 'fixed' }, pbkdf2Sync('fixed', 'sält', 9, 32, 'sha256')],
  [
    { algorithm: 'scrypt', logN: 4, blockSize: 2, parallelism: 3 },
    scryptSync('pass→word', 'sält', 32, { N: 16, r: 2, p: 3 }),
  ],
  [{ algorithm: 'hkdf', info: 'use', digest: 'sha512' }, hkdfSync('sha512', 'pass→word', 'sält', 'use', 32)],
])('%o agrees with OpenSSL', async (config, key) => {
  expect((await derive(config)).value).toBe(Buffer.from(key).toString('hex'));
});

test('expands the key of RFC 5869, appendix A.1', async () => {
  const secret = '077709362c2e32df0ddc3f0dc47bba6390b6c73bb50f9c3122ec844ad7c2b3e5';
  const config = { algorithm: 'hkdf-expand', inputEncoding: 'hex', secret, info: 'f0f1f2f3f4f5f6f7f8f9', length: 42 };
  expect((await derive(config, '')).value).toBe(
    '3cb25f25faacd57a90434f64d0362f2a2d2d0a90cf1a5a4c5db02d56ecc4c5bf34007208d5b887185865',
  );
});

test.each([
  [{ algorithm: 'hkdf', length: 8161 }, 'at most 8,160 bytes'],
  [{ algorithm: 'hkdf-expand' }, 'at least 32 bytes'],
  [{ iterations: 10_000_000, length: 65 }, 'over the limit'],
  [{ algorithm: 'scrypt', logN: 20, blockSize: 64 }, 'over the limit'],
  [{ inputEncoding: 'hex' }, '"s"'],
])('refuses %o', async (config, message) => {
  await expect(derive(config)).rejects.toThrow(message);
});
