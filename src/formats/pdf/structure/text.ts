import type { Bytes } from '~/engine/bytes';
import { fromChars, toChars } from './objects';

/** Where PDFDocEncoding differs from Latin-1: the bytes from 0x80 to 0xA0 (ISO 32000-2, annex D.3). */
const PDF_DOC_HIGH = '•†‡…—–ƒ⁄‹›−‰„“”‘’‚™ﬁﬂŁŒŠŸŽıłœšž\x9f€';

/** A text string (section 7.9.2.2). */
export function decodeText(bytes: Bytes): string {
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (toChars(bytes, 0, 3) === '\xef\xbb\xbf') return new TextDecoder().decode(bytes);
  return toChars(bytes).replace(/[\x80-\xa0]/g, (char) => PDF_DOC_HIGH.charAt(char.charCodeAt(0) - 0x80));
}

export function encodeText(text: string): Bytes {
  if (/^[ -~]*$/.test(text)) return fromChars(text);
  const units = `\ufeff${text}`.split('').map((unit) => unit.charCodeAt(0));
  return Uint8Array.from(units.flatMap((unit) => [unit >> 8, unit & 0xff]));
}
