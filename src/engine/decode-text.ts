import { type Bytes, type ByteStream, decodeUtf8, encodeUtf8, peek } from './bytes';
import { createDecoder, decodeCharset } from './charsets';
import { checkSize, limits } from './limits';
import { positionAt } from './position';
import { isLegacy, legacyWarning, mendStrayBytes, strayWarning } from './stray-bytes';
import { findInvalidUtf8 } from './utf8';

export interface Decoded<Text> {
  text: Text;
  /** The WHATWG name of the charset that was used. */
  charset: string;
  /** Set when the charset was guessed. */
  warning?: string;
}

const BYTE_ORDER_MARKS = [
  { charset: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { charset: 'utf-32le', mark: [0xff, 0xfe, 0, 0] },
  { charset: 'utf-32be', mark: [0, 0, 0xfe, 0xff] },
  { charset: 'utf-16le', mark: [0xff, 0xfe] },
  { charset: 'utf-16be', mark: [0xfe, 0xff] },
];

export function findByteOrderMark(bytes: Uint8Array): { charset: string; mark: number[] } | undefined {
  return BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
}

/** How much of a text shows its mark, or that it is UTF-16. */
export const MARK_BYTES = 256;

/** Whether the first line and the byte after it hold no zero. It rules out UTF-16 without waiting on a pipe for more. */
export function opensWithoutZero(head: Uint8Array): boolean {
  const length = head.indexOf(0x0a) + 2;
  return length > 1 && length <= head.length && !head.subarray(0, length).includes(0);
}

/** UTF-16 with no mark shows itself by a zero in most high bytes and in no low byte. */
export function guessUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4 || (bytes.length < MARK_BYTES && bytes.length % 2 !== 0)) return undefined;
  const head = bytes.subarray(0, MARK_BYTES);
  if (opensWithoutZero(head)) return undefined;
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const most = head.length * 0.4;
  if (zerosAt(1) > most && zerosAt(0) === 0) return 'utf-16le';
  return zerosAt(0) > most && zerosAt(1) === 0 ? 'utf-16be' : undefined;
}

/** What a text's start settles: its charset by a mark, a declaration or the look of UTF-16. Else it names none. */
export function readMark(head: Bytes, declared?: string): { charset?: string; skip: number; warning?: string } {
  const marked = findByteOrderMark(head);
  const named = marked?.charset ?? declared;
  if (named) return { charset: named, skip: marked?.mark.length ?? 0 };

  const charset = guessUtf16(head);
  const warning =
    charset && `The input has no byte-order mark but looks like ${charset.toUpperCase()}, so it was read as that.`;
  return { charset, skip: 0, warning };
}

/** Chooses the charset, and drops a byte-order mark. Where it answers `isUtf8`, the bytes have been checked. */
function identify(bytes: Bytes, declared?: string): Decoded<Bytes> & { isUtf8?: boolean } {
  const { charset, skip, warning } = readMark(bytes, declared);
  const text = bytes.subarray(skip);
  if (charset) return { text, charset, warning, isUtf8: charset === 'utf-8' && findInvalidUtf8(text) === -1 };

  const invalid = findInvalidUtf8(bytes);
  if (invalid === -1) return { text, charset: 'utf-8', isUtf8: true };
  const { line } = positionAt(bytes, invalid);
  if (isLegacy(bytes)) return { text, charset: 'windows-1252', warning: legacyWarning(line) };
  return { text: mendStrayBytes(bytes), charset: 'utf-8', warning: strayWarning(line), isUtf8: true };
}

/**
 * Turns a user's file into text: by its byte-order mark, else by the declared charset, else as UTF-8,
 * else as Windows-1252 with a warning.
 */
export function decodeText(bytes: Bytes, declared?: string): Decoded<string> {
  const { text, charset, warning, isUtf8 } = identify(bytes, declared);
  checkSize(text.length, limits.textBytes, 'The text');
  return { text: isUtf8 ? decodeUtf8(text) : decodeCharset(text, charset), charset, warning };
}

/** As `decodeText`, but gives UTF-8 bytes, and builds no string when the file is UTF-8 already. */
export function decodeToUtf8(bytes: Bytes, declared?: string): Decoded<Bytes> {
  const { text, charset, warning, isUtf8 } = identify(bytes, declared);
  return { text: isUtf8 ? text : encodeUtf8(decodeCharset(text, charset)), charset, warning };
}

/** Text in an ASCII format, as a stream: a byte-order mark is dropped and UTF-16 becomes UTF-8. */
export async function* decodeAsciiStream(source: ByteStream): ByteStream {
  const [head, stream] = await peek(source, MARK_BYTES);
  const { charset = 'utf-8', skip } = readMark(head);
  const decode = charset === 'utf-8' ? undefined : createDecoder(charset);

  let toSkip = skip;
  for await (const chunk of stream) {
    yield decode ? encodeUtf8(decode(chunk.subarray(toSkip), true)) : chunk.subarray(toSkip);
    toSkip = Math.max(0, toSkip - chunk.length);
  }
  decode?.(new Uint8Array(), false);
}
