import type { Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { readNumber } from '~/formats/image/container';
import { decodeStream } from './filters';
import { readBody } from './indirect';
import { at, damaged, type Dict, listOf, numberAt, Ref, Stream, toChars } from './objects';
import { findLastWord, findWord, isRegular, isSpace, Parser, type Surroundings } from './parser';

/** Where an object is: at an offset of the file, or in an object stream. Null is a free number. */
type Place = { offset: number } | { group: number } | null;

export interface CrossReferences {
  places: Map<number, Place>;
  trailer: Dict;
  /** After a scan: the object streams, whose members are known only once they can be decrypted. */
  groups?: { number: number; offset: number }[];
}

const TAIL_BYTES = 1 << 20;
const broken = () => damaged('its table of objects cannot be read');

/** ISO 32000-2, section 7.5.4. */
function readTable(parser: Parser, places: Map<number, Place>): Dict {
  while (!parser.take('trailer')) {
    const [first, count] = [parser.integer(), parser.integer()];
    if (first === undefined || count === undefined) throw broken();
    for (let number = first; number < first + count; number++) {
      const [offset, generation] = [parser.integer(), parser.integer()];
      const isUsed = parser.take('n');
      if (offset === undefined || generation === undefined || !(isUsed || parser.take('f'))) throw broken();
      places.set(number, isUsed && offset > 0 ? { offset } : null);
    }
  }
  const trailer = parser.object();
  if (!(trailer instanceof Map)) throw broken();
  return trailer;
}

/** Section 7.5.8. */
function readStream(bytes: Bytes, offset: number, surroundings: Surroundings, places: Map<number, Place>): Dict {
  const parser = new Parser(bytes, offset, surroundings);
  const stream = parser.header() && readBody(bytes, parser.position, surroundings).value;
  const data = stream instanceof Stream && decodeStream(stream);
  if (!data) throw broken();

  const numbers = (key: string) => listOf(at(stream, key)).map((item) => (typeof item === 'number' ? item : NaN));
  const [typeBytes = 0, placeBytes = 0, restBytes = 0] = numbers('W');
  if (![typeBytes, placeBytes - 1, restBytes].every((width) => Number.isInteger(width) && width >= 0)) throw broken();
  const ranges = stream.dict.has('Index') ? numbers('Index') : [0, numberAt(stream, 'Size') ?? 0];
  const rowBytes = typeBytes + placeBytes + restBytes;

  for (let range = 0, row = 0; range < ranges.length; range += 2) {
    const [first = 0, count = 0] = ranges.slice(range, range + 2);
    for (let index = 0; index < count; index++, row += rowBytes) {
      if (row + rowBytes > data.length) throw broken();
      const type = typeBytes === 0 ? 1 : readNumber(data, row, typeBytes);
      const value = readNumber(data, row + typeBytes, placeBytes);
      places.set(first + index, type === 1 && value > 0 ? { offset: value } : type === 2 ? { group: value } : null);
    }
  }
  return stream.dict;
}

/** Follows the file's own tables from the newest back, and holds every offset to its object's header. */
function follow(bytes: Bytes, start: number, surroundings: Surroundings): CrossReferences {
  const places = new Map<number, Place>();
  const trailers = new Map<number, Dict>();
  let offset = new Parser(bytes, start, surroundings).integer();
  while (offset && !trailers.has(offset)) {
    const parser = new Parser(bytes, offset, surroundings);
    const section = new Map<number, Place>();
    const trailer = parser.take('xref') ? readTable(parser, section) : readStream(bytes, offset, surroundings, section);
    const hidden = new Map<number, Place>();
    const hybrid = numberAt(trailer, 'XRefStm');
    if (hybrid) readStream(bytes, hybrid, surroundings, hidden);
    for (const [number, place] of hidden) if (!section.get(number)) section.set(number, place);
    for (const [number, place] of section) if (!places.has(number)) places.set(number, place);
    trailers.set(offset, trailer);
    offset = numberAt(trailer, 'Prev');
  }

  const [trailer] = trailers.values();
  if (!trailer?.has('Root')) throw broken();
  for (const [number, place] of places) {
    if (place && 'offset' in place && new Parser(bytes, place.offset, surroundings).header()?.number !== number)
      throw broken();
  }
  return { places, trailer };
}

/** Where "12 0 obj" starts, given its last word. */
function headerStart(bytes: Bytes, keyword: number): number {
  let start = keyword;
  for (let word = 0; word < 2; word++) {
    while (isSpace(bytes[start - 1])) start--;
    while ((bytes[start - 1] ?? 0) >= 0x30 && (bytes[start - 1] ?? 0) <= 0x39) start--;
  }
  return start;
}

/** Finds the objects by reading through the file. Of two with one number, the later stands. */
function scan(bytes: Bytes, surroundings: Surroundings): CrossReferences {
  const places = new Map<number, Place>();
  const groups: CrossReferences['groups'] = [];
  const trailer: Dict = new Map();
  // No reference can be followed yet.
  const blind: Surroundings = { refTo: () => new Ref(), onRepair: () => undefined };

  function takeTrailer(start: number) {
    const found = attempt(() => new Parser(bytes, start, surroundings).object());
    if (found instanceof Map) for (const [key, value] of found) trailer.set(key, value);
  }

  for (let from = 0; from < bytes.length;) {
    const keyword = findWord(bytes, 'obj', from);
    const between = findWord(bytes.subarray(0, keyword < 0 ? undefined : keyword), 'trailer', from);
    if (between >= 0) takeTrailer(between + 'trailer'.length);
    if (keyword < 0) break;
    from = keyword + 'obj'.length;
    const offset = headerStart(bytes, keyword);
    const header = new Parser(bytes, offset, blind).header();
    if (!header || /[a-z]/i.test(toChars(bytes, from, isRegular(bytes[from]) ? from + 1 : from))) continue;

    places.set(header.number, { offset });
    const body = attempt(() => readBody(bytes, from, blind));
    if (at(body?.value, 'Type') === 'XRef') takeTrailer(from);
    if (at(body?.value, 'Type') === 'ObjStm') groups.push({ number: header.number, offset });
    from = body?.end ?? from;
  }
  return { places, trailer, groups };
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

export function readCrossReferences(bytes: Bytes, surroundings: Surroundings): CrossReferences {
  // A file that is cut inside an update still has the table of the version before, which must not pass for the whole.
  const lastObject = findLastWord(bytes, 'endobj');
  const tail = toChars(bytes, Math.max(lastObject, 0), Math.min(bytes.length, lastObject + TAIL_BYTES));
  const isClosed = /startxref|trailer/.test(tail) || findWord(bytes, 'startxref', lastObject) >= 0;
  if (lastObject < 0 || !isClosed || /\d\s+\d+\s+obj\b/.test(tail.replace(/\d{11,}/g, '0'))) {
    throw new OperationError('This PDF is cut short, so pages or changes may be missing. Download or save it again.');
  }

  const pointer = findLastWord(bytes, 'startxref');
  const listed = pointer > lastObject && attempt(() => follow(bytes, pointer + 'startxref'.length, surroundings));
  if (listed) return listed;
  surroundings.onRepair('its table of objects was rebuilt');
  return scan(bytes, surroundings);
}
