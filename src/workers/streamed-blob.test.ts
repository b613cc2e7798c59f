import { randomBytes } from 'node:crypto';
import { afterEach, expect, test, vi } from 'vitest';
import { gather } from '~/engine/gather';
import { streamedBlob } from './streamed-blob';

afterEach(() => vi.restoreAllMocks());

/** Chunks that share one buffer, as the JSON scanner's do. */
async function* throughOneBuffer(data, chunkBytes) {
  const buffer = new Uint8Array(chunkBytes);
  for (let start = 0; start < data.length; start += chunkBytes) {
    yield buffer.subarray(0, data.copy(buffer, 0, start));
    buffer.fill(0);
  }
}

const bytesOf = async (whole) => Buffer.from(await new Blob([whole]).arrayBuffer());

test.each([
  [0, 10],
  [999_999, 4096],
  [1_000_000, 1_000_000],
  [1_000_001, 65_537],
  [7_000_000, 333_333],
  [9_500_000, 4_200_000],
])('%d bytes in chunks of %d arrive whole, though every buffer is reused', async (size, chunkBytes) => {
  const data = randomBytes(size);
  for (const collect of [streamedBlob, gather]) {
    expect((await bytesOf(await collect(throughOneBuffer(data, chunkBytes)))).equals(data)).toBe(true);
  }
});

test('a part that the browser refuses or cuts short is not lost', async () => {
  vi.spyOn(Response.prototype, 'blob')
    .mockRejectedValueOnce(new TypeError())
    .mockResolvedValueOnce(new Blob(['cut']));
  const data = randomBytes(5_500_000);
  expect((await bytesOf(await streamedBlob(throughOneBuffer(data, 300_000)))).equals(data)).toBe(true);
});

test("the stream's own error is what is thrown", async () => {
  async function* failing() {
    yield new Uint8Array(2_500_000);
    throw new RangeError('Bad input');
  }
  await expect(streamedBlob(failing())).rejects.toThrow(new RangeError('Bad input'));
});
