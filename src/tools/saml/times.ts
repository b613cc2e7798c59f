import { relativeTime } from '~/formats/date/relative';
import type { Assertion, Period } from './model';

const DATE_TIME = /^(\d{4}-\d\d-(\d\d))(T\d\d:\d\d:\d\d)(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;

/** In Unix milliseconds, or NaN. A time with no zone is in UTC (Core, section 1.3.3). */
export function readTime(text: string): number {
  const [, date, day, clock, fraction = '.', zone = 'Z'] = DATE_TIME.exec(text.trim()) ?? [];
  if (!date || new Date(date).getUTCDate() !== Number(day)) return NaN;
  return Date.parse(`${date}${clock}${fraction.padEnd(4, '0').slice(0, 4)}${zone}`);
}

export function timeInWords(text: string, now: number): string {
  const time = readTime(text);
  return Number.isNaN(time) ? 'not a time' : relativeTime(time, now);
}

/** A period holds from its start up to, but not at, its end. */
function judgePeriod(starts: (string | undefined)[], ends: (string | undefined)[], now: number): Period {
  const read = (texts: (string | undefined)[]) => texts.flatMap((text) => (text === undefined ? [] : readTime(text)));
  const [start, end] = [Math.max(...read(starts)), Math.min(...read(ends))];
  if (Number.isNaN(start) || Number.isNaN(end)) return { status: 'malformed', description: 'A time is malformed' };
  if (now >= end) return { status: 'expired', description: `Expired ${relativeTime(end, now)}` };
  if (now < start) return { status: 'not started', description: `Starts ${relativeTime(start, now)}` };
  if (end === Infinity) return { status: 'no expiry', description: 'Never expires' };
  return { status: 'current', description: `Expires ${relativeTime(end, now)}` };
}

/** Its conditions must hold, and any one of its confirmations (Core, sections 2.4.1 and 2.5.1). */
export function judgeAssertion(
  { notBefore, notOnOrAfter, confirmations }: Pick<Assertion, 'notBefore' | 'notOnOrAfter' | 'confirmations'>,
  now: number,
): Period {
  const periods = confirmations.map((each) =>
    judgePeriod([notBefore, each.notBefore], [notOnOrAfter, each.notOnOrAfter], now),
  );
  const open = periods.find(({ status }) => status === 'current' || status === 'no expiry');
  return open ?? periods[0] ?? judgePeriod([notBefore], [notOnOrAfter], now);
}
