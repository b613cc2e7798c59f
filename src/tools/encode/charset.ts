import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { codePageName } from '~/engine/code-pages';
import { charsetName, decodeCharset } from '~/engine/charsets';
import { findByteOrderMark } from '~/engine/decode-text';
import { OperationError } from '~/engine/errors';
import { checkSize, limits } from '~/engine/limits';
import { quote } from '~/engine/wording';
import { strayCharacter } from './digits';
import { ebcdicCodes, ebcdicName } from './ebcdic';

/** Charsets whose units are code points. `TextDecoder` lacks UTF-32, and reads the other two as Windows-1252. */
const DIRECT = new Map([
  ['ascii', { unitBytes: 1, highest: 0x7f }],
  ['iso-8859-1', { unitBytes: 1, highest: 0xff }],
  ['utf-32le', { unitBytes: 4, highest: 0x10ffff }],
  ['utf-32be', { unitBytes: 4, highest: 0x10ffff }],
]);
const TWO_BYTE = new Set(['shift_jis', 'euc-jp', 'euc-kr', 'gbk', 'big5']);
const READ_ONLY = new Set(['gb18030', 'iso-2022-jp']);

function canonicalName(label: string): string {
  const name = label
    .trim()
    .toLowerCase()
    .replace(/^utf[_ ]?(\d+)-?/, 'utf-$1')
    .replace(/^utf-(\d+)-/, 'utf-$1');
  if (/^(latin-?1|iso[-_]?8859-1)$/.test(name)) return 'iso-8859-1';
  if (name === 'us-ascii') return 'ascii';
  if (name === 'utf-32') return 'utf-32le';
  const known = DIRECT.has(name) ? name : (ebcdicName(name) ?? charsetName(name));
  if (known === undefined) {
    throw new OperationError(`The charset ${quote(label)} is not known. Use a name such as utf-16le or windows-1252.`, {
      option: 'charset',
    });
  }
  return known;
}

/** The platform only decodes, so the table for encoding comes from decoding every sequence of one or two bytes. */
function buildTable(charset: string): Map<number, number> {
  const ebcdic = ebcdicCodes(charset);
  if (ebcdic) return new Map(ebcdic.map((code, byte) => [code, byte]));

  const table = new Map(Array.from({ length: 0x80 }, (_, code) => [code, code]));
  const isOwn = charset === 'windows-1252' || codePageName(charset) !== undefined;
  const decoder = isOwn ? { decode: (bytes: Bytes) => decodeCharset(bytes, charset) } : new TextDecoder(charset);
  const add = (text: string, sequence: number) => {
    const code = text.codePointAt(0) ?? 0xfffd;
    if (code !== 0xfffd && String.fromCodePoint(code) === text && !table.has(code)) table.set(code, sequence);
  };

  const highBytes = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
  for (const byte of highBytes) add(decoder.decode(Uint8Array.of(byte)), byte);
  // As in the WHATWG encoders, rows that repeat characters of other rows come last.
  const isRepeat = (lead: number) =>
    charset === 'big5' ? lead < 0xa1 : charset === 'shift_jis' && (lead === 0xed || lead === 0xee);
  for (const lead of TWO_BYTE.has(charset) ? highBytes.sort((a, b) => Number(isRepeat(a)) - Number(isRepeat(b))) : []) {
    for (let trail = 0x40; trail < 0xff; trail++) add(decoder.decode(Uint8Array.of(lead, trail)), (lead << 8) | trail);
  }
  return table;
}

const tables = new Map<string, Map<number, number>>();

export function encodeIn(text: string, label: string): Bytes {
  const charset = canonicalName(label);
  if (READ_ONLY.has(charset))
    throw new OperationError(`${charset} can be decoded, but not written.`, { option: 'charset' });
  const half = text.search(/\p{Surrogate}/u);
  if (half !== -1) throw strayCharacter(text, half, 'is half of a surrogate pair, which no charset holds.');
  if (charset === 'utf-8') return encodeUtf8(text);

  const direct = DIRECT.get(charset);
  const view = new DataView(new ArrayBuffer(text.length * (direct?.unitBytes ?? 2)));
  const isLittle = charset.endsWith('le');
  if (charset.startsWith('utf-16')) {
    for (let index = 0; index < text.length; index++) view.setUint16(index * 2, text.charCodeAt(index), isLittle);
    return new Uint8Array(view.buffer);
  }

  if (!direct && !tables.has(charset)) tables.set(charset, buildTable(charset));
  const table = tables.get(charset);
  let size = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) ?? 0;
    const sequence = direct && code <= direct.highest ? code : table?.get(code);
    if (sequence === undefined) throw strayCharacter(text, index, `cannot be written in ${charset}.`);
    const width = direct?.unitBytes ?? (sequence > 0xff ? 2 : 1);
    if (width === 4) view.setUint32(size, sequence, isLittle);
    else if (width === 2) view.setUint16(size, sequence);
    else view.setUint8(size, sequence);
    size += width;
    if (code > 0xffff) index++;
  }
  return new Uint8Array(view.buffer, 0, size);
}

/** A byte-order mark of the charset is dropped. It also gives the byte order where the name does not. */
export function decodeFrom(marked: Bytes, label: string): string {
  checkSize(marked.length, limits.textBytes, 'The text');
  const named = canonicalName(label);
  const found = findByteOrderMark(marked);
  const isOrderOpen = /(16|32)$/.test(label.trim()) && found?.charset.slice(0, -2) === named.slice(0, -2);
  const charset = found && isOrderOpen ? found.charset : named;
  const bytes = marked.subarray(found?.charset === charset ? found.mark.length : 0);

  const ebcdic = ebcdicCodes(charset);
  if (ebcdic) return new TextDecoder('utf-16le').decode(new Uint16Array(bytes).map((byte) => ebcdic[byte] ?? 0));

  const direct = DIRECT.get(charset);
  if (!direct) return decodeCharset(bytes, charset);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  const codes: number[] = [];
  for (let at = 0; at < bytes.length; at += direct.unitBytes) {
    const isCut = at + direct.unitBytes > bytes.length;
    const code = isCut
      ? Infinity
      : direct.unitBytes === 1
        ? view.getUint8(at)
        : view.getUint32(at, charset.endsWith('le'));
    if (code > direct.highest || (code >= 0xd800 && code <= 0xdfff)) {
      throw new OperationError(
        `The input is not valid ${charset.toUpperCase()} at byte ${at + 1}. It may be in another charset.`,
      );
    }
    if (codes.push(code) === 4096) text += String.fromCodePoint(...codes.splice(0));
  }
  return text + String.fromCodePoint(...codes);
}
