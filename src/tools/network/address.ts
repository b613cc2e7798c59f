import ipaddr from 'ipaddr.js';
import { OperationError } from '~/engine/errors';
import { quote } from '~/engine/wording';

const MOST_LENGTH = 200;

export interface Address {
  value: bigint;
  bits: 32 | 128;
}

export interface Range extends Address {
  prefix: number;
}

type Warn = (message: string) => void;

export function toLibraryAddress({ value, bits }: Address) {
  const byteAt = (_: unknown, index: number) => Number((value >> BigInt(bits - 8 * (index + 1))) & 0xffn);
  return ipaddr.fromByteArray(Array.from({ length: bits / 8 }, byteAt));
}

/** IPv6 is written as RFC 5952 recommends. */
export function writeAddress(address: Address): string {
  const parsed = toLibraryAddress(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.toRFC5952String() : parsed.toString();
}

export const hostMask = (bits: number, prefix: number) => (1n << BigInt(bits - prefix)) - 1n;

/** Stricter than the library, which follows `inet_aton` in reading 010 as eight and 10.1 as 10.0.0.1. */
function parseIpv4(text: string): bigint {
  if (!/^\d+(\.\d+){3}$/.test(text)) {
    throw new OperationError(`${quote(text)} is not an IP address. Write one such as 10.0.0.0/16 or 2001:db8::/48.`);
  }
  return text.split('.').reduce((value, part) => {
    if (Number(part) > 255) throw new OperationError(`The parts of an IPv4 address run from 0 to 255, not ${part}.`);
    if (/^0\d/.test(part))
      throw new OperationError(`${part} is ambiguous: some programs read it as octal. Drop the leading zero.`);
    return (value << 8n) + BigInt(part);
  }, 0n);
}

/** As a database or a packet dump holds it. A smaller number is likelier a prefix, a port or an unfinished address. */
function parseWholeNumber(text: string): bigint | undefined {
  if (/^0x[\da-f]{7,8}$/i.test(text)) return BigInt(text);
  const value = /^[1-9]\d{7,9}$/.test(text) ? BigInt(text) : 0n;
  return value >= 1n << 24n && value < 1n << 32n ? value : undefined;
}

function parseAddress(written: string, warn: Warn): Address {
  if (!written.includes(':')) return { value: parseWholeNumber(written) ?? parseIpv4(written), bits: 32 };

  const [bare = '', zone] = written.replace(/^\[(.*)\]$/, '$1').split('%');
  if (zone !== undefined) warn(`The zone ${quote(zone)} names an interface, and was left out.`);
  // The library would read ::1.2.3.4 as ::ffff:1.2.3.4, so a dotted end is turned into groups first.
  const text = bare.replace(/(?<=:)\d+\.[\d.]*$/, (dotted) => {
    const value = parseIpv4(dotted);
    return `${(value >> 16n).toString(16)}:${(value & 0xffffn).toString(16)}`;
  });
  if (text.includes('.') || !ipaddr.IPv6.isValid(text)) {
    throw new OperationError(
      `${quote(written)} is not an IPv6 address: eight groups of hex digits, with at most one "::".`,
    );
  }
  return { value: ipaddr.IPv6.parse(text).parts.reduce((value, part) => (value << 16n) + BigInt(part), 0n), bits: 128 };
}

function parsePrefix(text: string, bits: number, warn: Warn): number {
  if (/^\d+$/.test(text) && Number(text) <= bits) return Number(text);
  if (bits === 128 || !text.includes('.'))
    throw new OperationError(`The prefix must be from 0 to ${bits}, not ${quote(text)}.`);

  const digits = parseIpv4(text).toString(2).padStart(32, '0');
  if (/^1*0*$/.test(digits)) return digits.replaceAll('0', '').length;
  if (!/^0*1*$/.test(digits)) throw new OperationError(`${text} is not a netmask: its one bits must all come first.`);
  warn(`${text} was read as a wildcard mask.`);
  return digits.replaceAll('1', '').length;
}

/** An address with a prefix, a netmask or a wildcard mask. One that has none is a range of its own. */
export function parseRange(input: string, warn: Warn): Range {
  if (input.length > MOST_LENGTH) throw new OperationError(`The input is over the limit of ${MOST_LENGTH} characters.`);
  const [written = '', mask, ...extra] = input
    .trim()
    .replace(/^["'](.*)["'],?$/, '$1')
    .split(/\s*\/\s*|\s+(?:(?:net)?mask\s+)?/);
  const address = parseAddress(written, warn);
  if (extra.length > 0) throw new OperationError('Give one address, with one prefix or netmask.');
  return { ...address, prefix: mask === undefined ? address.bits : parsePrefix(mask, address.bits, warn) };
}
