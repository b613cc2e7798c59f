import type { Context } from '~/engine/context';
import { checkSize, limits } from '~/engine/limits';
import { finalEnding, passLines } from '~/engine/lines';
import { hasFinalNewline, readLastLines } from '~/engine/text-end';
import type { TextSource } from '~/engine/text-source';
import { changeItems, type Items } from './items';
import { endAsInput, keepLines } from './keep';

interface Slice {
  count: number;
  items: Items;
}

/** How far `head` reads on to see whether the input has a final newline, and how long it waits on a quiet pipe. */
const LOOK_AHEAD = 1 << 20;
const QUIET_MS = 250;

async function unlessQuiet<Result>(pending: Promise<Result>): Promise<Result | undefined> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const quiet = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), QUIET_MS)));
  return Promise.race([pending, quiet]).finally(() => clearTimeout(timer));
}

async function* firstLines(input: TextSource, count: number, { isLive }: Context): AsyncIterable<string> {
  const batches = input.batches()[Symbol.asyncIterator]();
  let [last, beyond, isWaiting] = ['\n', 0, false];

  async function* kept(): AsyncIterable<string> {
    for (let left = count; left > 0;) {
      const next = await batches.next();
      if (next.done) return;
      const passed = passLines((last = next.value), left);
      left -= passed.count;
      beyond = last.length - passed.end;
      yield last.slice(0, passed.end);
    }
  }

  async function isEnded(): Promise<boolean> {
    for (; beyond < LOOK_AHEAD; beyond += last.length) {
      const next = await (isLive ? unlessQuiet(batches.next()) : batches.next());
      if (!next) return (isWaiting = true);
      if (next.done) return finalEnding(last) !== '';
      last = next.value;
    }
    if (input.held !== undefined) return finalEnding(last) !== '';
    return input.bytes?.seekable ? hasFinalNewline(input.bytes.seekable) : true;
  }

  try {
    yield* endAsInput(kept(), isEnded);
  } finally {
    if (!isWaiting) await batches.return?.();
  }
}

/** Holds back the last `count` lines of what it is given, and lets the earlier ones through. */
class LastLines {
  private readonly held: { text: string; count: number }[] = [];
  private lines = 0;
  private size = 0;

  constructor(private readonly count: number) {}

  push(batch: string): string {
    const { count } = passLines(batch);
    this.held.push({ text: batch, count });
    this.lines += count;
    this.size += batch.length;

    let released = '';
    for (let first = this.held[0]; first && this.lines > this.count; first = this.held[0]) {
      const over = this.lines - this.count;
      const passed = over >= first.count ? { ...first, end: first.text.length } : passLines(first.text, over);
      released += first.text.slice(0, passed.end);
      first.text = first.text.slice(passed.end);
      this.lines -= passed.count;
      if ((first.count -= passed.count) === 0) this.held.shift();
    }
    checkSize((this.size -= released.length), limits.textBytes, 'The text of the last lines');
    return released;
  }

  rest(): string {
    return this.held.map(({ text }) => text).join('');
  }
}

export async function* head(input: TextSource, { count, items }: Slice, context: Context): AsyncIterable<string> {
  if (items !== 'lines') {
    yield changeItems(await input.whole(), items, (all) => all.slice(0, count));
    return;
  }
  if (count >= 0) {
    yield* firstLines(input, count, context);
    return;
  }
  const last = new LastLines(-count);
  yield* keepLines(input.batches(), (batch) => last.push(batch));
}

export async function* tail(input: TextSource, { count, items }: Slice, context: Context): AsyncIterable<string> {
  if (items !== 'lines') {
    yield changeItems(await input.whole(), items, (all) => (count === 0 ? [] : all.slice(-count)));
    return;
  }
  if (count < 0) {
    let left = -count;
    for await (const batch of input.batches()) {
      const passed = left > 0 ? passLines(batch, left) : { count: 0, end: 0 };
      left -= passed.count;
      yield batch.slice(passed.end);
    }
    return;
  }
  const file = input.isDecoded ? undefined : input.bytes?.seekable;
  const end = file && (await readLastLines(file, count, context));
  const last = new LastLines(count);
  for await (const batch of end === undefined ? input.batches() : [end]) last.push(batch);
  yield last.rest();
}
