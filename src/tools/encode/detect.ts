import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Detection, Sample } from '~/engine/operation';
import { sniff } from '~/engine/sniff';
import { looksLikeText } from '~/engine/utf8';
import { decodeBase32 } from './base32';
import { decodeBase58 } from './base58';
import { decodeBase85 } from './base85';
import { decodeBinary } from './binary';
import { unescapeJsonString, unescapeUnicode } from './escapes';
import { decodePastedHex } from './hex';
import { readHexdump } from './hexdump';
import { decodeMorse } from './morse';
import { decodeQuotedPrintable } from './quoted-printable';

const ignore = () => undefined;

function attempt<Result>(decode: () => Result): Result | undefined {
  try {
    return decode();
  } catch (error) {
    if (error instanceof OperationError) return undefined;
    throw error;
  }
}

/** The text, or for the start of a large value, as much as ends with a whole line or a whole group. */
function bodyOf({ text = '', isWhole }: Sample, group = 8): string {
  if (isWhole) return text.trim();
  const lastBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf(' '));
  return text.slice(0, lastBreak > 0 ? lastBreak : text.length - (text.length % group)).trim();
}

/** Almost any run of letters and digits decodes to something, so it counts only when that is a file or text. */
function isMeaningful(bytes: Bytes | undefined, isWhole: boolean): boolean {
  if (!bytes || bytes.length < 4) return false;
  if (bytes.length >= 12 && sniff(bytes.subarray(0, 1024))) return true;
  return looksLikeText(bytes, isWhole) && (bytes.length >= 12 || /^[ -~\s]+$/.test(decodeUtf8(bytes)));
}

function layer(label: string, confidence: number): Detection | undefined {
  return confidence > 0 ? { label, confidence, unwraps: true } : undefined;
}

export function detectHex(sample: Sample): Detection | undefined {
  const text = bodyOf(sample);
  const bytes = /^[\da-fx\\\s:,]{8,}$/i.test(text) ? attempt(() => decodePastedHex(text)) : undefined;
  if (!bytes || bytes.length < 2) return undefined;
  const isMarked = /^([0\\]x[\da-f]{2}[\s,]*){2}/i.test(text);
  if (!isMeaningful(bytes, sample.isWhole))
    return layer('Hex', isMarked ? 0.7 : bytes.length >= 8 && /[a-f]/i.test(text) ? 0.3 : 0);
  // Decimal numbers often spell printable ASCII by chance, but seldom a word.
  const isWordy = /^[A-Z]?[a-z ]{3}/.test(decodeUtf8(bytes.subarray(0, 4))) && bytes.length >= 8;
  return layer('Hex', /[a-fx]/i.test(text) ? 0.9 : isWordy ? 0.6 : 0);
}

export function detectBase32(sample: Sample): Detection | undefined {
  const text = bodyOf(sample);
  if (!/^[A-Z2-7\r\n]{7,}={0,6}$/.test(text)) return undefined;
  const bytes = attempt(() => decodeBase32(text, 'standard', ignore));
  if (!bytes) return undefined;
  const isPadded = text.endsWith('=') && text.replace(/\s/g, '').length % 8 === 0;
  const hasDigits = /\d/.test(text) && /[G-Z]/.test(text);
  if (isMeaningful(bytes, sample.isWhole) && (isPadded || hasDigits || text.length >= 24)) return layer('Base32', 0.95);
  return layer('Base32', isPadded ? 0.75 : hasDigits && /^\w{16,}$/.test(text) ? 0.4 : 0);
}

export function detectBase58({ text = '', isWhole }: Sample): Detection | undefined {
  if (!isWhole || !/^[1-9A-HJ-NP-Za-km-z]{12,2000}$/.test(text.trim())) return undefined;
  const bytes = attempt(() => decodeBase58(text, 'bitcoin'));
  return layer('Base58', isMeaningful(bytes, true) ? 0.8 : 0);
}

export function detectAscii85(sample: Sample): Detection | undefined {
  const text = bodyOf(sample);
  const isDelimited = text.startsWith('<~') && text.endsWith('~>');
  return layer('Ascii85', isDelimited && attempt(() => decodeBase85(text, 'ascii85')) ? 1 : 0);
}

export function detectBinary(sample: Sample): Detection | undefined {
  const text = bodyOf(sample);
  const bytes = /^[01]{8}\s*[01]{8}[01\s]*$/.test(text) ? attempt(() => decodeBinary(text, ignore)) : undefined;
  return layer('Binary', !bytes ? 0 : looksLikeText(bytes, sample.isWhole) || /\s/.test(text) ? 0.95 : 0.5);
}

export function detectHexdump({ text = '', isWhole }: Sample): Detection | undefined {
  if (!/^\s*[\da-f]{7,8}(: [\da-f]{4} |( {1,2}[\da-f]{2}){2})/i.test(text)) return undefined;
  const rows = isWhole ? text : text.slice(0, text.lastIndexOf('\n') + 1);
  return layer('Hex dump', attempt(() => readHexdump(rows))?.length ? 1 : 0);
}

export function detectQuotedPrintable(sample: Sample): Detection | undefined {
  const text = bodyOf(sample);
  // A setting such as PORT=80 is no sign of it. A multi-byte character or an escaped = is.
  if (!/=[C-F][\dA-F]=[89AB][\dA-F]|=3D/.test(text)) return undefined;
  const bytes = attempt(() => decodeQuotedPrintable(encodeUtf8(text)));
  return layer('Quoted-printable', bytes && looksLikeText(bytes, sample.isWhole) ? 0.85 : 0);
}

export async function detectEntities({ text = '' }: Sample): Promise<Detection | undefined> {
  const entity = /&#?\w+;/.exec(text)?.[0];
  // Entities inside markup or JSON are part of it, not a layer around it.
  if (!entity || /<[a-z!?/]|^\s*[{[]\s*"/i.test(text)) return undefined;
  return layer('HTML entities', (await import('./html')).decodeHtml(entity, ignore) === entity ? 0 : 0.8);
}

export function detectUnicodeEscapes(sample: Sample): Detection | undefined {
  const text = bodyOf(sample, 6);
  if (!/\\u[\da-f{][\da-f]{3}/i.test(text) || /^["{[]/.test(text)) return undefined;
  return layer('Unicode escapes', attempt(() => unescapeUnicode(text)) ? 0.8 : 0);
}

export function detectJsonString({ text = '', isWhole }: Sample): Detection | undefined {
  const trimmed = text.trim();
  if (!isWhole || !trimmed.includes('\\') || trimmed.includes('\n')) return undefined;
  const quotes = trimmed.replace(/\\./g, '').replace(/[^"]/g, '').length;
  const isString = trimmed.startsWith('"')
    ? quotes === 2 && trimmed.endsWith('"')
    : quotes === 0 && trimmed.includes('\\"');
  return layer('Escaped JSON string', isString && attempt(() => unescapeJsonString(trimmed)) ? 0.9 : 0);
}

export async function detectPunycode({ text = '' }: Sample): Promise<Detection | undefined> {
  if (!/^[\w.@-]{6,253}$/.test(text.trim()) || !/\bxn--/i.test(text)) return undefined;
  const { decodeDomains } = await import('./punycode');
  return layer('Punycode', attempt(() => decodeDomains(text)) ? 1 : 0);
}

export function detectMorse(sample: Sample): Detection | undefined {
  const text = bodyOf(sample);
  if (!/^[\s./-]+$/.test(text) || !text.includes('.') || !text.includes('-')) return undefined;
  return layer('Morse code', (attempt(() => decodeMorse(text))?.length ?? 0) >= 3 ? 0.9 : 0);
}
