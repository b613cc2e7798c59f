import type { Bytes } from '~/engine/bytes';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COMMA,
  endOfString,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  stringAt,
  viewOf,
} from './tokens';

/** A key with its value, as a run of pieces. */
interface Member {
  first: number;
  last: number;
}

function compareCodePoints(one: string, other: string): number {
  for (let index = 0; ; index++) {
    const [left = -1, right = -1] = [one.codePointAt(index), other.codePointAt(index)];
    if (left !== right || left === -1) return left - right;
  }
}

/** UTF-8 sorts by code point as it stands, so only keys with escapes are decoded. */
function compareKeys(bytes: Bytes, one: number, other: number): number {
  for (let index = 1; ; index++) {
    const left = bytes[one + index] ?? QUOTE;
    const right = bytes[other + index] ?? QUOTE;
    if (left === BACKSLASH || right === BACKSLASH)
      return compareCodePoints(stringAt(bytes, one), stringAt(bytes, other));
    if (left === QUOTE || right === QUOTE) return Number(right === QUOTE) - Number(left === QUOTE);
    if (left !== right) return left - right;
  }
}

/**
 * Sorts each object's members by key, stably, in valid minified JSON that has `keyCount` keys.
 * The text is cut before and after each member, and sorting only relinks the pieces,
 * so each byte moves once however deep it lies.
 */
export function sortKeys(bytes: Bytes, keyCount: number): Bytes {
  const view = viewOf(bytes);
  const pieceCount = keyCount * 2 + 1;
  const starts = new Int32Array(pieceCount + 1).fill(bytes.length, 1);
  const following = new Int32Array(pieceCount).map((_, piece) => piece + 1);
  let piece = 0;

  function relink(members: Member[]): void {
    const sorted = members.toSorted((one, other) =>
      compareKeys(bytes, starts[one.first] ?? 0, starts[other.first] ?? 0),
    );
    members.forEach((place, index) => {
      const member = sorted[index] ?? place;
      following[place.first - 1] = member.first;
      following[member.last] = place.last + 1;
    });
  }

  /** The members so far of each open object, and nothing for an array. */
  const open: (Member[] | undefined)[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const byte = bytes[offset];
    offset = byte === QUOTE ? endOfString(bytes, view, offset) : offset + 1;
    if (byte === OPEN_ARRAY) open.push(undefined);
    else if (byte === CLOSE_ARRAY) open.pop();
    else if (byte === OPEN_OBJECT) open.push([]);
    else if (byte !== COMMA && byte !== CLOSE_OBJECT) continue;

    const members = byte === CLOSE_ARRAY ? undefined : open.at(-1);
    if (!members) continue;
    const ended = members.at(-1);
    if (ended) {
      ended.last = piece;
      starts[++piece] = offset - 1;
    }
    if (byte === CLOSE_OBJECT) {
      open.pop();
      relink(members);
    } else if (bytes[offset] === QUOTE) {
      starts[++piece] = offset;
      members.push({ first: piece, last: piece });
    }
  }

  const output = new Uint8Array(bytes.length);
  for (let next = 0, length = 0; next < pieceCount; next = following[next] ?? pieceCount) {
    const end = starts[next + 1] ?? 0;
    for (let offset = starts[next] ?? 0; offset < end; offset++) output[length++] = bytes[offset] ?? 0;
  }
  return output;
}
