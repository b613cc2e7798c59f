import { type Bytes, type ByteStream, concatBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Context } from '~/engine/operation';
import { formatSize } from '~/engine/wording';
import { Scanner } from './scanner';
import { sortKeys } from './sort-keys';

export interface Layout {
  /** Spaces or a tab. Empty text minifies. */
  indent: string;
  sortKeys?: boolean;
}

/** Output is held back up to this size, so that all but huge input is known to be valid before any is passed on. */
const HELD_BYTES = 256_000_000;
/** Indentation grows with the square of the depth, so a small file can ask for a vast result. */
const MOST_GROWTH = 20;
const FREE_GROWTH_BYTES = 250_000_000;

function* chunksOf(scanner: Scanner, size: number, { warn, progress }: Context): Generator<Bytes, void> {
  const limit = FREE_GROWTH_BYTES + size * MOST_GROWTH;
  let written = 0;
  while (!scanner.isDone) {
    for (const chunk of scanner.next()) {
      written += chunk.length;
      yield chunk;
    }
    if (written > limit) {
      throw new OperationError(
        `Indenting JSON this deep would pass the output limit of ${formatSize(limit)}. Minify it, or indent less.`,
      );
    }
    progress(scanner.offset / size);
  }
  scanner.duplicates.report('Each was kept, but most programs read only the last.', warn);
}

function* layOut(bytes: Bytes, { indent, sortKeys: isSorted }: Layout, context: Context): Generator<Bytes, void> {
  if (!isSorted) return yield* chunksOf(new Scanner(bytes, indent), bytes.length, context);

  const half = (start: number) => (fraction: number) => context.progress(start + fraction / 2);
  const minifier = new Scanner(bytes, '');
  const minified = concatBytes([...chunksOf(minifier, bytes.length, { ...context, progress: half(0) })]);
  const sorted = sortKeys(minified, minifier.keyCount);
  // The first pass has reported the duplicates.
  yield* chunksOf(new Scanner(sorted, indent), sorted.length, {
    ...context,
    warn: () => undefined,
    progress: half(0.5),
  });
}

async function* release(held: Bytes[], rest: Iterable<Bytes>): ByteStream {
  held.reverse();
  for (let chunk = held.pop(); chunk; chunk = held.pop()) yield chunk;
  yield* rest;
}

/** Changes only the space between tokens and, on request, the order of keys. The bytes must be well-formed UTF-8. */
export function formatJson(bytes: Bytes, layout: Layout, context: Context): Bytes | ByteStream {
  const chunks = layOut(bytes, layout, context);
  const held: Bytes[] = [];
  let size = 0;
  while (size < HELD_BYTES) {
    const next = chunks.next();
    if (next.done) break;
    held.push(next.value);
    size += next.value.length;
  }
  return size < 1 << 20 ? concatBytes(held) : release(held, chunks);
}
