import { readBlob } from '~/engine/bytes';
import { silentContext } from '~/engine/context';
import type { Searcher } from '~/engine/patterns/searcher';
import { bodyOf, type Entry, stampOf } from '../read/entries';
import { type Field, textOf } from '../read/head';
import { membersOf } from '../read/json';
import { recordOf } from '../read/record';
import { withoutEscapes } from '../read/wrappers';
import { visitEntries } from './indexing';
import type { OpenLog } from './open';
import { Piece } from './pieces';
import { patternOf, type Query } from './query';
import type { Span } from './segment';

/** A row shows this much of a line, and of a longer one the part around its first match. */
const ROW_LENGTH = 1000;
const MOST_MARKS = 40;
/** Entries that lie this close are read together, since each read is a round trip to the browser. */
const GAP_BYTES = 50_000;
const MOST_FIELDS = 200;
const MOST_DEPTH = 4;

/** Text whose parts at odd places are matches. */
export type Marked = string[];

export interface Row {
  hasTime: boolean;
  level: string | undefined;
  message: Marked;
  fields: Marked;
  /** How many more lines are folded under it, and whether they hold a match. */
  folded: number;
  foldsMatch: boolean;
}

export interface RowRequest {
  log: OpenLog;
  query: Query;
  /** Show lines as they are written. */
  isRaw: boolean;
}

function mark(whole: string, pattern: Searcher | undefined): Marked {
  const [match] = pattern && whole.length > ROW_LENGTH ? pattern.matchAll(whole) : [];
  const first = match?.index ?? 0;
  const from = first > ROW_LENGTH - 100 ? first - 40 : 0;
  const text =
    (from > 0 ? '…' : '') + whole.slice(from, from + ROW_LENGTH) + (whole.length > from + ROW_LENGTH ? '…' : '');
  const parts: Marked = [];
  let end = 0;
  for (const { 0: found, index } of pattern?.matchAll(text) ?? []) {
    if (found === '' || parts.length >= MOST_MARKS * 2) continue;
    parts.push(text.slice(end, index), found);
    end = index + found.length;
  }
  return [...parts, text.slice(end)];
}

/** Nested objects as fields with dotted names. */
function flatten(fields: readonly Field[], prefix = '', depth = 0): Field[] {
  return fields.flatMap(([name, json]): Field[] => {
    const inner = json.startsWith('{') && depth < MOST_DEPTH ? membersOf(json) : [];
    return inner.length > 0 ? flatten(inner, `${prefix}${name}.`, depth + 1) : [[prefix + name, json]];
  });
}

const linesOf = (text: string) =>
  withoutEscapes(text)
    .trimEnd()
    .split(/\r\n?|\n/);

/** A field of several lines, such as a stack trace in JSON, folds as the lines after a message do. */
function layOut(entry: Entry, raw: string, isRaw: boolean): { lines: string[]; fields: string } {
  if (isRaw) return { lines: linesOf(raw), fields: '' };
  const { message, fields } = bodyOf(entry);
  let lines = linesOf(message);
  const short: string[] = [];
  for (const [name, json] of flatten(fields)) {
    const value = textOf(json);
    if (value.trimEnd().includes('\n')) lines = lines.concat(linesOf(`${name}: ${value}`));
    else short.push(`${name}=${value.includes(' ') ? json : value}`);
  }
  return { lines, fields: short.join(' ') };
}

async function readEntries(log: OpenLog, spans: readonly Span[]): Promise<{ entry: Entry; raw: string }[]> {
  const runs: (Span & { spans: Span[] })[] = [];
  for (const span of spans) {
    const run = runs.at(-1);
    if (run && span.start - run.end < GAP_BYTES) Object.assign(run, { end: span.end }).spans.push(span);
    else runs.push({ ...span, spans: [span] });
  }
  const read = runs.map(async (run) => {
    const bytes = await readBlob(log.blob.slice(run.start, run.end));
    const found: { entry: Entry; raw: string }[] = [];
    for (const { start, end } of run.spans) {
      const own = bytes.subarray(start - run.start, end - run.start);
      await visitEntries(own, log, { ...silentContext, previous: 0 }, ({ entry, index }) => {
        if (index === 0) found.push({ entry, raw: new Piece(own).text });
      });
    }
    return found;
  });
  return (await Promise.all(read)).flat();
}

/** A pattern that is not valid is reported by the search. */
async function marksOf(query: Query): Promise<Searcher | undefined> {
  return query.invert ? undefined : patternOf(query).catch(() => undefined);
}

/** The entries at these spans, which ascend. */
export async function readRows({ log, query, isRaw, spans }: RowRequest & { spans: Span[] }): Promise<Row[]> {
  const pattern = await marksOf(query);
  return (await readEntries(log, spans)).map(({ entry, raw }) => {
    const { lines, fields } = layOut(entry, raw, isRaw);
    const [first = '', ...rest] = lines;
    return {
      hasTime: stampOf(entry) !== undefined,
      level: entry.head?.level,
      message: mark(first, pattern),
      fields: mark(fields, pattern),
      folded: rest.length,
      foldsMatch: pattern?.test(rest.join('\n')) ?? false,
    };
  });
}

/** The lines that are folded under an entry. */
export async function unfold({ log, query, isRaw, span }: RowRequest & { span: Span }): Promise<Marked[]> {
  const [found] = await readEntries(log, [span]);
  const pattern = await marksOf(query);
  return (found ? layOut(found.entry, found.raw, isRaw).lines.slice(1) : []).map((line) => mark(line, pattern));
}

/** All of one entry. Its time comes from the index, which knows the year. */
export async function describe({ log, span, time }: { log: OpenLog; span: Span; time: number }) {
  const [found] = await readEntries(log, [span]);
  const record = found ? flatten(recordOf(found.entry, stampOf(found.entry) ? time : NaN)) : [];
  const fields = record.filter(([, json]) => json !== 'null').map(([name, json]) => ({ name, value: textOf(json) }));
  return { raw: found?.raw ?? '', fields: fields.slice(0, MOST_FIELDS), fieldCount: fields.length };
}
