import { Temporal } from 'temporal-polyfill';
import { OperationError } from '~/engine/errors';
import { plural } from '~/engine/wording';
import { Rational } from '../number/rational';
import { withinDateRange } from './range';
import { SPAN_UNITS, type SpanUnit } from './span-units';
import { placeInZone } from './zone';

/** Months and days follow the calendar and the wall clock, so neither is a fixed number of seconds. */
export type Measure = 'months' | 'days' | 'seconds';

export interface Span {
  amount: Rational;
  measure: Measure;
}

const SIZES: Record<SpanUnit, [size: string, measure: Measure]> = {
  years: ['12', 'months'],
  months: ['1', 'months'],
  weeks: ['7', 'days'],
  days: ['1', 'days'],
  hours: ['3600', 'seconds'],
  minutes: ['60', 'seconds'],
  seconds: ['1', 'seconds'],
  milliseconds: ['0.001', 'seconds'],
};

const NANOSECONDS = { days: new Rational(86_400_000_000_000n), seconds: new Rational(1_000_000_000n) };

export function spanOf(amount: string, unit: SpanUnit): Span {
  const [size, measure] = SIZES[unit];
  return { amount: Rational.parse(amount).times(Rational.parse(size)), measure };
}

export function addSpan(
  time: Temporal.ZonedDateTime,
  { amount, measure }: Span,
  warn?: (message: string) => void,
): Temporal.ZonedDateTime {
  if (measure === 'months' && !amount.isInteger) {
    throw new OperationError('Months differ in length, so only whole months can be added. Use days for the rest.');
  }
  const whole = measure === 'seconds' ? 0n : amount.truncate();
  const elapsed = measure === 'months' ? 0n : amount.minus(new Rational(whole)).times(NANOSECONDS[measure]).round();

  return withinDateRange(() => {
    const wall = time.toPlainDateTime().add({ [measure]: Number(whole) });
    const moved = whole === 0n ? time : placeInZone(wall, time.timeZoneId, warn);
    return new Temporal.ZonedDateTime(moved.epochNanoseconds + elapsed, time.timeZoneId);
  });
}

/** The time between two dates as a decimal: by the calendar for days and longer, and exact for shorter units. */
export function countBetween(from: Temporal.ZonedDateTime, until: Temporal.ZonedDateTime, unit: SpanUnit): string {
  const size = spanOf('1', unit);
  if (size.measure === 'seconds') {
    const count = new Rational(until.epochNanoseconds - from.epochNanoseconds).over(
      size.amount.times(NANOSECONDS.seconds),
    );
    return count.toExact() ?? count.toRounded(17);
  }
  return withinDateRange(() => {
    const duration = from.until(until.withTimeZone(from.timeZoneId));
    return String(duration.total({ unit, relativeTo: from }));
  });
}

/** "1 year, 2 months, 3 hours", from the earlier date to the later. */
export function describeBetween(from: Temporal.ZonedDateTime, until: Temporal.ZonedDateTime): string {
  const other = until.withTimeZone(from.timeZoneId);
  const [first, last] = from.epochNanoseconds <= other.epochNanoseconds ? [from, other] : [other, from];
  const duration = withinDateRange(() => first.until(last, { largestUnit: 'years' }));
  const parts = SPAN_UNITS.filter((unit) => duration[unit]).map((unit) => plural(duration[unit], unit.slice(0, -1)));
  return parts.join(', ') || (first.equals(last) ? 'No time' : 'Under a millisecond');
}
