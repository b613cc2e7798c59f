export type UnixUnit = 'seconds' | 'milliseconds' | 'microseconds' | 'nanoseconds';

const DECIMALS = { seconds: 9, milliseconds: 6, microseconds: 3, nanoseconds: 0 };

/** Reads every time from 1973 to the year 5138 rightly. */
export function guessUnixUnit(decimal: string): UnixUnit {
  const { length } = decimal.replace(/^[+-]?0*|\..*$/g, '');
  return length <= 11 ? 'seconds' : length <= 14 ? 'milliseconds' : length <= 17 ? 'microseconds' : 'nanoseconds';
}

/** A decimal count of a unit as nanoseconds. Anything finer is dropped, with a warning. */
export function toNanoseconds(decimal: string, unit: UnixUnit, warn?: (message: string) => void): bigint {
  const [whole = '', fraction = ''] = decimal.split('.');
  const places = DECIMALS[unit];
  if (/[1-9]/.test(fraction.slice(places))) warn?.('Digits finer than a nanosecond were dropped.');
  return BigInt(whole + fraction.slice(0, places).padEnd(places, '0'));
}

/** The count of whole units, rounded towards the past as `date +%s` does. */
export function fromNanoseconds(nanoseconds: bigint, unit: UnixUnit): bigint {
  const size = 10n ** BigInt(DECIMALS[unit]);
  return nanoseconds / size - (nanoseconds % size < 0n ? 1n : 0n);
}
