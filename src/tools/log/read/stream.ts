import { type Bytes, peek, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { sniff, SNIFF_BYTES } from '~/engine/sniff';
import { type TextSource, toTextSource } from '~/engine/text-source';
import { decompressIfCompressed } from '~/formats/compression/decompress';
import type { ReadingOptions } from '../options';
import { Clock } from './clock';
import { type Entry, EntryReader, stampOf } from './entries';
import type { Layout } from './head';
import { judgeLog, type Reading } from './layout';
import { forEachLine } from './lines';

/** A log is judged by this many of its first lines, or by fewer if they are this long together. */
const JUDGED = { lines: 500, length: 200_000 };

export interface Batch {
  layout: Layout;
  entries: { entry: Entry; time: number }[];
}

export function refuseOtherFiles(head: Bytes): void {
  const other = /^.{257}ustar[\0 ]/s.test(String.fromCharCode(...head.subarray(0, 263)))
    ? 'tar archive'
    : sniff(head)?.label;
  if (!other) return;
  const advice = other.endsWith('archive') ? ' Take the log out of it first.' : '';
  throw new OperationError(`This is no log, but another kind of file: ${other}.${advice}`);
}

/** The text inside a compressed input, or the input's own. */
export async function expand(input: TextSource, context: Context): Promise<TextSource> {
  if (!input.bytes || input.isDecoded) return input;
  const [head, stream] = await peek(decompressIfCompressed(input.bytes, context), SNIFF_BYTES);
  refuseOtherFiles(head);
  return toTextSource(toSource(stream), context, { isDecoded: false });
}

/** The lines that a log is judged by. They are the same however its text is cut into batches. */
export class Opening {
  readonly lines: string[] = [];
  #length = 0;

  get isFull(): boolean {
    return this.lines.length >= JUDGED.lines || this.#length >= JUDGED.length;
  }

  add(batch: string): this {
    forEachLine(batch, (line) => {
      if (this.isFull) return;
      this.lines.push(line);
      this.#length += line.length;
    });
    return this;
  }
}

async function startReader({ layout, timing }: Reading, { warn }: Context) {
  const [reader, clock] = [new EntryReader(layout, warn), await Clock.start(timing, warn)];
  return (text: string, isLast = false): Batch => {
    const entries: Batch['entries'] = [];
    const add = (entry: Entry | undefined) => entry && entries.push({ entry, time: clock.read(stampOf(entry)) });
    forEachLine(text, (line) => add(reader.push(line)));
    if (isLast) add(reader.end());
    return { layout, entries };
  };
}

/** The entries of a log of any size, compressed or not, in batches. */
export async function* readLog(input: TextSource, options: ReadingOptions, context: Context): AsyncIterable<Batch> {
  const [opening, waiting] = [new Opening(), new Array<string>()];
  const start = async () =>
    startReader(await judgeLog(opening.lines, options, input.bytes?.seekable?.modified?.(), context), context);
  let read: Awaited<ReturnType<typeof start>> | undefined;

  for await (const batch of (await expand(input, context)).batches()) {
    waiting.push(batch);
    if (!read && opening.add(batch).isFull) read = await start();
    if (read) yield read(waiting.splice(0).join(''));
  }
  yield (read ?? (await start()))(waiting.join(''), true);
}
