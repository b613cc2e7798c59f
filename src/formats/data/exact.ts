import { type Data, DataNumber } from './model';

/** `sign × digits × 10^exponent`. The digits have no zero at either end, and zero has none at all. */
interface Decimal {
  sign: number;
  digits: string;
  exponent: bigint;
}

function toDecimal({ spelling }: DataNumber): Decimal {
  const [mantissa = '', power = '0'] = spelling.split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const padded = (whole + fraction).replace(/^-?0*/, '');
  let length = padded.length;
  while (padded[length - 1] === '0') length--;
  if (length === 0) return { sign: 0, digits: '', exponent: 0n };

  const exponent = BigInt(power) + BigInt(padded.length - length - fraction.length);
  return { sign: spelling.startsWith('-') ? -1 : 1, digits: padded.slice(0, length), exponent };
}

const order = <T>(one: T, other: T) => (one < other ? -1 : one > other ? 1 : 0);

/** By value, to the last digit: `1.0` equals `1`, and 9007199254740993 is more than 9007199254740992. */
export function compareNumbers(one: DataNumber, other: DataNumber): number {
  if (one.spelling === other.spelling) return 0;
  // Rounding never reverses an order, so only numbers that round alike need their digits read.
  const rounded = order(Number(one.spelling), Number(other.spelling));
  if (rounded !== 0) return rounded;

  const [a, b] = [toDecimal(one), toDecimal(other)];
  const magnitude = ({ digits, exponent }: Decimal) => BigInt(digits.length) + exponent;
  return order(a.sign, b.sign) || a.sign * (order(magnitude(a), magnitude(b)) || order(a.digits, b.digits)) || 0;
}

export function isInteger(number: DataNumber): boolean {
  return !/[.e]/i.test(number.spelling) || toDecimal(number).exponent >= 0n;
}

export function isMultiple(number: DataNumber, divisor: DataNumber): boolean {
  const [a, b] = [toDecimal(number), toDecimal(divisor)];
  if (a.sign === 0) return true;
  const shift = a.exponent - b.exponent;
  if (b.sign === 0 || shift < 0n) return false;
  // Tens help only until they cover the divisor's twos and fives, of which each digit holds fewer than four.
  const useful = BigInt(b.digits.length * 4);
  return (BigInt(a.digits) * 10n ** (shift < useful ? shift : useful)) % BigInt(b.digits) === 0n;
}

/** Whether the number is the same after a trip through a double. */
export function fitsDouble(number: DataNumber): boolean {
  const rounded = Number(number.spelling);
  return Number.isFinite(rounded) && compareNumbers(number, new DataNumber(String(rounded))) === 0;
}

/** By code point. `<` compares UTF-16 units, which puts an emoji before U+FFFD. */
export function compareStrings(one: string, other: string): number {
  let index = 0;
  while (index < one.length && one[index] === other[index]) index++;
  return order(one.codePointAt(index) ?? -1, other.codePointAt(index) ?? -1);
}

export function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += (text.codePointAt(index) ?? 0) > 0xffff ? 2 : 1;
  return count;
}

/** Equality as RFC 6902, RFC 9535 and JSON Schema define it: numbers by value, and objects in any order. */
export function isEqual(one: Data | undefined, other: Data | undefined): boolean {
  if (one instanceof DataNumber) return other instanceof DataNumber && compareNumbers(one, other) === 0;
  if (Array.isArray(one)) {
    return Array.isArray(other) && one.length === other.length && one.every((item, at) => isEqual(item, other[at]));
  }
  if (!(one instanceof Map && other instanceof Map)) return one === other;
  for (const [key, value] of one) if (!isEqual(value, other.get(key))) return false;
  return one.size === other.size;
}

/** A text that two values share exactly when they are equal. */
export function fingerprint(data: Data): string {
  if (data instanceof DataNumber) {
    const { sign, digits, exponent } = toDecimal(data);
    return `${sign}:${digits}e${exponent}`;
  }
  if (Array.isArray(data)) return `[${data.map(fingerprint).join()}]`;
  if (!(data instanceof Map)) return JSON.stringify(data);
  const members = Array.from(data, ([key, value]) => JSON.stringify(key) + fingerprint(value));
  return `{${members.sort().join()}}`;
}
