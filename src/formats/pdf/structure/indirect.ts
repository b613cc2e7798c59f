import type { Bytes } from '~/engine/bytes';
import { decodeStream } from './filters';
import { damaged, type Direct, numberAt, type PdfObject, resolve, Stream } from './objects';
import { findWord, isSpace, Parser, startsAt, type Surroundings } from './parser';

function endsStream(bytes: Bytes, position: number): boolean {
  while (isSpace(bytes[position])) position++;
  return startsAt(bytes, 'endstream', position);
}

/** The value after an object's header, with its stream if it has one (ISO 32000-2, section 7.3.8). */
export function readBody(bytes: Bytes, start: number, surroundings: Surroundings): { value: Direct; end: number } {
  const parser = new Parser(bytes, start, surroundings);
  const value = parser.take('endobj') ? null : resolve(parser.object());
  if (!(value instanceof Map && parser.take('stream'))) return { value, end: parser.position };

  let first = parser.position;
  let afterBlanks = first;
  while (bytes[afterBlanks] === 32) afterBlanks++;
  if (bytes[afterBlanks] === 13 || bytes[afterBlanks] === 10) first = afterBlanks;
  if (bytes[first] === 13) first++;
  if (bytes[first] === 10) first++;

  let end = first + (numberAt(value, 'Length') ?? -1);
  if (!Number.isInteger(end) || end < first || !endsStream(bytes, end)) {
    end = findWord(bytes, 'endstream', first);
    const nextObject = findWord(bytes.subarray(0, Math.max(end, 0)), 'endobj', first);
    if (end < 0 || nextObject >= 0) throw damaged(`the stream at byte ${first} does not end`);
    if (end > first && bytes[end - 1] === 10) end--;
    if (end > first && bytes[end - 1] === 13) end--;
    surroundings.onRepair('a stream’s wrong length was corrected');
  }
  return { value: new Stream(value, bytes.subarray(first, end)), end };
}

/** The objects in an object stream, by number, each to be parsed when it is needed (section 7.5.7). */
export function readObjectStream(stream: Direct, surroundings: Surroundings): Map<number, () => PdfObject> {
  const data = stream instanceof Stream ? decodeStream(stream) : undefined;
  if (!data) throw damaged('a compressed group of its objects cannot be read');

  const index = new Parser(data, 0, surroundings);
  const first = numberAt(stream, 'First') ?? 0;
  const members = new Map<number, () => PdfObject>();
  for (let left = numberAt(stream, 'N') ?? 0; left > 0; left--) {
    const [number, offset] = [index.integer(), index.integer()];
    if (number === undefined || offset === undefined) throw damaged('a group of its objects has a broken index');
    members.set(number, () => new Parser(data, first + offset, surroundings).object());
  }
  return members;
}
