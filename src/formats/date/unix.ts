export type UnixUnit = 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

const DECIMALS = { seconds: 9, milliseconds: 6, microseconds: 3, nanoseconds: 0, ticks: 2 };

/** Tenths of a microsecond until 1970: from 1601, where Windows counts from, and from the year 1, where .NET does. */
export const FILETIME_AT_EPOCH = 116_444_736_000_000_000n;
export const TICKS_AT_EPOCH = 621_355_968_000_000_000n;

/** Reads every time from 1973 to the year 5138 rightly. */
export function guessUnixUnit(decimal: string): UnixUnit {
  const { length } = decimal.replace(/^[+-]?0*|\..*$/g, '');
  return length <= 11 ? 'seconds' : length <= 14 ? 'milliseconds' : length <= 17 ? 'microseconds' : 'nanoseconds';
}

/** A decimal count of a unit as nanoseconds. Anything finer is dropped, with a warning. */
export function toNanoseconds(decimal: string, unit: UnixUnit | 'ticks', warn?: (message: string) => void): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  const places = DECIMALS[unit];
  if (/[1-9]/.test(fraction.slice(places))) warn?.('Digits finer than a nanosecond were dropped.');
  return BigInt(whole + fraction.slice(0, places).padEnd(places, '0'));
}

/** The count of whole units, rounded towards the past as `date +%s` does. */
export function fromNanoseconds(nanoseconds: bigint, unit: UnixUnit | 'ticks'): bigint {
  const size = 10n ** BigInt(DECIMALS[unit]);
  return nanoseconds / size - (nanoseconds % size < 0n ? 1n : 0n);
}
