import { type Bytes, concatBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { type Piece, rewriteChecked } from '~/engine/rewrite';
import { plural } from '~/engine/wording';
import { type Lapse, walkJson } from '~/formats/json/grammar';
import { contentOf } from '~/formats/json/pieces';
import { SCANNER_NESTING } from '~/formats/json/scanner';
import { CR, LF } from '~/formats/json/tokens';
import type { Warn } from './documents';

interface Mend extends Lapse {
  insert: '' | '[' | ',' | ']';
}

const INSERTS = { '[': encodeUtf8('['), ',': encodeUtf8(','), ']': encodeUtf8(']') };
/** Beyond this, the result is trusted: it is the input's own bytes, less the ranges that the grammar reported. */
const MOST_CHECKED_BYTES = 1_000_000;

const isWrapping = ({ kind }: Mend) => kind === 'next-line';
const isBlank = (byte?: number) => byte === 0x20 || byte === 0x09;

/** A comment that ends its line goes with the blanks before it. One that is alone on its line takes the line too. */
function removeComment(bytes: Bytes, comment: Lapse): Pick<Lapse, 'start' | 'end'> {
  let { start, end } = comment;
  while (isBlank(bytes[end])) end++;
  if (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) return { start, end };

  while (isBlank(bytes[start - 1])) start--;
  if (start > 0 && bytes[start - 1] !== LF && bytes[start - 1] !== CR) return { start, end };
  if (bytes[end] === CR) end++;
  return { start, end: bytes[end] === LF ? end + 1 : end };
}

/** The edits that make strict JSON of JSON with comments, trailing commas or one value a line, in the text's order. */
export function findMends(bytes: Bytes): Mend[] {
  const mends: Mend[] = [];
  const [first, last] = walkJson(bytes, SCANNER_NESTING, (lapse) => {
    if (lapse.kind === 'next-line') mends.push({ ...lapse, end: lapse.start, insert: ',' });
    else mends.push({ ...lapse, ...(lapse.kind === 'comment' && removeComment(bytes, lapse)), insert: '' });
  });
  if (mends.some(isWrapping)) {
    mends.push({ kind: 'next-line', start: first, end: first, insert: '[' });
    mends.push({ kind: 'next-line', start: last, end: last, insert: ']' });
  }
  return mends.sort((one, other) => one.start - other.start || one.end - other.end);
}

/** What a text holds, as it must stand once it is mended. */
export function* withoutLapses(text: string, mends: readonly Mend[]): Generator<Piece> {
  const isWrapped = mends.some(isWrapping);
  if (isWrapped) yield { text: '[', offset: 0 };
  yield* contentOf(text);
  if (isWrapped) yield { text: ']', offset: text.length };
}

function mend(bytes: Bytes, mends: readonly Mend[], warn: Warn): Bytes {
  const comments = mends.filter(({ kind }) => kind === 'comment').length;
  if (comments > 0) warn(`Removed ${plural(comments, 'comment')}.`);

  const parts: Bytes[] = [];
  let kept = 0;
  for (const { start, end, insert } of mends) {
    parts.push(bytes.subarray(kept, start));
    if (insert) parts.push(INSERTS[insert]);
    kept = Math.max(kept, end);
  }
  return concatBytes([...parts, bytes.subarray(kept)]);
}

/** Makes strict JSON, in which all else stays as it is written. */
export async function normalizeJson(bytes: Bytes, warn: Warn): Promise<Bytes> {
  const mends = findMends(bytes);
  const output = mend(bytes, mends, warn);
  if (mends.length === 0 || bytes.length > MOST_CHECKED_BYTES) return output;
  const source = decodeUtf8(bytes);
  const read = (text: string) => (text === source ? withoutLapses(text, mends) : contentOf(text));
  await rewriteChecked(source, 'Making it strict', [{ write: () => decodeUtf8(output), read }]);
  return output;
}
