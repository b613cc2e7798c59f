import { codePageName, decodeCodePage } from './code-pages';
import { OperationError } from './errors';
import { checkSize, limits } from './limits';
import { positionAt } from './position';
import { findInvalidUtf8 } from './utf8';
import { quote } from './wording';

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder reads them as Latin-1 control characters. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** What Node's decoders give for the extended parts of two charsets, where a browser's give the right letters. */
const MISREAD = new Map([
  ['euc-kr', /[\x80-\x9f]/],
  ['big5', /\p{Private_Use}/u],
]);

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

export function notValid(charset: string): string {
  return `The input is not valid ${charset.toUpperCase()}. It may be damaged, or in another charset.`;
}

/** Decodes the pieces of a text in turn, and refuses bytes that the charset does not allow. */
export function createDecoder(charset: string): (bytes: Uint8Array, more: boolean) => string {
  if (codePageName(charset)) return (bytes) => decodeCodePage(bytes, charset) ?? '';
  const decoder = strictDecoder(charset);
  return (bytes, more) => {
    let text: string;
    try {
      text = decoder.decode(bytes, { stream: more });
    } catch {
      const position = decoder.encoding === 'utf-8' && !more ? positionAt(bytes, findInvalidUtf8(bytes)) : {};
      throw new OperationError(notValid(decoder.encoding), position);
    }
    if (MISREAD.get(decoder.encoding)?.test(text)) {
      throw new OperationError(
        `Node cannot read the extended letters of this ${charset.toUpperCase()}. Use the web app.`,
      );
    }
    if (decoder.encoding !== 'windows-1252') return text;
    return text.replace(/[\x80-\x9f]/g, (control) => fromWindows1252(control.charCodeAt(0)));
  };
}

/** Decodes bytes in a named charset, and refuses those that the charset does not allow. */
export function decodeCharset(bytes: Uint8Array, charset: string): string {
  checkSize(bytes.length, limits.textBytes, 'The text');
  return createDecoder(charset)(bytes, false);
}

export function fromWindows1252(byte: number): string {
  return WINDOWS_1252_HIGH[byte - 0x80] ?? String.fromCharCode(byte);
}
