import type { Bytes } from '~/engine/bytes';
import { type Context, silentContext } from '~/engine/context';
import { finalEnding } from '~/engine/lines';
import type { Searcher } from '~/engine/patterns/searcher';
import { shapeOf } from '../messages';
import { recordOf } from '../read/record';
import { type ByteSearch, byteSearchFor } from './byte-search';
import { compileConditions } from './conditions';
import { visitEntries } from './indexing';
import type { OpenLog } from './open';
import { Piece, PIECE_BYTES } from './pieces';
import { patternOf, type Query } from './query';
import { withSpan } from './read-span';
import { isPicked, noPicks, pick, type Picks, placeOf, type Segment } from './segment';

/** A pattern with any of these may see past a line's end, and so into the next entry. */
const CROSSES_LINES = /\\[^bBdwS.\\/()[\]{}*+?|^$-]|\[\^|\(\?[a-z]/;
const LINE_END = /\r\n?|\n/g;

/** Runs over many entries at a time, since most have no match. A line's match is an entry's. */
function scan(bytes: Bytes, offsets: Uint32Array, pattern: RegExp): Picks {
  const hits = noPicks(offsets.length);
  for (let first = 0, end = 0; first < offsets.length; first = end) {
    const from = offsets[first] ?? 0;
    end = placeOf(offsets, from + PIECE_BYTES) + 1;
    const piece = new Piece(bytes.subarray(from, offsets[end]));
    const { text } = piece;
    let entry = first;
    pattern.lastIndex = 0;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const { index } = match;
      // An empty match after a line's ending, or inside it, is in no line.
      const isBetween =
        text[index - 1] === '\r' ? (text[index] ?? '\n') === '\n' : index === text.length && text.endsWith('\n');
      const byte = from + piece.byteAt(index);
      while (entry + 1 < end && (offsets[entry + 1] ?? 0) <= byte) entry++;
      if (!isBetween) pick(hits, entry);
      LINE_END.lastIndex = index;
      pattern.lastIndex = LINE_END.test(text) ? LINE_END.lastIndex : text.length + 1;
    }
  }
  return hits;
}

/** Gives the pattern one entry at a time, without its last line ending. */
function testEach(bytes: Bytes, offsets: Uint32Array, pattern: Searcher): Picks {
  const hits = noPicks(offsets.length);
  for (let first = 0, end = 0; first < offsets.length; first = end) {
    const from = offsets[first] ?? 0;
    end = placeOf(offsets, from + PIECE_BYTES) + 1;
    const piece = new Piece(bytes.subarray(from, offsets[end]));
    for (let entry = first, start = 0; entry < end; entry++) {
      const next = piece.placeAt((offsets[entry + 1] ?? bytes.length) - from);
      const ending = piece.text.startsWith('\r\n', next - 2) ? 2 : Number('\r\n'.includes(piece.text.charAt(next - 1)));
      if (pattern.test(piece.text.slice(start, next - ending))) pick(hits, entry);
      start = next;
    }
  }
  return hits;
}

/** Decodes only the entries that may match. Nothing once they are so many that decoding all at once is quicker. */
function testFew(bytes: Bytes, offsets: Uint32Array, pattern: Searcher, seek: ByteSearch): Picks | undefined {
  const hits = noPicks(offsets.length);
  for (let at = seek(bytes, 0), tested = 0; at !== -1;) {
    const entry = placeOf(offsets, at);
    if (++tested > 100 + entry / 10) return undefined;
    const end = offsets[entry + 1] ?? bytes.length;
    const { text } = new Piece(bytes.subarray(offsets[entry], end));
    if (pattern.test(text.slice(0, text.length - finalEnding(text).length))) pick(hits, entry);
    at = seek(bytes, end);
  }
  return hits;
}

function findEntries(bytes: Bytes, offsets: Uint32Array, pattern: Searcher, query: Query): Picks {
  const seek = byteSearchFor(pattern);
  const few = seek && testFew(bytes, offsets, pattern, seek);
  if (few) return few;
  const mayCross = query.regex && CROSSES_LINES.test(query.search);
  return pattern.regexp && !mayCross ? scan(bytes, offsets, pattern.regexp) : testEach(bytes, offsets, pattern);
}

export interface SearchRequest {
  log: OpenLog;
  segment: Pick<Segment, 'start' | 'end' | 'offsets' | 'previous'>;
  query: Query;
}

/** Throws what is wrong with a query, and warns of what may be. */
export async function checkQuery(query: Query, { warn }: Context): Promise<void> {
  await patternOf(query, warn);
  compileConditions(query.fields);
}

async function search(bytes: Bytes, { log, segment, query }: SearchRequest): Promise<Picks> {
  const { offsets } = segment;
  const pattern = await patternOf(query);
  let found = pattern ? findEntries(bytes, offsets, pattern, query) : noPicks(offsets.length);
  if (!pattern || query.invert) found = found.map((bits) => ~bits);
  const hasFields = query.fields.trim() !== '';
  if ((!hasFields && query.shape === undefined) || !found.some(Boolean)) return found;

  const [hits, passes] = [noPicks(offsets.length), compileConditions(query.fields)];
  await visitEntries(bytes, log, { ...silentContext, previous: segment.previous.atStart }, ({ entry, time, index }) => {
    if (!isPicked(found, index) || (hasFields && !passes(recordOf(entry, time)))) return;
    if (query.shape === undefined || shapeOf(entry) === query.shape) pick(hits, index);
  });
  return hits;
}

/** The entries of a segment that pass a query. */
export function searchSegment(request: SearchRequest): Promise<Picks> {
  return withSpan(request.log.blob, request.segment, (bytes) => search(bytes, request));
}
