import type { Context } from '~/engine/context';
import { type Failure, OperationError, toFailure } from '~/engine/errors';
import type { DateSettings } from '~/formats/date/parse';
import { addSpan, spanOf } from '~/formats/date/span';
import type { SpanUnit } from '~/formats/date/span-units';
import { resolveTimeZone } from '~/formats/date/zone';
import { readDifference } from './difference';
import { evaluateDate } from './expression';
import { unwrapDates } from './json-dates';
import { formatDate } from './pattern';
import { type DateReport, reportDifference, reportTime, reportZone, type ZoneReport } from './report';

interface DateRequest extends Pick<DateSettings, 'dateOrder' | 'unit'> {
  input: string;
  timeZone: string;
  /** Empty for the same as `timeZone`. */
  inputTimeZone: string;
  pattern: string;
  zones: string[];
  add?: { amount: number; unit: SpanUnit };
  until?: string;
}

export interface DateResult extends DateReport {
  zones: ZoneReport[];
  formatted?: string;
  /** A pattern that is half typed spoils only its own line. */
  patternFailure?: Failure;
}

export function inspect(request: DateRequest, { warn, note }: Context): DateResult {
  const { add, until, pattern } = request;
  const [input = '', ...others] = unwrapDates(request.input).trim().split('\n');
  if (others.length > 0) warn('Only the first date is shown. A pipeline converts them all.');
  const zone = resolveTimeZone(request.timeZone, 'timeZone', { warn, note });
  const inputTimeZone = request.inputTimeZone.trim() || zone;
  const settings = { ...request, inputTimeZone, now: Date.now(), warn, note };

  const difference = readDifference(input, settings);
  if (difference && add) {
    throw new OperationError('These are two dates, and Add takes one.', {
      fixes: [{ label: 'Show the time between them', config: { op: 'date-diff' } }],
    });
  }
  if (difference) return { ...reportDifference(difference.from, difference.until), zones: [] };

  const start = evaluateDate(input, settings);
  const moved = add ? addSpan(start, spanOf(String(add.amount), add.unit), warn) : start;
  const time = moved.withTimeZone(zone);

  const report =
    until === undefined
      ? reportTime(time)
      : reportDifference(start, evaluateDate(until, { ...settings, option: 'until' }));
  // A saved list may come from a browser that knows more zones than this one.
  const zones = request.zones.flatMap((saved) => {
    try {
      return [reportZone(time, saved)];
    } catch {
      warn(`This browser does not know the saved time zone ${saved}.`);
      return [];
    }
  });
  try {
    return { ...report, zones, formatted: formatDate(time, pattern, warn) };
  } catch (error) {
    return { ...report, zones, patternFailure: toFailure(error) };
  }
}

export function findZone(name: string): string {
  return resolveTimeZone(name);
}
