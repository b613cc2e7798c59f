import { type Bytes, type ByteStream, decodeUtf8, peek } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { gather } from '~/engine/gather';
import { rewriteChecked } from '~/engine/rewrite';
import type { TextSource } from '~/engine/text-source';
import type { Output } from '~/engine/values';
import { formatSize } from '~/engine/wording';
import { inAnyKeyOrder, tokensOf } from './pieces';
import { Scanner } from './scanner';
import { joinShortArrays } from './short-arrays';
import { sortKeys } from './sort-keys';
import { scanInWindows } from './windows';

export interface Layout {
  /** Spaces or a tab. Empty text minifies. */
  indent: string;
  sortKeys?: boolean;
  shortArrays?: boolean;
}

const DUPLICATES_KEPT = 'Each was kept, but most programs read only the last.';

/** Indentation grows with the square of the depth, so a small file can ask for a vast result. */
const MOST_GROWTH = 20;
const FREE_GROWTH_BYTES = 250_000_000;

/** Reading both texts again costs several times the scan, which copies each token and has no way to respell one. */
const MOST_CHECKED_BYTES = 20_000;

/** Up to this size the input is read whole, which is quicker, and lets no part of invalid input out. */
const MOST_WHOLE_BYTES = 64_000_000;
const WINDOW_BYTES = 2 << 20;

function checkGrowth(written: number, read: number): void {
  const limit = FREE_GROWTH_BYTES + read * MOST_GROWTH;
  if (written <= limit) return;
  throw new OperationError(
    `Indenting JSON this deep would pass the output limit of ${formatSize(limit)}. Minify it, or indent less.`,
  );
}

/** The output in chunks, each good until the next. */
async function* scan(bytes: Bytes, indent: string, { warn, progress }: Omit<Context, 'note'>): ByteStream {
  const scanner = new Scanner(indent, bytes);
  let size = 0;
  while (!scanner.isDone) {
    for (const part of scanner.next()) {
      checkGrowth((size += part.length), bytes.length);
      yield part;
    }
    progress(scanner.offset / bytes.length);
  }
  scanner.duplicates.report(DUPLICATES_KEPT, warn);
}

/** Gives the whole output or throws, so that no part of the layout of invalid input is ever passed on. */
function layOut(bytes: Bytes, { indent, shortArrays }: Layout, context: Omit<Context, 'note'>): Promise<Bytes | Blob> {
  const indented = scan(bytes, indent, context);
  return gather(shortArrays ? joinShortArrays(indented) : indented);
}

function minifyAndSort(bytes: Bytes, { warn, progress }: Omit<Context, 'note'>): Bytes {
  const scanner = new Scanner('', bytes);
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

function write(bytes: Bytes, layout: Layout, context: Context): Promise<Bytes | Blob> {
  if (!layout.sortKeys) return layOut(bytes, layout, context);

  const half = (start: number) => (fraction: number) => context.progress(start + fraction / 2);
  const sorted = minifyAndSort(bytes, { warn: context.warn, progress: half(0) });
  // The first pass has reported the duplicates.
  return layOut(sorted, layout, { warn: () => undefined, progress: half(0.5) });
}

/** Changes only the space between tokens and, on request, the order of keys. The bytes must be well-formed UTF-8. */
export async function formatJson(bytes: Bytes, layout: Layout, context: Context): Promise<Bytes | Blob> {
  const output = await write(bytes, layout, context);
  if (bytes.length > MOST_CHECKED_BYTES || output instanceof Blob) return output;
  await rewriteChecked(decodeUtf8(bytes), layout.indent ? 'Formatting' : 'Minifying', [
    { write: () => decodeUtf8(output), read: layout.sortKeys ? inAnyKeyOrder() : tokensOf },
  ]);
  return output;
}

/** As `formatJson` without sorting, in memory that does not grow with the input. A fault ends the stream where it is met. */
export function formatInWindows(
  chunks: ByteStream,
  layout: Layout,
  { warn }: Context,
  size = WINDOW_BYTES,
): ByteStream {
  let [read, written] = [0, 0];
  async function* counted(): ByteStream {
    for await (const chunk of chunks) {
      read += chunk.length;
      yield chunk;
    }
  }
  async function* indented(): ByteStream {
    const scanner = new Scanner(layout.indent);
    for await (const part of scanInWindows(counted(), scanner, size)) {
      checkGrowth((written += part.length), read);
      yield part.slice();
    }
    scanner.duplicates.report(DUPLICATES_KEPT, warn);
  }
  return layout.shortArrays ? joinShortArrays(indented()) : indented();
}

/** For an operation's input, of any size. Sorting needs all of it. */
export async function formatJsonText(input: TextSource, layout: Layout, context: Context): Promise<Output> {
  const size = input.bytes?.size;
  if (layout.sortKeys || input.held !== undefined || (size !== undefined && size <= MOST_WHOLE_BYTES)) {
    return formatJson(await input.utf8(), layout, context);
  }
  if (size !== undefined) return formatInWindows(input.chunks(), layout, context);
  const [start, all] = await peek(input.chunks(), WINDOW_BYTES);
  return start.length < WINDOW_BYTES ? formatJson(start, layout, context) : formatInWindows(all, layout, context);
}
