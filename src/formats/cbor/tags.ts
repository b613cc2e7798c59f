// The tags that the lossless model has a value for. Each function gives nothing for another tag, or other content.
import { DataNumber } from '../data/model';
import { type RichData, Special } from '../data/rich-data';
import { encodeHex } from '../hex/hex';
import { decimalParts } from '../number/decimal-parts';
import type { Cursor } from '../packed/cursor';
import { isDay, parseInstant } from '../packed/instant';
import { integer, moment } from '../packed/values';
import { dayText, decimal, uuidText } from '../parquet/spellings';
import { TAG } from './heads';

/** The time to spell a bignum grows faster than its length. */
const MOST_BIGNUM_BYTES = 100_000;
/** A decimal with more places is spelled with an exponent. */
const MOST_PLACES = 100;
const MOST_SECONDS = 2 ** 63;
const MOST_DAYS = 2 ** 31;

const isInteger = (value: RichData | undefined): value is DataNumber =>
  value instanceof DataNumber && /^-?\d+$/.test(value.spelling);

export function fromTaggedBytes(tag: number, bytes: Uint8Array, { losses }: Cursor): RichData | undefined {
  if (tag === TAG.uuid && bytes.length === 16) {
    losses.add('A UUID became text');
    return uuidText(bytes);
  }
  if ((tag !== TAG.bignum && tag !== TAG.negativeBignum) || bytes.length > MOST_BIGNUM_BYTES) return undefined;
  const magnitude = BigInt(`0x0${encodeHex(bytes)}`);
  return integer(tag === TAG.bignum ? magnitude : -1n - magnitude);
}

function epochTime({ spelling }: DataNumber, cursor: Cursor): RichData | undefined {
  const { isNegative, digits, exponent } = decimalParts(spelling);
  if (exponent < -9 || Math.abs(Number(spelling)) > MOST_SECONDS) return undefined;
  const nanoseconds = BigInt(digits) * 10n ** BigInt(exponent + 9);
  return moment(isNegative ? -nanoseconds : nanoseconds, cursor);
}

function decimalFraction([exponent, mantissa, ...rest]: RichData[]): RichData | undefined {
  if (!isInteger(exponent) || !isInteger(mantissa) || rest.length > 0) return undefined;
  const places = -Number(exponent.spelling);
  if (places >= 0 && places <= MOST_PLACES) return decimal(BigInt(mantissa.spelling), places);
  return new DataNumber(`${mantissa.spelling}e${exponent.spelling}`);
}

function day(text: string): RichData | undefined {
  return isDay(text) ? new Special('date', text) : undefined;
}

export function fromTaggedValue(tag: number, value: RichData, cursor: Cursor): RichData | undefined {
  if (tag === TAG.dateTime && typeof value === 'string') {
    const instant = parseInstant(value);
    return instant && new Special('date', instant.text);
  }
  if (tag === TAG.day && typeof value === 'string') return day(value);
  if (tag === TAG.epochTime && value instanceof DataNumber) return epochTime(value, cursor);
  if (tag === TAG.decimal && Array.isArray(value)) return decimalFraction(value);
  const days = tag === TAG.epochDay && isInteger(value) ? Number(value.spelling) : Infinity;
  return Math.abs(days) < MOST_DAYS ? day(dayText(days)) : undefined;
}
