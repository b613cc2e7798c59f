// Exact text for Parquet's numbers and moments.
import { DataNumber } from '../data/model';
import { Special } from '../data/rich-data';
import { encodeHex } from '../hex/hex';
import { damaged, isCount } from './faults';

const SECONDS_A_DAY = 86_400;
/** The Gregorian calendar repeats after 400 years. */
const DAYS_A_CYCLE = 146_097;
const SMALLEST_NORMAL_FLOAT = 2 ** -126;

export function decimal(unscaled: bigint | number, scale: number): DataNumber {
  const whole = String(unscaled);
  if (scale === 0) return new DataNumber(whole);
  const sign = unscaled < 0 ? '-' : '';
  const digits = whole.slice(sign.length).padStart(scale + 1, '0');
  return new DataNumber(`${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

/** A whole one ends in `.0`, so that what reads it next does not take its column for integers. */
export function double(value: number): DataNumber | Special {
  if (!Number.isFinite(value)) return new Special('float', String(value));
  const spelling = Object.is(value, -0) ? '-0' : String(value);
  return new DataNumber(Number.isInteger(value) && !spelling.includes('e') ? `${spelling}.0` : spelling);
}

/** The fewest digits that `narrow` rounds back to the value. */
function shortest(value: number, fewest: number, narrow: (wide: number) => number): DataNumber | Special {
  if (value === 0 || !Number.isFinite(value)) return double(value);
  for (let digits = fewest; ; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (narrow(candidate) === value) return double(candidate);
  }
}

/** Any six digits survive in a normal float, so a shorter spelling shows as trailing zeros. */
export function float(value: number): DataNumber | Special {
  return shortest(value, Math.abs(value) < SMALLEST_NORMAL_FLOAT ? 1 : 6, Math.fround);
}

/** `Math.f16round`, which Node 20 lacks. */
function roundToHalf(value: number): number {
  const step = 2 ** (Math.max(-14, Math.floor(Math.log2(Math.abs(value)))) - 10);
  const steps = Math.round(value / step);
  return (steps - value / step === 0.5 && steps % 2 !== 0 ? steps - 1 : steps) * step;
}

export function halfFloat(value: number): DataNumber | Special {
  return shortest(value, 1, roundToHalf);
}

const pad = (value: number, length = 2) => String(value).padStart(length, '0');

/** Days since 1970, at any distance. A year beyond four digits has a sign, as in ISO 8601. */
export function dayText(days: number): string {
  const cycles = Math.floor(days / DAYS_A_CYCLE);
  const date = new Date((days - cycles * DAYS_A_CYCLE) * SECONDS_A_DAY * 1000);
  const year = date.getUTCFullYear() + cycles * 400;
  const yearText = year >= 0 && year <= 9999 ? pad(year, 4) : (year < 0 ? '-' : '+') + pad(Math.abs(year), 6);
  return `${yearText}-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}`;
}

/** `ticks` is less than a day, in units with so many decimal `places`. A fraction has three, six or nine digits. */
function clockText(ticks: number, places: number): string {
  const fraction = ticks % 10 ** places;
  const seconds = (ticks - fraction) / 10 ** places;
  const clock = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}`;
  return fraction === 0 ? clock : `${clock}.${pad(fraction, places).replace(/^(\d{3}|\d{6})(?:000)+$/, '$1')}`;
}

export const ticksADay = (places: number) => SECONDS_A_DAY * 10 ** places;

/** RFC 3339 has only years of four digits, so any other is plain text. */
export function asMoment(text: string): Special | string {
  return text.startsWith('+') || text.startsWith('-') ? text : new Special('date', text);
}

export function timestamps(places: number, isUtc: boolean): (ticks: bigint) => Special | string {
  const day = BigInt(ticksADay(places));
  let lastDays: bigint | undefined;
  let lastText = '';
  return (ticks) => {
    const time = ((ticks % day) + day) % day;
    const days = (ticks - time) / day;
    if (days !== lastDays) lastText = dayText(Number((lastDays = days)));
    return asMoment(`${lastText}T${clockText(Number(time), places)}${isUtc ? 'Z' : ''}`);
  };
}

export function timeOfDay(ticks: number, places: number): Special | string {
  if (!isCount(ticks, ticksADay(places))) throw damaged('a time lies outside the day');
  // SQL has the time 24:00:00, and RFC 3339 does not.
  return ticks === ticksADay(places) ? '24:00:00' : new Special('date', clockText(ticks, places));
}

export function uuidText(bytes: Uint8Array): string {
  return encodeHex(bytes).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
