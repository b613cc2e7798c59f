// Which texts SQLite can hold as numbers with no digit lost, and exact arithmetic for those that it would round.

/** `units` × 10^`exponent`. */
export interface Decimal {
  units: bigint;
  exponent: number;
}

/** Any decimal, with leading zeros or a plus sign too. */
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;
const PLAIN_INTEGER = /^(0|-?[1-9]\d*)$/;
const PLAIN_REAL = /^-?((0|[1-9]\d*)(\.\d+)?|\.\d+)(e[+-]?\d{1,3})?$/i;
/** A double holds every decimal of this many digits. */
const SURE_DIGITS = 15;
/** No int64, and no shortest spelling of a double, is longer. */
const MOST_LENGTH = 400;

export function parseDecimal(text: string): Decimal | undefined {
  const [found, sign = '', whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (found === undefined) return undefined;
  return { units: BigInt(sign + whole + fraction), exponent: Number(exponent) - fraction.length };
}

const unitsAt = ({ units, exponent }: Decimal, lower: number) =>
  exponent === lower ? units : units * 10n ** BigInt(exponent - lower);

export function add(one: Decimal, other: Decimal): Decimal {
  const exponent = Math.min(one.exponent, other.exponent);
  return { units: unitsAt(one, exponent) + unitsAt(other, exponent), exponent };
}

export const subtract = (one: Decimal, { units, exponent }: Decimal) => add(one, { units: -units, exponent });

export function multiply(one: Decimal, other: Decimal): Decimal {
  return { units: one.units * other.units, exponent: one.exponent + other.exponent };
}

export function spellDecimal(decimal: Decimal): string {
  const { units, exponent } = decimal;
  if (exponent >= 0) return String(unitsAt(decimal, 0));
  const digits = String(units < 0n ? -units : units).padStart(1 - exponent, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, exponent)}.${digits.slice(exponent)}`;
}

const isInt64 = (value: bigint) => BigInt.asIntN(64, value) === value;

/** The int64 that a decimal equals, if there is one. */
export function toInt64(decimal: Decimal): bigint | undefined {
  const [whole = '', fraction = ''] = spellDecimal(decimal).split('.');
  return /^0*$/.test(fraction) && isInt64(BigInt(whole)) ? BigInt(whole) : undefined;
}

/** Whether the nearest double, spelled in the shortest way, is the same decimal again. */
export function survivesAsReal(text: string): boolean {
  const again = String(Number(text));
  if (again === text) return true;
  const [before, after] = [parseDecimal(text), parseDecimal(again)];
  return before !== undefined && after !== undefined && subtract(before, after).units === 0n;
}

/** The shortest spelling that gives the same double, with a point or an exponent as SQLite writes one. */
export function spellReal(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/**
 * A `wide` integer is an int64 that a REAL column would round. A `padded` real keeps its value but not its trailing
 * zeros or its exponent.
 */
export type NumberKind = 'integer' | 'wide' | 'real' | 'padded';

function kindOfLong(text: string): NumberKind | undefined {
  if (text.length > MOST_LENGTH) return undefined;
  if (PLAIN_INTEGER.test(text)) {
    return Number.isSafeInteger(Number(text)) ? 'integer' : isInt64(BigInt(text)) ? 'wide' : undefined;
  }
  if (!PLAIN_REAL.test(text) || !survivesAsReal(text)) return undefined;
  return spellReal(Number(text)) === text ? 'real' : 'padded';
}

const ZERO = 0x30;
const NINE = 0x39;
const POINT = 0x2e;
const MINUS = 0x2d;
const LOWER_E = 0x65;

/** Nothing for a text that would not survive as a number: `007`, `+41`, 23 digits. It runs for every cell. */
export function kindOfNumber(text: string): NumberKind | undefined {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let point = -1;
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) continue;
    if (code === POINT && point < 0) point = at;
    else return at > start && (code | 0x20) === LOWER_E ? kindOfLong(text) : undefined;
  }
  const isZeroFirst = text.charCodeAt(start) === ZERO;
  if (text.length === start || point === text.length - 1) return undefined;
  if (text.length > SURE_DIGITS || point === start || (isZeroFirst && point !== start + 1)) return kindOfLong(text);
  if (point < 0) return 'integer';
  return text.charCodeAt(text.length - 1) === ZERO && point < text.length - 2 ? 'padded' : 'real';
}
