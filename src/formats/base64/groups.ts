import { host } from '#host';
import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';

type Alphabet = 'base64' | 'base64url';

// These methods are not yet in every runtime.
interface NativeEncoder extends ArrayLike<number> {
  toBase64?(options: { alphabet: Alphabet; omitPadding: boolean }): string;
}
interface NativeDecoder extends Pick<Uint8ArrayConstructor, 'of'> {
  fromBase64?(text: string, options: { alphabet: Alphabet }): Bytes;
}

const LETTERS_AND_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const STANDARD = encodeUtf8(`${LETTERS_AND_DIGITS}+/`);
const URL_SAFE = encodeUtf8(`${LETTERS_AND_DIGITS}-_`);
const EQUALS = 0x3d;

const VALUES = new Int8Array(128).fill(-1);
for (const digits of [STANDARD, URL_SAFE]) digits.forEach((digit, value) => (VALUES[digit] = value));

/** The six bits that a character stands for in either alphabet, or -1. */
export function digitValue(code: number): number {
  return VALUES[code] ?? -1;
}

export function encodeByTable(bytes: Uint8Array, urlSafe: boolean): string {
  const digits = urlSafe ? URL_SAFE : STANDARD;
  const text = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let from = 0, to = 0; from < bytes.length; from += 3) {
    const group = ((bytes[from] ?? 0) << 16) | ((bytes[from + 1] ?? 0) << 8) | (bytes[from + 2] ?? 0);
    for (let shift = 18; shift >= 0; shift -= 6) text[to++] = digits[(group >> shift) & 63] ?? 0;
  }
  const unpadded = Math.ceil((bytes.length * 4) / 3);
  return decodeUtf8(urlSafe ? text.subarray(0, unpadded) : text.fill(EQUALS, unpadded));
}

export function decodeByTable(text: string): Bytes | undefined {
  const bytes = new Uint8Array((text.length / 4) * 3);
  for (let from = 0, to = 0; from < text.length;) {
    let group = 0;
    for (let shift = 18; shift >= 0; shift -= 6) group |= digitValue(text.charCodeAt(from++)) << shift;
    if (group < 0) return undefined;
    for (let shift = 16; shift >= 0; shift -= 8) bytes[to++] = group >> shift;
  }
  return bytes;
}

/** RFC 4648. The URL-safe form has no padding. */
export function encodeBase64(bytes: Uint8Array, { urlSafe = false }: { urlSafe?: boolean } = {}): string {
  const native: NativeEncoder = bytes;
  return (
    native.toBase64?.({ alphabet: urlSafe ? 'base64url' : 'base64', omitPadding: urlSafe }) ??
    host.base64?.encode(bytes, urlSafe) ??
    encodeByTable(bytes, urlSafe)
  );
}

function decodeQuickly(text: string, urlSafe: boolean): Bytes | undefined {
  const native: NativeDecoder = Uint8Array;
  if (native.fromBase64) {
    try {
      return native.fromBase64(text, { alphabet: urlSafe ? 'base64url' : 'base64' });
    } catch {
      return undefined;
    }
  }
  if (!host.base64) return decodeByTable(text);
  // Node reads only the low byte of a wide character. On a narrow string this test costs nothing.
  return /[^\0-\xff]/.test(text) ? undefined : host.base64.decode(text);
}

/**
 * Decodes whole groups of four digits, or gives nothing if the text holds anything else. Native decoders skip
 * what they do not know, so the result's length shows a stray character without a second pass over the text.
 */
export function decodeGroups(text: string, urlSafe: boolean): Bytes | undefined {
  const bytes = decodeQuickly(text, urlSafe);
  return bytes?.length === (text.length / 4) * 3 ? bytes : undefined;
}
