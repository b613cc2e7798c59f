import fc from 'fast-check';
import { asBytes, type ByteStream } from './bytes';
import type { Operation } from './operation';
import { createReport } from './pipeline';
import type { Config } from './steps';
import { readAs } from './values';

/** Chunk sizes to cycle through. Empty chunks are among them, and a last one that is not empty. */
export const chunkSizes = fc
  .tuple(
    fc.array(fc.nat(9), { maxLength: 4 }),
    fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 2000 })),
  )
  .map(([sizes, last]) => [...sizes, last]);

export async function* inChunks(bytes: Uint8Array, sizes: readonly number[]): ByteStream {
  for (let start = 0, index = 0; start < bytes.length; index++) {
    yield asBytes(bytes.subarray(start, (start += sizes[index % sizes.length] ?? 1)));
  }
}

/** Runs an operation on a stream that is cut into chunks of the given sizes. */
export async function runInChunks(operation: Operation, bytes: Uint8Array, sizes: readonly number[], config?: Config) {
  const [{ warnings }, context] = createReport();
  const result = await operation.configure(config).run({ data: inChunks(bytes, sizes), format: 'bytes' }, context);
  return { bytes: await readAs('bytes', result), warnings };
}
