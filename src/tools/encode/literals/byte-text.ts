import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { findInvalidUtf8 } from '~/engine/utf8';

// A literal mixes characters and bytes. As in Python's `surrogateescape`, a byte above 127 is held in a string as a lone
// surrogate from U+DC80 to U+DCFF.

const HELD = 0xdc00;
const HELD_BYTES = /([\udc80-\udcff]+)/u;
const PIECE = 8192;

/** What Python does not print: controls, formats, unassigned code points, and every separator but the space. */
export const UNPRINTED = String.raw`(?! )[\p{C}\p{Z}]`;

export const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export const byteAsText = (byte: number) => String.fromCharCode(byte < 0x80 ? byte : HELD + byte);

export const isUtf8 = (bytes: Bytes) => findInvalidUtf8(bytes) === -1;

/** Characters if all of it is UTF-8, and else, or with `asBytes`, one unit for each byte. */
export function toByteText(bytes: Bytes, asBytes = false): string {
  if (!asBytes && isUtf8(bytes)) return decodeUtf8(bytes);
  let text = '';
  for (let at = 0; at < bytes.length; at += PIECE) {
    text += String.fromCharCode(
      ...Uint16Array.from(bytes.subarray(at, at + PIECE), (byte) => (byte < 0x80 ? byte : HELD + byte)),
    );
  }
  return text;
}

export function fromByteText(text: string): Bytes {
  if (text.isWellFormed()) return encodeUtf8(text);
  const out = new Uint8Array(text.length * 3);
  const encoder = new TextEncoder();
  let filled = 0;
  for (const [index, part] of text.split(HELD_BYTES).entries()) {
    if (index % 2 === 0) filled += encoder.encodeInto(part, out.subarray(filled)).written;
    else for (let at = 0; at < part.length; at++) out[filled++] = part.charCodeAt(at) - HELD;
  }
  return out.slice(0, filled);
}

/** As C and bash write it. Three octal digits end by themselves, where C's `\x` would take a digit that follows. */
export function escapeAsInC(character: string): string {
  const letter = Object.keys(CONTROLS).find((name) => CONTROLS[name] === character);
  if (letter) return `\\${letter}`;
  if (/["'\\?]/.test(character)) return `\\${character}`;
  const code = character.charCodeAt(0);
  const bytes = code < 0x80 || !character.isWellFormed() ? [code & 0xff] : encodeUtf8(character);
  return Array.from(bytes, (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}
