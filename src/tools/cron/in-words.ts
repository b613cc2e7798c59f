import { momentInWords } from '~/formats/date/in-words';
import type { Dialect } from './fields';
import { explain } from './forecast';

/** A schedule, and the first of the runs that `cron-next` gave for it. */
export function scheduleInWords(input: string, dialect: Dialect, result: string): string {
  const runs: unknown = JSON.parse(result);
  const next = Array.isArray(runs) ? Date.parse(String(runs[0])) : NaN;
  const schedule = explain(input, dialect, () => undefined);
  return Number.isNaN(next)
    ? `${schedule}.`
    : `${schedule}.\nBy a clock in UTC it next runs on ${momentInWords(next)}.`;
}
