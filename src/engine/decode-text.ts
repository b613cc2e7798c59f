import { type Bytes, type ByteStream, concatBytes, decodeUtf8, encodeUtf8, peek } from './bytes';
import { codePageName, decodeCodePage } from './code-pages';
import { OperationError } from './errors';
import { checkSize, limits } from './limits';
import { positionAt } from './position';
import { findInvalidUtf8 } from './utf8';
import { plural, quote } from './wording';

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

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder reads them as Latin-1 control characters. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What Node's decoders give for the extended parts of two charsets, where a browser's give the right letters. */
const MISREAD = new Map([
  ['euc-kr', /[\x80-\x9f]/],
  ['big5', /\p{Private_Use}/u],
]);

const MOST_STRAY_BYTES = 1000;

export function findByteOrderMark(bytes: Uint8Array): { charset: string; mark: number[] } | undefined {
  return BYTE_ORDER_MARKS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
}

/** UTF-16 with no mark shows itself by a zero in most high bytes and in no low byte. */
export function guessUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4 || bytes.length % 2 !== 0) return undefined;
  const head = bytes.subarray(0, 256);
  const zerosAt = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const most = head.length * 0.4;
  if (zerosAt(1) > most && zerosAt(0) === 0) return 'utf-16le';
  return zerosAt(0) > most && zerosAt(1) === 0 ? 'utf-16be' : undefined;
}

/** The name of the charset that a label stands for in the WHATWG standard, or that of a DOS code page. */
export function charsetName(label: string): string | undefined {
  try {
    return codePageName(label) ?? new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

function strictDecoder(charset: string) {
  try {
    const options = { fatal: true, ignoreBOM: true };
    const decoder = new TextDecoder(charset, options);
    // The standard reads GBK as GB18030, and Node does not.
    return decoder.encoding === 'gbk' ? new TextDecoder('gb18030', options) : decoder;
  } catch {
    throw new OperationError(`The charset ${quote(charset)} is not supported. Save the file as UTF-8.`);
  }
}

function notValid(charset: string): string {
  return `The input is not valid ${charset.toUpperCase()}. It may be damaged, or in another charset.`;
}

/** Decodes bytes in a named charset, and refuses those that the charset does not allow. */
export function decodeCharset(bytes: Uint8Array, charset: string): string {
  checkSize(bytes.length, limits.textBytes, 'The text');
  const fromTable = decodeCodePage(bytes, charset);
  if (fromTable !== undefined) return fromTable;

  const decoder = strictDecoder(charset);
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    const position = decoder.encoding === 'utf-8' ? positionAt(bytes, findInvalidUtf8(bytes)) : {};
    throw new OperationError(notValid(decoder.encoding), position);
  }
  if (MISREAD.get(decoder.encoding)?.test(text)) {
    throw new OperationError(
      `Node cannot read the extended letters of this ${charset.toUpperCase()}. Use the web app.`,
    );
  }
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH.charAt(control.charCodeAt(0) - 0x80));
}

/**
 * Mends UTF-8 that a few Windows-1252 bytes have strayed into, where reading all of it as Windows-1252 would garble
 * the rest. A file that is wholly in a legacy charset has more bytes that are not UTF-8 than characters that are.
 */
function mendStrayBytes(bytes: Bytes): { text: Bytes; strays: number } | undefined {
  const parts: Bytes[] = [];
  let rest = bytes;
  let strays = 0;
  for (let invalid = findInvalidUtf8(rest); invalid !== -1; invalid = findInvalidUtf8(rest)) {
    if (++strays > MOST_STRAY_BYTES) return undefined;
    const stray = decodeCharset(rest.subarray(invalid, invalid + 1), 'windows-1252');
    parts.push(rest.subarray(0, invalid), encodeUtf8(stray));
    rest = rest.subarray(invalid + 1);
  }

  const text = concatBytes([...parts, rest]);
  const wideCharacters = text.reduce((count, byte) => count + Number(byte >= 0xc2), 0);
  return wideCharacters - strays >= strays ? { text, strays } : undefined;
}

/** Chooses the charset, and drops a byte-order mark. Where it answers `isUtf8`, the bytes have been checked. */
function identify(bytes: Bytes, declared?: string): Decoded<Bytes> & { isUtf8?: boolean } {
  const marked = findByteOrderMark(bytes);
  const text = bytes.subarray(marked?.mark.length ?? 0);
  const named = marked?.charset ?? declared;
  if (named) return { text, charset: named, isUtf8: named === 'utf-8' && findInvalidUtf8(text) === -1 };

  const utf16 = guessUtf16(bytes);
  if (utf16) {
    const warning = `The input has no byte-order mark but looks like ${utf16.toUpperCase()}, so it was read as that.`;
    return { text, charset: utf16, warning };
  }

  const invalid = findInvalidUtf8(bytes);
  if (invalid === -1) return { text, charset: 'utf-8', isUtf8: true };
  const { line } = positionAt(bytes, invalid);
  const mended = mendStrayBytes(bytes);
  if (mended) {
    const warning = `The input is UTF-8 but for ${plural(mended.strays, 'byte')} (see line ${line}), read as Windows-1252.`;
    return { text: mended.text, charset: 'utf-8', warning, isUtf8: true };
  }
  const warning =
    `The input is not UTF-8 (see line ${line}), so it was read as Windows-1252. ` +
    'If letters look wrong, convert the file to UTF-8 first.';
  return { text, charset: 'windows-1252', warning };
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
  const [head, stream] = await peek(source, 256);
  const marked = findByteOrderMark(head);
  const charset = marked?.charset ?? guessUtf16(head) ?? 'utf-8';
  const decoder = charset === 'utf-8' ? undefined : strictDecoder(charset);

  const transcode = (chunk: Bytes, more: boolean) => {
    try {
      return decoder ? encodeUtf8(decoder.decode(chunk, { stream: more })) : chunk;
    } catch {
      throw new OperationError(notValid(charset));
    }
  };

  let toSkip = marked?.mark.length ?? 0;
  for await (const chunk of stream) {
    yield transcode(chunk.subarray(toSkip), true);
    toSkip = Math.max(0, toSkip - chunk.length);
  }
  transcode(new Uint8Array(), false);
}
