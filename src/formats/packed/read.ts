// Reads one value, a list or a run of values from a file, a window at a time.
import type { Seekable } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { formatCount, plural } from '~/engine/wording';
import { type Records, toRecords } from '../data/batches';
import type { Reading } from '../data/data-format';
import { Losses } from '../data/losses';
import type { RichData } from '../data/rich-data';
import { MOST_BYTES } from '../data/value-budget';
import { Cursor, Cut, type Grammar, LIST_END } from './cursor';

const WINDOW_BYTES = 1 << 20;
const BATCH_BYTES = 1 << 15;
/** A self-describing tag and the longest head of a list. */
const HEAD_BYTES = 12;

/** Values in a row: so many of them, or up to a mark, or up to the end of the file. */
interface Run {
  start: number;
  count: number;
  isMarked?: boolean;
}

/** Bytes that hold `count` whole values. */
interface Span {
  bytes: Uint8Array;
  start: number;
  count: number;
}

function cutShort({ label }: Grammar, start: number, size: number): OperationError {
  return new OperationError(
    `The input is cut short, or is not ${label}: the value at offset ${formatCount(start)} goes past the end, at ${plural(size, 'byte')}.`,
  );
}

/** Values are measured before they are built, so that none is built twice and a false length costs nothing. */
async function* spansOf(file: Seekable, grammar: Grammar, run: Run): AsyncIterable<Span> {
  let { start, count: left } = run;
  let size = WINDOW_BYTES;
  const endsWithFile = left === Infinity && !run.isMarked;

  while (left > 0 && !(endsWithFile && start === file.size)) {
    const cursor = new Cursor(await file.read(start, start + size), grammar.label, new Losses(), start);
    let [from, end, count] = [0, 0, 0];
    const span = () => ({ bytes: cursor.bytes.subarray(from, end), start: cursor.start + from, count });
    try {
      while (left > 0 && !(endsWithFile && start + end === file.size)) {
        if (run.isMarked && cursor.accept(LIST_END)) left = 0;
        else {
          grammar.skip(cursor);
          count++;
          left--;
        }
        end = cursor.at;
        if (end - from < BATCH_BYTES) continue;
        yield span();
        [from, count] = [end, 0];
      }
    } catch (error) {
      if (!(error instanceof Cut)) throw error;
      if (error.end > file.size) throw cutShort(grammar, start + end, file.size);
      const needed = error.end - start - end;
      checkSize(needed, MOST_BYTES, 'One value');
      size = Math.max(WINDOW_BYTES, Math.min(MOST_BYTES, needed * 4));
    }
    if (end > from) yield span();
    start += end;
  }
}

async function endOf(file: Seekable, grammar: Grammar, run: Run): Promise<number> {
  let end = run.start;
  for await (const { start, bytes } of spansOf(file, grammar, run)) end = start + bytes.length;
  return end;
}

/** The items of the list that the file opens with, if it does. */
async function openingList(file: Seekable, grammar: Grammar): Promise<Run | undefined> {
  const cursor = new Cursor(await file.read(0, HEAD_BYTES), grammar.label, new Losses());
  try {
    const count = grammar.openList?.(cursor);
    return count === undefined ? undefined : { start: cursor.at, count, isMarked: count === Infinity };
  } catch (error) {
    throw error instanceof Cut ? cutShort(grammar, 0, file.size) : error;
  }
}

/** A lone list streams its items. Several values in a row are a list too. */
export async function readPacked(file: Seekable, grammar: Grammar, reading: Reading): Promise<Records> {
  const { losses, warn, progress } = reading;
  if (file.size === 0 && !grammar.isSequence) throw new OperationError('The input is empty.');
  const list = await openingList(file, grammar);
  const firstEnd = file.size && (await endOf(file, grammar, list ?? { start: 0, count: 1 }));
  const isAlone = file.size > 0 && firstEnd === file.size;
  if (isAlone && !list)
    return toRecords(grammar.read(new Cursor(await file.read(0, file.size), grammar.label, losses)));

  async function* batches(run: Run): AsyncIterable<RichData[]> {
    let index = 0;
    for await (const { bytes, start, count } of spansOf(file, grammar, run)) {
      const cursor = new Cursor(bytes, grammar.label, losses, start);
      yield Array.from({ length: count }, () => {
        losses.enter(index++);
        const value = grammar.read(cursor);
        losses.leave();
        return value;
      });
      progress((start + bytes.length) / file.size);
    }
    if (index === 0 && !isAlone) warn('The input is empty, so the list is empty.');
    if (isAlone || grammar.isSequence) return;
    warn(
      `The first value is followed by ${plural(file.size - firstEnd, 'byte')}, so the input was read as a list of ${formatCount(index)} values.`,
    );
  }
  return { isList: true, batches: batches(isAlone && list ? list : { start: 0, count: Infinity }) };
}
