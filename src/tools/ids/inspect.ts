import { describeCharacter } from '~/formats/text/characters';
import { readUlid, writeUlid } from './ulid';

export interface Inspection {
  /** Whether it is a ULID, or a UUID of RFC 9562. */
  valid: boolean;
  type: 'UUID' | 'ULID' | null;
  version: number | null;
  variant: string | null;
  time: string | null;
  /** What the version means or, if it is not valid, why not. */
  description: string;
  /** The same 128 bits in each spelling. */
  uuid?: string;
  ulid?: string;
  integer?: string;
  clockSequence?: number;
  node?: string;
}

const VERSIONS = new Map([
  [1, 'Gregorian time and a node'],
  [2, 'DCE security'],
  [3, 'MD5 of a name'],
  [4, 'Random'],
  [5, 'SHA-1 of a name'],
  [6, 'Gregorian time, reordered to sort'],
  [7, 'Unix time and random bits'],
  [8, 'A custom layout'],
]);

/** Tenths of a microsecond from 15 October 1582 to 1970 (RFC 9562, section 5.1). */
const GREGORIAN_TO_UNIX = 122_192_928_000_000_000n;
const LONGEST_SPELLING = 200;
const UUID = /^[\da-f]{8}(-?)[\da-f]{4}\1[\da-f]{4}\1[\da-f]{4}\1[\da-f]{12}$/i;
const UNKNOWN = { valid: false, type: null, version: null, variant: null, time: null };

function unwrap(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^urn:uuid:|^\{(.*)\}$/i, '$1');
}

/** The 32 digits of a UUID, with or without hyphens, braces, quotes or `urn:uuid:`. */
export function readUuidDigits(text: string): string | undefined {
  const bare = unwrap(text);
  return UUID.test(bare) ? bare.replaceAll('-', '').toLowerCase() : undefined;
}

function explainFault(text: string): string {
  if (text.length > LONGEST_SPELLING || /\s/.test(text))
    return 'This is more than an id. Give one UUID or ULID to a line.';
  const stray = /[^\da-f-]/iu.exec(text);
  if (stray) return `${describeCharacter(stray[0])}, character ${stray.index + 1}, is not a hex digit.`;
  const { length } = text.replaceAll('-', '');
  return length === 32 ? 'The hyphens must group the digits 8-4-4-4-12.' : `A UUID has 32 hex digits, not ${length}.`;
}

function spellings(digits: string) {
  const value = BigInt(`0x${digits}`);
  const uuid = digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return { uuid, ulid: writeUlid(value), integer: String(value) };
}

function unixTime(digits: string): string {
  return new Date(parseInt(digits.slice(0, 12), 16)).toISOString();
}

function gregorianFields(digits: string, version: number) {
  const [low, middle, high] = [digits.slice(0, 8), digits.slice(8, 12), digits.slice(13, 16)];
  const ticks = BigInt(`0x${version === 1 ? high + middle + low : low + middle + high}`);
  return {
    time: new Date(Number(ticks / 10_000n - GREGORIAN_TO_UNIX / 10_000n)).toISOString(),
    clockSequence: parseInt(digits.slice(16, 20), 16) & 0x3fff,
    node: digits.slice(20).replace(/..(?!$)/g, '$&:'),
  };
}

function inspectUuid(digits: string): Inspection {
  const known = { ...UNKNOWN, type: 'UUID' as const, description: '', ...spellings(digits) };
  if (/^(0+|f+)$/.test(digits)) {
    return { ...known, valid: true, description: digits.startsWith('0') ? 'The nil UUID' : 'The max UUID' };
  }

  const bits = parseInt(digits.charAt(16), 16);
  const variant = bits < 8 ? 'NCS' : bits < 12 ? 'RFC 9562' : bits < 14 ? 'Microsoft' : 'Reserved';
  if (variant !== 'RFC 9562') {
    const description = 'It has the form of a UUID, but in RFC 9562 the fourth group starts with 8, 9, a or b.';
    return { ...known, variant, description };
  }

  const version = parseInt(digits.charAt(12), 16);
  const description = VERSIONS.get(version);
  if (!description) return { ...known, variant, version, description: `RFC 9562 has no version ${version}.` };
  const valid = { ...known, valid: true, version, variant, description };
  if (version === 7) return { ...valid, time: unixTime(digits) };
  return version === 1 || version === 6 ? { ...valid, ...gregorianFields(digits, version) } : valid;
}

export function inspectId(text: string): Inspection {
  const digits = readUuidDigits(text);
  if (digits) return inspectUuid(digits);

  const ulid = readUlid(unwrap(text))?.toString(16).padStart(32, '0');
  if (!ulid) return { ...UNKNOWN, description: explainFault(unwrap(text)) };
  const description = 'Unix time and random bits';
  return { ...UNKNOWN, valid: true, type: 'ULID', time: unixTime(ulid), description, ...spellings(ulid) };
}
