import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { showGuess } from '~/engine/guess';
import { Rational } from '../number/rational';
import type { Reporter } from './reporter';
import { FILETIME_AT_EPOCH, guessUnixUnit, TICKS_AT_EPOCH, toNanoseconds, type UnixUnit } from './unix';
import { placeInZone } from './zone';

export type TimestampUnit = UnixUnit | 'filetime' | 'ticks' | 'excel';

const OTHER_UNITS = [
  ['filetime', 'Windows FILETIME'],
  ['ticks', '.NET ticks'],
  ['excel', 'an Excel serial'],
] as const;

/** Excel counts days on the wall clock, to the millisecond, and takes 1900 for a leap year: ECMA-376 part 1, 18.17.4. */
function readExcel(decimal: string, zone: string, warn?: Reporter['warn']): Temporal.ZonedDateTime {
  const serial = Rational.parse(decimal);
  const day = serial.floor();
  if (day < 1n) throw new OperationError('Excel counts days from 1, which is 1 January 1900.');
  if (day === 60n) throw new OperationError("Excel's day 60 is 29 February 1900, which does not exist.");
  const milliseconds = Number(serial.times(new Rational(86_400_000n)).round());
  return placeInZone(new Temporal.PlainDateTime(1899, 12, day < 60n ? 31 : 30).add({ milliseconds }), zone, warn);
}

export function readTimestamp(decimal: string, unit: TimestampUnit, zone: string, warn?: Reporter['warn']) {
  if (unit === 'excel') return readExcel(decimal, zone, warn);
  if (unit !== 'filetime' && unit !== 'ticks')
    return new Temporal.ZonedDateTime(toNanoseconds(decimal, unit, warn), zone);
  const atEpoch = unit === 'ticks' ? TICKS_AT_EPOCH : FILETIME_AT_EPOCH;
  return new Temporal.ZonedDateTime(toNanoseconds(decimal, 'ticks', warn) - atEpoch * 100n, zone);
}

/** The other counts that would put a number between 1980 and 2100. Each then falls before 1992 as a Unix time. */
function otherReadings(decimal: string, zone: string, option: string) {
  if (!/^\d{5}(\.|$)|^\d{18}$/.test(decimal)) return [];
  return OTHER_UNITS.filter(([unit]) => (unit === 'excel') === !/^\d{18}/.test(decimal) && !decimal.startsWith('0'))
    .map(([unit, name]) => ({ name, config: { [option]: unit }, time: readTimestamp(decimal, unit, zone) }))
    .filter(({ time }) => time.year >= 1980 && time.year < 2100)
    .map(({ time, ...reading }) => ({ ...reading, meaning: time.toPlainDate().toString() }));
}

/** Reads a number as a Unix time in the unit that its size suggests. `option` is the one that sets the unit. */
export function guessTimestamp(decimal: string, zone: string, option: string, reporter: Reporter) {
  const unit = guessUnixUnit(decimal);
  const time = readTimestamp(decimal, unit, zone, reporter.warn);
  const rivals = otherReadings(decimal, zone, option);
  const meaning = rivals.length > 0 ? time.toPlainDate().toString() : undefined;
  showGuess(reporter, 'Unix time read as', { name: unit, meaning }, rivals);
  return time;
}
