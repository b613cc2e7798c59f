import type { Temporal } from 'temporal-polyfill';
import { type DateSettings, parseDate } from '~/formats/date/parse';

/** A date, or `start of` or `end of` the present day, week, month or year. */
export function readAnchor(text: string, settings: DateSettings): Temporal.ZonedDateTime {
  const [, edge, period] = /^(start|end) of (day|week|month|year)$/.exec(text.trim().toLowerCase()) ?? [];
  if (!period) return parseDate(text, settings);

  const now = parseDate('now', settings);
  const daysIn: Record<string, number> = { week: now.dayOfWeek, month: now.day, year: now.dayOfYear };
  const first = now.toPlainDate().subtract({ days: (daysIn[period] ?? 1) - 1 });
  if (edge === 'start') return first.toZonedDateTime(now.timeZoneId);
  return first
    .add({ [`${period}s`]: 1 })
    .toZonedDateTime(now.timeZoneId)
    .subtract({ milliseconds: 1 });
}
