import { type Bytes, concatBytes } from '~/engine/bytes';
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

const DUPLICATES_KEPT = 'Each was kept, but most programs read only the last.';

/** A smaller result is given as bytes, which are quicker to read back than a `Blob`. */
const SMALLEST_BLOB = 1 << 20;
/** Indentation grows with the square of the depth, so a small file can ask for a vast result. */
const MOST_GROWTH = 20;
const FREE_GROWTH_BYTES = 250_000_000;

/** Gives the whole output or throws, so that no part of the layout of invalid input is ever passed on. */
function layOut(bytes: Bytes, indent: string, { warn, progress }: Omit<Context, 'note'>): Bytes | Blob {
  const scanner = new Scanner(bytes, indent);
  const limit = FREE_GROWTH_BYTES + bytes.length * MOST_GROWTH;
  const head: Bytes[] = [];
  const rest: Blob[] = [];
  let size = 0;
  while (!scanner.isDone) {
    const parts = scanner.next();
    for (const part of parts) size += part.length;
    if (size > limit) {
      throw new OperationError(
        `Indenting JSON this deep would pass the output limit of ${formatSize(limit)}. Minify it, or indent less.`,
      );
    }
    if (size < SMALLEST_BLOB) head.push(concatBytes(parts));
    else rest.push(new Blob(parts));
    progress(scanner.offset / bytes.length);
  }
  scanner.duplicates.report(DUPLICATES_KEPT, warn);
  return rest.length === 0 ? concatBytes(head) : new Blob([...head, ...rest]);
}

function minifyAndSort(bytes: Bytes, { warn, progress }: Omit<Context, 'note'>): Bytes {
  const scanner = new Scanner(bytes, '');
  const minified = new Uint8Array(bytes.length);
  let size = 0;
  while (!scanner.isDone) {
    for (const part of scanner.next()) {
      minified.set(part, size);
      size += part.length;
    }
    progress(scanner.offset / bytes.length);
  }
  scanner.duplicates.report(DUPLICATES_KEPT, warn);
  return sortKeys(minified.subarray(0, size), scanner.keyCount);
}

/** Changes only the space between tokens and, on request, the order of keys. The bytes must be well-formed UTF-8. */
export function formatJson(bytes: Bytes, { indent, sortKeys: isSorted }: Layout, context: Context): Bytes | Blob {
  if (!isSorted) return layOut(bytes, indent, context);

  const half = (start: number) => (fraction: number) => context.progress(start + fraction / 2);
  const sorted = minifyAndSort(bytes, { warn: context.warn, progress: half(0) });
  // The first pass has reported the duplicates.
  return layOut(sorted, indent, { warn: () => undefined, progress: half(0.5) });
}
