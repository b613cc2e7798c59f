import { createHash, createHmac } from 'node:crypto';
import { host } from '#host';
import fc from 'fast-check';
import * as wasm from 'hash-wasm';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run } from '~/cli/library';
import { toSource } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import { type Algorithm, algorithms } from './algorithms';
import { digestAll } from './digest';

const IN_NODE: Algorithm[] = [
  'md5',
  'sha1',
  'sha224',
  'sha256',
  'sha384',
  'sha512',
  'sha3-256',
  'sha3-512',
  'ripemd160',
];
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const expected = (id: string, bytes: Uint8Array, key?: Uint8Array) =>
  (key ? createHmac(id, key) : createHash(id)).update(bytes).digest('hex');

const { createHasher } = host;
afterEach(() => {
  host.createHasher = createHasher;
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each([
  ['native', createHasher],
  ['wasm', undefined],
])('%s hashes and HMACs agree with node:crypto at any chunk boundary', async (_, hasher) => {
  host.createHasher = hasher;
  const keys = fc.option(fc.uint8Array({ maxLength: 200, size: 'max' }), { nil: undefined, freq: 3 });
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 400, size: 'max' }), chunkSizes, keys, async (bytes, sizes, key) => {
      const digests = await digestAll(toSource(inChunks(bytes, sizes)), IN_NODE, key);
      expect(digests.map(hex)).toEqual(IN_NODE.map((id) => expected(id, bytes, key)));
    }),
    { seed: 1, numRuns: 30 },
  );
});

test.each([
  ['keccak256', '', 'c5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470'],
  ['blake2b-256', '', '0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8'],
  ['blake3', '', 'af1349b9f5f9a1a6a0404dea36dcc9499bcb25c9adc112b7cc9a93cae41f3262'],
  ['crc32', '123456789', 'cbf43926'],
  ['adler32', 'Wikipedia', '11e60398'],
  ['xxhash64', '', 'ef46db3751d8e999'],
])('%s gives its published value', async (algorithm, input, digest) => {
  expect((await run([{ id: 'hash', config: { algorithm } }], input)).value).toBe(digest);
});

test('HMAC over algorithms that Node lacks agrees with hash-wasm', async () => {
  const [key, message] = [new Uint8Array(130).fill(7), Uint8Array.of(1, 2)];
  const oracles = [wasm.createKeccak(256), wasm.createBLAKE2b(256)].map(async (hash) =>
    (await wasm.createHMAC(hash, key)).update(message).digest(),
  );
  expect((await digestAll(toSource(message), ['keccak256', 'blake2b-256'], key)).map(hex)).toEqual(
    await Promise.all(oracles),
  );
});

test('each digest has its declared length', async () => {
  const digests = await digestAll(
    toSource(new Uint8Array()),
    algorithms.map(({ id }) => id),
  );
  expect(digests.map(({ length }) => length)).toEqual(algorithms.map(({ bytes }) => bytes));
});

describe('without native hashers, as in a browser', () => {
  const bytes = Uint8Array.of(1, 2, 3);

  test.each([undefined, Uint8Array.of(9), new Uint8Array()])(
    'WebCrypto serves what it can, with key %j',
    async (key) => {
      host.createHasher = undefined;
      const source = toSource(bytes);
      const whole = vi.spyOn(source, 'whole');
      expect((await digestAll(source, ['sha256'], key)).map(hex)).toEqual([expected('sha256', bytes, key)]);
      expect(whole).toHaveBeenCalledTimes(key?.length === 0 ? 0 : 1);
    },
  );

  test('wasm serves a page that has no WebCrypto', async () => {
    host.createHasher = undefined;
    vi.stubGlobal('crypto', {});
    expect((await digestAll(toSource(bytes), ['sha256'])).map(hex)).toEqual([expected('sha256', bytes)]);
  });
});

test('hmac blames a bad key, and offers no checksums', async () => {
  const hmac = (config: Record<string, string>) => run([{ id: 'hmac', config }], 'a');
  await expect(hmac({ key: '0g', keyEncoding: 'hex' })).rejects.toMatchObject({ option: 'key', column: 2 });
  await expect(hmac({ key: 'k', algorithm: 'crc32' })).rejects.toMatchObject({ option: 'algorithm' });
});
