// The preferred serialization of RFC 8949, section 4.1, with keys in their own order. `cbor2` writes under 1 MB a second.
import { fromBigInt } from '../number/big-integer';
import { decimalParts, isBeyondDouble, survivesDouble } from '../number/decimal-parts';
import type { ByteWriter } from '../packed/byte-writer';
import { isDay, parseInstant } from '../packed/instant';
import { type Encoding, ROUNDED } from '../packed/write';
import { MAJOR, TAG } from './heads';

/** A program that prints a 64-bit float gives at most so many digits. */
const FLOAT_DIGITS = 17;

function head(out: ByteWriter, major: number, argument: number | bigint): void {
  if (argument < 24) return out.byte((major << 5) | Number(argument));
  const step = argument < 2 ** 8 ? 0 : argument < 2 ** 16 ? 1 : argument < 2 ** 32 ? 2 : 3;
  out.byte((major << 5) | (24 + step));
  out.integer(argument, 1 << step);
}

const textHead = (out: ByteWriter, length: number) => head(out, MAJOR.text, length);

function integer(out: ByteWriter, value: number | bigint): void {
  const isNegative = value < 0;
  const argument = !isNegative ? value : typeof value === 'bigint' ? -1n - value : -1 - value;
  if (argument < 2 ** 64) return head(out, isNegative ? MAJOR.negative : MAJOR.unsigned, argument);
  const bytes = fromBigInt(BigInt(argument));
  head(out, MAJOR.tag, isNegative ? TAG.negativeBignum : TAG.bignum);
  head(out, MAJOR.bytes, bytes.length);
  out.bytes(bytes);
}

/** The 16 bits that hold the value exactly, if any do. */
function halfBits(value: number): number | undefined {
  if (Number.isNaN(value)) return 0x7e00;
  const sign = value < 0 || Object.is(value, -0) ? 0x8000 : 0;
  const size = Math.abs(value);
  if (size > 65504) return size === Infinity ? sign | 0x7c00 : undefined;
  const exponent = Math.max(-14, Math.floor(Math.log2(size)));
  const steps = size * 2 ** (10 - exponent);
  return Number.isInteger(steps) ? sign | (((exponent + 14) << 10) + steps) : undefined;
}

function float(out: ByteWriter, value: number): void {
  const isNarrow = Object.is(Math.fround(value), value);
  const half = isNarrow ? halfBits(value) : undefined;
  out.byte(half !== undefined ? 0xf9 : isNarrow ? 0xfa : 0xfb);
  if (half === undefined) out.float(value, isNarrow ? 4 : 8);
  else out.integer(half, 2);
}

function decimal(out: ByteWriter, spelling: string): void {
  if (survivesDouble(spelling)) return float(out, Number(spelling));
  const { isNegative, digits, exponent } = decimalParts(spelling);
  if (digits.length <= FLOAT_DIGITS && !isBeyondDouble(spelling)) {
    out.losses.add(ROUNDED);
    return float(out, Number(spelling));
  }
  if (!Number.isSafeInteger(exponent)) {
    out.losses.add('A number with an exponent of more than 15 digits became text');
    return out.text(spelling, textHead);
  }
  out.losses.add('A number that no float holds became a decimal fraction (tag 4), which not every reader knows');
  head(out, MAJOR.tag, TAG.decimal);
  head(out, MAJOR.list, 2);
  integer(out, exponent);
  integer(out, isNegative ? -BigInt(digits) : BigInt(digits));
}

function date(out: ByteWriter, text: string): void {
  const instant = parseInstant(text);
  if (instant || isDay(text)) head(out, MAJOR.tag, instant ? TAG.dateTime : TAG.day);
  else out.losses.add('A time that names no instant became text');
  out.text(instant?.text ?? text, textHead);
}

export const encoding: Encoding = {
  constants: { null: 0xf6, false: 0xf4, true: 0xf5 },
  textHead,
  listHead: (out, length) => head(out, MAJOR.list, length),
  mapHead: (out, size) => head(out, MAJOR.map, size),
  integer,
  float,
  decimal,
  date,
};
