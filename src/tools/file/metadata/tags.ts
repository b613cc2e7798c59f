import { findInvalidUtf8 } from '~/engine/utf8';
import { isRecord } from '~/engine/steps';
import { plural } from '~/engine/wording';

export type Tags = Record<string, string | string[]>;

const MOST_NUMBERS = 64;
const STRUCTURAL = /IFD Pointer$|^(Strip|Tile)(Offsets|ByteCounts)$|^Padding$/;
/** The library describes these in units that differ from their names', or rounds them. */
const AS_NUMBERS = /^GPS(Altitude|Speed|ImgDirection|Track|DestBearing|HPositioningError|DOP)$/;

/** UTF-8 if it is that, and else Windows-1252. */
export function decodeLoosely(bytes: Uint8Array): string {
  return new TextDecoder(findInvalidUtf8(bytes) < 0 ? 'utf-8' : 'windows-1252').decode(bytes);
}

const tidy = (text: string) => text.replace(/\0+$/, '').trim();
const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'number');

/** Eight bytes name the charset (EXIF 2.32, table 9). Writers differ on the byte order of UTF-16. */
function decodeComment(value: number[], isLittle: boolean): string {
  const [code, body] = [String.fromCharCode(...value.slice(0, 8)), Uint8Array.from(value.slice(8))];
  if (code.startsWith('JIS')) return new TextDecoder('iso-2022-jp').decode(body);
  if (!/^unicode/i.test(code))
    return decodeLoosely(/^(ASCII|\0)/.test(code) ? body : Uint8Array.from(value)).split('\0')[0] ?? '';
  const zerosAt = (parity: number) => body.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lean =
    body[0] === 0xff && body[1] === 0xfe ? 1 : body[0] === 0xfe && body[1] === 0xff ? -1 : zerosAt(1) - zerosAt(0);
  return new TextDecoder(lean > 0 || (lean === 0 && isLittle) ? 'utf-16le' : 'utf-16be').decode(body);
}

function textOf(name: string, tag: unknown, isLittle: boolean): string {
  if (!isRecord(tag)) return '';
  const { value, description, computed } = tag;
  if (isNumbers(value) && /^(UserComment|GPSProcessingMethod|GPSAreaInformation)$/.test(name))
    return tidy(decodeComment(value, isLittle));
  if (isNumbers(value) && /^XP[A-Z]/.test(name))
    return tidy(new TextDecoder('utf-16le').decode(Uint8Array.from(value)));
  if (Array.isArray(value) && value.length === 0) return '';
  // What follows a text's first zero is left over from the camera's memory, but for a copyright's second part.
  const [start, rest]: unknown[] = name === 'Copyright' ? [] : [value].flat();
  if (typeof start === 'string' && rest !== undefined) return tidy(start);
  if (AS_NUMBERS.test(name) && typeof computed === 'number') return String(computed);
  const text = typeof description === 'string' || typeof description === 'number' ? String(description) : '';
  const isRaw = isNumbers(value) && value.length > MOST_NUMBERS && /^(\[|[\d, ]*$)/.test(text);
  if (isRaw) return `(${plural(value.length, 'value')}, not shown)`;
  if (text === 'Unknown' && value !== 0) return [value].flat().join(' ');
  return /\b(NaN|Infinity)\b/.test(text) && isNumbers(value) ? value.join('/') : tidy(text);
}

/** One of ExifReader's groups as plain text. A tag that repeats is a list. */
export function plainTags(group: unknown, isLittle = false): Tags {
  const entries = Object.entries(isRecord(group) ? group : {}).flatMap(([name, tag]) => {
    const value = Array.isArray(tag) ? tag.map((each) => textOf(name, each, isLittle)) : textOf(name, tag, isLittle);
    return value.length === 0 || STRUCTURAL.test(name) ? [] : [[name.replace(/^undefined-/, 'Tag '), value] as const];
  });
  return Object.fromEntries(entries);
}
