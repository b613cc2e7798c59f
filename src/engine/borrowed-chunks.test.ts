import { createHash, randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { toSource } from './bytes';

const bytes = randomBytes(7_000_001);
const expected = createHash('sha256').update(bytes).digest('hex');

async function read(blob) {
  const hash = createHash('sha256');
  let progress = 0;
  for await (const chunk of toSource(blob, (fraction) => (progress = fraction)).borrowed()) hash.update(chunk);
  return { digest: hash.digest('hex'), progress };
}

/** A blob whose stream gives its first `length` bytes, and then does `stop`. */
function streamingOnly(length, stop) {
  const start = (controller) => controller.enqueue(new Uint8Array(bytes.subarray(0, length)));
  return Object.assign(new Blob([bytes]), { stream: () => new ReadableStream({ type: 'bytes', start, pull: stop }) });
}

test.each([
  ['is whole', streamingOnly(bytes.length, () => undefined)],
  ['fails', streamingOnly(1000, (controller) => controller.error(new TypeError('network error')))],
  ['ends early', streamingOnly(1000, (controller) => (controller.close(), controller.byobRequest?.respond(0)))],
  ['cannot fill a buffer', Object.assign(new Blob([bytes]), { stream: () => new ReadableStream() })],
])('each byte is lent once when the stream %s', async (_, blob) => {
  expect(await read(blob)).toEqual({ digest: expected, progress: 1 });
});
