import { type Bytes, readBlob } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { checkSize, limits } from '~/engine/limits';
import { Clock } from '../read/clock';
import { type Entry, ENTRY_LENGTH, EntryReader, stampOf } from '../read/entries';
import { rankOf } from '../read/levels';
import { forEachLine, readHead, startsEntry, unwrap } from '../read/lines';
import type { Unwrapped } from '../read/wrappers';
import type { OpenLog } from './open';
import { afterLine, Piece, PIECE_BYTES } from './pieces';
import { withSpan } from './read-span';
import type { Segment, Span } from './segment';

const FIRST_LOOK_BYTES = 1 << 14;

/** Where an entry starts soon after an offset. The workers on either side of it find the same place. */
async function findBoundary({ blob, layout }: OpenLog, offset: number): Promise<number> {
  if (offset === 0 || offset >= blob.size) return Math.min(offset, blob.size);
  for (let length = FIRST_LOOK_BYTES; ; length *= 8) {
    checkSize(length / 8, limits.textBytes, 'A line');
    const bytes = await readBlob(blob.slice(offset, offset + length));
    const isAll = offset + length >= blob.size;
    let before: Unwrapped | undefined;
    for (let start = afterLine(bytes, 0), end = 0; start < bytes.length; start = end) {
      end = afterLine(bytes, start);
      if (end === bytes.length && !isAll) break;
      const line = unwrap(new Piece(bytes.subarray(start, end)).text.replace(/\r?\n?$/, ''), layout);
      if (before && (start > ENTRY_LENGTH || startsEntry(line, readHead(line.text, layout), before, layout))) {
        return offset + start;
      }
      before = line;
    }
    if (isAll) return blob.size;
  }
}

export interface Visit {
  entry: Entry;
  /** NaN where it has none. */
  time: number;
  /** Its place among the entries, the lines and the bytes that were given. */
  index: number;
  line: number;
  start: number;
  end: number;
}

/** Reads bytes that hold whole entries. `previous` is the reading that a time without a year or a date follows. */
export async function visitEntries(
  bytes: Bytes,
  { layout, timing }: OpenLog,
  { previous, warn }: { previous: number; warn: Context['warn'] },
  visit: (found: Visit) => void,
): Promise<Clock> {
  const [reader, clock] = [new EntryReader(layout, warn), await Clock.start({ ...timing, previous }, warn)];
  let [index, line, start] = [0, 0, 0];
  function close(entry: Entry, end: number) {
    visit({ entry, time: clock.read(stampOf(entry)), index: index++, line, start, end });
    line += entry.lineCount;
    start = end;
  }

  for (let from = 0, to = 0; from < bytes.length; from = to) {
    to = afterLine(bytes, from + PIECE_BYTES);
    const piece = new Piece(bytes.subarray(from, to), warn);
    let place = 0;
    forEachLine(piece.text, (text, next) => {
      const ended = reader.push(text);
      if (ended) close(ended, from + piece.byteAt(place));
      place = next;
    });
  }
  const last = reader.end();
  if (last) close(last, bytes.length);
  return clock;
}

export async function indexSpan(
  { log, span, previous }: { log: OpenLog; span: Span; previous: number },
  { warn }: Context,
): Promise<Segment> {
  const [start, end] = await Promise.all([findBoundary(log, span.start), findBoundary(log, span.end)]);
  const [offsets, lines, times, ranks]: [number[], number[], number[], number[]] = [[], [], [], []];
  let [earliest, latest, last, lineCount] = [Infinity, -Infinity, NaN, 0];

  function add(found: Visit) {
    const { entry, time } = found;
    if (!Number.isNaN(time)) last = time;
    if (time < earliest) earliest = time;
    if (time > latest) latest = time;
    offsets.push(found.start);
    lines.push(found.line);
    times.push(last);
    ranks.push(rankOf(entry.head?.level));
    lineCount += entry.lineCount;
  }
  const clock = await withSpan(log.blob, { start, end }, (bytes) => visitEntries(bytes, log, { previous, warn }, add));
  return {
    start,
    end,
    offsets: new Uint32Array(offsets),
    lines: new Uint32Array(lines),
    times: new Float64Array(times),
    ranks: new Uint8Array(ranks),
    lineCount,
    earliest,
    latest,
    previous: { atStart: previous, atEnd: clock.previous },
    completed: clock.first,
  };
}
