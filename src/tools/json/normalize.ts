import { type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { plural } from '~/engine/wording';
import { type Lapse, walkJson } from '~/formats/json/grammar';
import { SCANNER_NESTING } from '~/formats/json/scanner';
import { CR, LF } from '~/formats/json/tokens';

interface Edit {
  start: number;
  end: number;
  insert?: Bytes;
}

const OPENING = encodeUtf8('[');
const SEPARATOR = encodeUtf8(',');
const CLOSING = encodeUtf8(']');

const isBlank = (byte?: number) => byte === 0x20 || byte === 0x09;

/** A comment that ends its line goes with the blanks before it. One that is alone on its line takes the line too. */
function removeComment(bytes: Bytes, comment: Lapse): Edit {
  let { start, end } = comment;
  while (isBlank(bytes[end])) end++;
  if (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) return { start, end };

  while (isBlank(bytes[start - 1])) start--;
  if (start > 0 && bytes[start - 1] !== LF && bytes[start - 1] !== CR) return { start, end };
  if (bytes[end] === CR) end++;
  return { start, end: bytes[end] === LF ? end + 1 : end };
}

/** Makes strict JSON of JSON with comments, trailing commas or one value a line. All else stays as it is written. */
export function normalizeJson(bytes: Bytes, warn: (message: string) => void): Bytes {
  const edits: Edit[] = [];
  const counts = { comment: 0, 'trailing-comma': 0, 'next-line': 0 };
  const [first, last] = walkJson(bytes, SCANNER_NESTING, (lapse) => {
    counts[lapse.kind]++;
    if (lapse.kind === 'next-line') edits.push({ start: lapse.start, end: lapse.start, insert: SEPARATOR });
    else edits.push(lapse.kind === 'comment' ? removeComment(bytes, lapse) : lapse);
  });
  if (counts['next-line'] > 0) {
    edits.push({ start: first, end: first, insert: OPENING }, { start: last, end: last, insert: CLOSING });
  }
  if (counts.comment > 0) warn(`Removed ${plural(counts.comment, 'comment')}.`);

  const parts: Bytes[] = [];
  let kept = 0;
  for (const { start, end, insert } of edits.sort((one, other) => one.start - other.start || one.end - other.end)) {
    parts.push(bytes.subarray(kept, start));
    if (insert) parts.push(insert);
    kept = Math.max(kept, end);
  }
  return concatBytes([...parts, bytes.subarray(kept)]);
}
