import { encodeUtf8, readBlob } from '~/engine/bytes';
import { escapeRegex } from '~/engine/patterns/escape';
import { decodeHex } from '~/formats/hex/hex';

/** How a query becomes bytes. */
export type Spelling = 'utf-8' | 'utf-16le' | 'utf-16be' | 'hex';

export interface Search {
  blob: Blob;
  query: string;
  matchesCase: boolean;
  spelling?: Spelling;
  /** In bytes. A hit starts here or later or, going backwards, before here. The search goes round at the ends. */
  from: number;
  isBackward: boolean;
}

/** In bytes. */
export interface Hit {
  start: number;
  end: number;
}

const WINDOW_BYTES = 2 << 20;

/** One unit for each byte, so that a match's index is its offset whether or not the bytes are valid UTF-8. */
const units = new TextDecoder('latin1');

function encode(text: string, spelling: Spelling): Uint8Array {
  if (spelling === 'utf-8') return encodeUtf8(text);
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) view.setUint16(at * 2, text.charCodeAt(at), spelling === 'utf-16le');
  return new Uint8Array(view.buffer);
}

function patternOf({ query, matchesCase, spelling = 'utf-8' }: Search): RegExp {
  // With no bytes to find, it must not match everywhere.
  if (spelling === 'hex') return new RegExp(escapeRegex(units.decode(decodeHex(query))) || '[]', 'g');
  const spell = (character: string) => escapeRegex(units.decode(encode(character, spelling)));
  const parts = Array.from(query, (character) => {
    const forms = new Set(matchesCase ? [character] : [character, character.toLowerCase(), character.toUpperCase()]);
    return `(?:${[...forms].map(spell).join('|')})`;
  });
  return new RegExp(parts.join(''), 'g');
}

/** The next place of a text or of some bytes in a blob of any size. */
export async function findText(search: Search, progress: (fraction: number) => void): Promise<Hit | undefined> {
  const { blob, query, from, isBackward } = search;
  const pattern = patternOf(search);
  const windows: [start: number, end: number][] = [];
  for (const [first, last] of [
    [from, blob.size],
    [0, from],
  ] as const) {
    for (let start = first; start < last; start += WINDOW_BYTES) {
      windows.push([start, Math.min(last, start + WINDOW_BYTES)]);
    }
  }
  if (isBackward) windows.reverse();

  for (const [index, [start, end]] of windows.entries()) {
    // No character's other case takes more than nine bytes.
    const text = units.decode(await readBlob(blob.slice(start, end + 9 * query.length)));
    let hit: Hit | undefined;
    pattern.lastIndex = 0;
    for (let found = pattern.exec(text); found && start + found.index < end; found = pattern.exec(text)) {
      hit = { start: start + found.index, end: start + pattern.lastIndex };
      if (!isBackward) break;
      pattern.lastIndex = found.index + 1;
    }
    if (hit) return hit;
    progress((index + 1) / windows.length);
  }
  return undefined;
}
