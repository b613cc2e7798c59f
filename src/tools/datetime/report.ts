import type { Temporal } from 'temporal-polyfill';
import { countBetween, describeBetween } from '~/formats/date/span';
import { SPAN_UNITS } from '~/formats/date/span-units';
import { FILETIME_AT_EPOCH, fromNanoseconds, type UnixUnit } from '~/formats/date/unix';
import { formatDate, formatIso } from './pattern';

type Time = Temporal.ZonedDateTime;

export type Row = [label: string, value: string];

export interface DateReport {
  headline: string;
  caption: string;
  /** For the relative time, which the page keeps current. A difference has none. */
  epochMillis?: number;
  rows: Row[];
}

export function reportTime(time: Time): DateReport {
  const utc = time.withTimeZone('UTC');
  const unix = (unit: UnixUnit) => String(fromNanoseconds(time.epochNanoseconds, unit));
  const fileTime: Row = [
    'Windows FILETIME',
    String(FILETIME_AT_EPOCH + fromNanoseconds(time.epochNanoseconds, 'ticks')),
  ];
  return {
    headline: formatDate(time, 'EEEE, d MMMM y, HH:mm:ss'),
    caption: time.timeZoneId === 'UTC' ? 'UTC' : formatDate(time, "VV, 'UTC'xxx"),
    epochMillis: time.epochMilliseconds,
    rows: [
      ['Local', formatIso(time)],
      ['UTC', formatIso(utc)],
      ['Unix seconds', unix('seconds')],
      ['Unix milliseconds', unix('milliseconds')],
      ['Unix microseconds', unix('microseconds')],
      ['Unix nanoseconds', unix('nanoseconds')],
      ['Day of year', String(time.dayOfYear)],
      ['ISO week', formatDate(time, "YYYY-'W'ww")],
      ['Leap year', time.inLeapYear ? 'Yes' : 'No'],
      ['RFC 2822', formatDate(time, 'EEE, dd MMM yyyy HH:mm:ss xx')],
      ['HTTP', formatDate(utc, "EEE, dd MMM yyyy HH:mm:ss 'GMT'")],
      ['SQL', formatDate(time, 'yyyy-MM-dd HH:mm:ssxxx')],
      ['Quarter', formatDate(time, 'yyyy-QQQ')],
      ...(utc.year >= 1601 ? [fileTime] : []),
    ],
  };
}

export function reportDifference(from: Time, until: Time): DateReport {
  const isBackwards = until.epochNanoseconds < from.epochNanoseconds;
  const counts = SPAN_UNITS.map((unit): Row => {
    const label = unit.charAt(0).toUpperCase() + unit.slice(1);
    return [label, countBetween(from, until, unit)];
  });
  return {
    headline: describeBetween(from, until),
    caption: isBackwards ? 'The end is before the start' : 'From the start to the end',
    rows: [['Start', formatIso(from)], ['End', formatIso(until.withTimeZone(from.timeZoneId))], ...counts],
  };
}

export function reportZone(time: Time, zone: string) {
  const there = time.withTimeZone(zone);
  return {
    zone,
    iso: formatIso(there),
    clock: formatDate(there, 'HH:mm'),
    date: formatDate(there, 'EEE d MMM'),
    offset: there.offset,
    isDaytime: there.hour >= 7 && there.hour < 19,
  };
}

export type ZoneReport = ReturnType<typeof reportZone>;
