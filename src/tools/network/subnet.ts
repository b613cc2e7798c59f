import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Detection } from '~/engine/operation';
import { quote } from '~/engine/wording';
import { toData } from '~/formats/data/plain-data';
import { writeJson } from '~/formats/json/write';
import { hostMask, parseRange, type Range, toLibraryAddress, writeAddress } from './address';
import { findInterfaceRanges } from './interfaces';

const MOST_LISTING_CHARACTERS = 200_000;
const MOST_OFFERED = 8;

export type Subnet = ReturnType<typeof describeSubnet>;

const startOf = ({ value, bits, prefix }: Range) => value & ~hostMask(bits, prefix);

function holds(range: Range, text: string, warn: (message: string) => void): boolean {
  try {
    const other = parseRange(text, warn);
    return (
      other.bits === range.bits &&
      other.prefix >= range.prefix &&
      startOf({ ...other, prefix: range.prefix }) === startOf(range)
    );
  } catch (error) {
    throw error instanceof OperationError ? Object.assign(error, { option: 'contains' }) : error;
  }
}

/** The library's name for the block that an address is in, as words: "carrier grade nat". */
function scopeOf(range: Range): string {
  const name = toLibraryAddress(range).range();
  return name === 'unicast' ? 'public' : name.replace(/(?<=[a-z\d])[A-Z]/g, ' $&').toLowerCase();
}

const addressOf = (range: string) => range.replace(/\/.*/, '');

/** The input or, where that lists a machine's interfaces, the wanted range in it, or else the likeliest. */
export function chooseRange(input: string, wanted: string, warn: Context['warn']): string {
  checkSize(input.length, MOST_LISTING_CHARACTERS);
  const ranges = findInterfaceRanges(input);
  const [likeliest, ...others] = ranges;
  if (likeliest === undefined) return input;
  const chosen = wanted === '' ? likeliest : ranges.find((range) => addressOf(range) === wanted.trim());
  if (!chosen) throw new OperationError(`The input does not list ${quote(wanted)}.`, { option: 'address' });

  if (!chosen.includes('/')) warn(`No mask or prefix is given for ${chosen}, so it is a range of its own.`);
  if (wanted === '' && others.length > 0) {
    const fixes = others
      .slice(0, MOST_OFFERED)
      .map(addressOf)
      .map((address) => ({ label: `Use ${address}`, config: { address } }));
    warn(`The input lists ${ranges.length} addresses, and ${addressOf(chosen)} was taken.`, fixes);
  }
  return chosen;
}

export function describeSubnet(input: string, contains: string, warn: (message: string) => void) {
  const range = parseRange(input, warn);
  const { bits, prefix } = range;
  const write = (value: bigint) => writeAddress({ value, bits });
  const hosts = hostMask(bits, prefix);
  const start = startOf(range);
  // IPv6 has no broadcast, and by RFC 3021 both addresses of a /31 are hosts.
  const reserved = bits === 32 && prefix < 31 ? 1n : 0n;

  return {
    address: write(range.value),
    version: bits === 32 ? 4 : 6,
    cidr: `${write(start)}/${prefix}`,
    prefix,
    network: write(start),
    first: write(start + reserved),
    last: write(start + hosts - reserved),
    broadcast: reserved ? write(start + hosts) : null,
    addresses: hosts + 1n,
    usable: hosts + 1n - 2n * reserved,
    netmask: write(hostMask(bits, 0) - hosts),
    wildcard: write(hosts),
    scope: scopeOf(range),
    hex: range.value.toString(16).padStart(bits / 4, '0'),
    contains: contains.trim() === '' ? undefined : holds(range, contains, warn),
  };
}

/** Counts keep every digit, though an IPv6 range's is too large for a double. */
export const writeSubnet = (subnet: Subnet) => writeJson(toData(subnet));

/** The equal parts of a range, each with `extraBits` more in its prefix. */
export function splitRange(cidr: string, extraBits: number): string[] {
  const { value, bits, prefix } = parseRange(cidr, () => undefined);
  const longer = Math.min(bits, prefix + extraBits);
  const part = (index: number) => writeAddress({ value: value + (BigInt(index) << BigInt(bits - longer)), bits });
  return Array.from({ length: 2 ** (longer - prefix) }, (_, index) => `${part(index)}/${longer}`);
}

export function detectSubnet(text: string): Detection | undefined {
  try {
    const range = chooseRange(text, '', () => undefined);
    // A whole number is far more often something else.
    if (!/[.:]/.test(range)) return undefined;
    parseRange(range, () => undefined);
    if (range !== text) return range.includes('/') ? { label: 'Network interface', confidence: 0.9 } : undefined;
    return text.includes('/') ? { label: 'CIDR range', confidence: 1 } : { label: 'IP address', confidence: 0.8 };
  } catch {
    return undefined;
  }
}
