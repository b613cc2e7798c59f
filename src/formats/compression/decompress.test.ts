// The fixtures were written by gzip, xz, bzip2, zstd, pzstd and brotli.
import { readFileSync } from 'node:fs';
import { brotliCompressSync, constants, crc32 as zlibCrc32, deflateSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asBytes, type ByteStream, collectBytes, concatBytes, encodeUtf8, toSource } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { crc32 } from './crc32';
import { decompress, decompressIfCompressed, type Decompression } from './decompress';
import type { Compression } from './formats';
import { sampleContent } from './sample-content.test-support';
import { compressZstd } from './zstd';

const fixture = (name: string) => asBytes(readFileSync(new URL(`fixtures/${name}`, import.meta.url)));
const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
const CONTENT = latin1(sampleContent());

async function expand(
  input: Uint8Array | ByteStream,
  format: Compression | 'auto' = 'auto',
  settings?: Partial<Decompression>,
) {
  const stream = input instanceof Uint8Array ? toSource(asBytes(input)) : input;
  return latin1(await collectBytes(decompress(stream, format, { warn: expect.unreachable, ...settings })));
}

describe.each([
  'plain.gz',
  'plain.xz',
  'blocks-sha256.xz',
  'x86.xz',
  'delta.xz',
  'plain.bz2',
  'plain.zst',
  'small-blocks.zst',
  'skippable.zst',
])('%s', (name) => {
  const bytes = fixture(name);

  test('is read, twice over, wherever its chunks fall', async () => {
    const property = fc.asyncProperty(chunkSizes, async (sizes) => {
      expect(await expand(inChunks(concatBytes([bytes, bytes]), sizes))).toBe(CONTENT + CONTENT);
    });
    await fc.assert(property, { seed: 1, numRuns: 3 });
  });

  test('never gives other content when it is damaged', async () => {
    await expectDamageHandled(bytes, expand, { isChecksummed: true, runs: 50 });
  });

  test('is an error when a second stream is cut or has a wrong signature', async () => {
    for (const length of [1, 2, 5, bytes.length - 1]) {
      await expect(expand(concatBytes([bytes, bytes.subarray(0, length)]))).rejects.toThrow('cut short');
    }
    await expect(expand(concatBytes([bytes, bytes.with(1, 0x55)]))).rejects.toThrow('damaged');
  });

  test('stops at the expansion limit', async () => {
    await expect(expand(bytes, 'auto', { limit: { bytes: 10_000, ratio: 2 } })).rejects.toThrow('expansion limit');
  });
});

test('Brotli is read when it is chosen, and refused when it is cut or followed', async () => {
  const bytes = fixture('plain.br');
  expect(await expand(inChunks(bytes, [7]), 'brotli')).toBe(CONTENT);
  expect(
    await expand(brotliCompressSync(CONTENT.repeat(60), { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }), 'brotli'),
  ).toBe(latin1(encodeUtf8(CONTENT.repeat(60))));
  await expect(expand(bytes)).rejects.toThrow('have to be chosen');
  await expect(expand(bytes.subarray(0, -1), 'brotli')).rejects.toThrow('cut short');
  await expect(expand(concatBytes([bytes, bytes]), 'brotli')).rejects.toThrow('follow its end');
  await expectDamageHandled(bytes, (damaged) => expand(damaged, 'brotli'));
});

test('zlib is detected when asked, and text that starts as it does is left alone', async () => {
  expect(await expand(deflateSync('lamp'))).toBe('lamp');
  const pass = async (bytes: Uint8Array) =>
    latin1(await collectBytes(decompressIfCompressed(toSource(asBytes(bytes)), { warn: expect.unreachable })));
  expect([await pass(encodeUtf8('x^2')), await pass(gzipSync('x^2'))]).toEqual(['x^2', 'x^2']);
});

test('what is not read is named', async () => {
  await expect(expand(fixture('arm.xz'))).rejects.toThrow('filter for ARM code');
  await expect(expand(Buffer.from('04224d186440a7', 'hex'))).rejects.toThrow('LZ4');
  await expect(expand(Buffer.from('28b52ffd210700010000', 'hex'))).rejects.toThrow('dictionary');
  await expect(expand(fixture('plain.xz'), 'zstd')).rejects.toThrow('It looks like xz');
});

test('a Zstandard frame that states a size past the limit is refused by its header', async () => {
  await expect(expand(Buffer.from('28b52ffdc0580000000010000000', 'hex'), 'auto', { size: 14 })).rejects.toThrow(
    'expansion limit',
  );
});

test('Zstandard is written with a checksum, in frames that outgrow the window', async () => {
  const text = CONTENT.repeat(200);
  const packed = await collectBytes(compressZstd(toSource(asBytes(Buffer.from(text, 'latin1'))), 1));
  expect((await expand(packed)) === text).toBe(true);
  await expect(expand(packed.with(-1, (packed.at(-1) ?? 0) ^ 1))).rejects.toThrow('checksum');
  // `zstd < /dev/null`
  expect(Buffer.from(await collectBytes(compressZstd(toSource(new Uint8Array()), 3))).toString('hex')).toBe(
    '28b52ffd240001000099e9d851',
  );
});

test('CRC-32 agrees with zlib', () => {
  fc.assert(
    fc.property(
      fc.uint8Array({ minLength: 1, maxLength: 40 }),
      fc.nat(),
      (bytes, previous) => crc32(bytes, previous) === zlibCrc32(bytes, previous),
    ),
  );
});
