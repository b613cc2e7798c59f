import { type Bytes, encodeUtf8 } from './bytes';
import { fromWindows1252 } from './charsets';
import { scanUtf8, wholeCharacters } from './utf8';

// Text that names no charset and is not all UTF-8. Its start says whether it is Windows-1252 throughout. Otherwise
// it is UTF-8, and each byte that breaks that is read as Windows-1252, which needs no look at the rest of the file.

/** How much of a text's start is judged. */
export const JUDGED_BYTES = 1 << 20;

/** With fewer in its start, a long file may be UTF-8 that has had no need of a wide character yet. */
const MANY_STRAYS = 100;

const HIGH_HALF = Array.from({ length: 128 }, (_, index) => encodeUtf8(fromWindows1252(0x80 + index)));

export function findNonAscii(bytes: Uint8Array): number {
  for (let index = 0; index < bytes.length; index++) if ((bytes[index] ?? 0) >= 0x80) return index;
  return -1;
}

/**
 * Whether bytes open with UTF-8 that Windows-1252 text does not form by chance, as "É®" does: a Latin-1 letter, a
 * sign or an emoji, or two wide characters in a row. More bytes never turn a yes into a no.
 */
export function opensAsUtf8(bytes: Uint8Array): boolean {
  const start = bytes.subarray(0, 8);
  const invalid = scanUtf8(start, 0);
  const valid = invalid === -1 ? start : start.subarray(0, invalid);
  const [lead = 0] = valid;
  return [0xc2, 0xc3, 0xe2, 0xf0].includes(lead) || (valid[lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4] ?? 0) >= 0x80;
}

/**
 * A legacy charset has more bytes that are not UTF-8 than characters that are. `bytes` start at `offset` in the text,
 * after nothing but ASCII, and reach past the judged part or to the text's end.
 */
export function isLegacy(bytes: Uint8Array, offset = 0): boolean {
  const isWhole = offset + bytes.length <= JUDGED_BYTES;
  const start = bytes.subarray(0, Math.max(0, JUDGED_BYTES - offset));
  const judged = isWhole ? start : start.subarray(0, wholeCharacters(start));
  const first = findNonAscii(judged);
  if (first === -1 || opensAsUtf8(bytes.subarray(first))) return false;

  let strays = 0;
  let wide = judged.reduce((count, byte) => count + Number(byte >= 0xc2), 0);
  for (let at = scanUtf8(judged, 0); at !== -1; at = scanUtf8(judged, at + 1)) {
    strays++;
    if ((judged[at] ?? 0) >= 0xc2) wide--;
  }
  return strays > wide && (isWhole || strays >= MANY_STRAYS);
}

export function mendStrayBytes(bytes: Bytes): Bytes {
  let strays = 0;
  for (let at = scanUtf8(bytes, 0); at !== -1; at = scanUtf8(bytes, at + 1)) strays++;

  const mended = new Uint8Array(bytes.length + strays * 2);
  let filled = 0;
  const add = (part: Uint8Array = new Uint8Array()) => {
    mended.set(part, filled);
    filled += part.length;
  };
  let start = 0;
  for (let at = scanUtf8(bytes, 0); at !== -1; at = scanUtf8(bytes, (start = at + 1))) {
    add(bytes.subarray(start, at));
    add(HIGH_HALF[(bytes[at] ?? 0) - 0x80]);
  }
  add(bytes.subarray(start));
  return mended.subarray(0, filled);
}

const see = (line?: number) => (line === undefined ? '' : ` (see line ${line})`);

export function strayWarning(line?: number): string {
  return `The input is UTF-8 but for stray bytes${see(line)}, which were read as Windows-1252.`;
}

export function legacyWarning(line?: number): string {
  return (
    `The input is not UTF-8${see(line)}, so it was read as Windows-1252. ` +
    'If letters look wrong, convert the file to UTF-8 first.'
  );
}
