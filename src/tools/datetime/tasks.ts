import type { Context } from '~/engine/context';
import { type Failure, toFailure } from '~/engine/errors';
import type { DateSettings } from '~/formats/date/parse';
import { resolveTimeZone } from '~/formats/date/zone';
import { evaluateDate } from './expression';
import { formatDate } from './pattern';
import { type DateReport, reportDifference, reportTime, reportZone, type ZoneReport } from './report';
import { addSpan, spanOf } from './span';
import type { SpanUnit } from './span-units';

interface DateRequest extends Pick<DateSettings, 'dateOrder' | 'unit'> {
  input: string;
  timeZone: string;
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
  const { input, add, until, pattern } = request;
  const onUnitGuess = (unit: string) => note('Unix time read as', unit);
  const settings = { ...request, now: Date.now(), warn, onUnitGuess };
  const zone = resolveTimeZone(request.timeZone, 'timeZone');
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
