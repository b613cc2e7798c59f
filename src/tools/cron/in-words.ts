import { silentContext } from '~/engine/context';
import { momentInWords } from '~/formats/date/in-words';
import { explain } from './forecast';

/** A schedule, and the first of the runs that `cron-next` gave for it. */
export function scheduleInWords(input: string, options: Parameters<typeof explain>[1], result: string): string {
  const runs: unknown = JSON.parse(result);
  const next = Array.isArray(runs) ? Date.parse(String(runs[0])) : NaN;
  const schedule = explain(input, options, silentContext);
  if (Number.isNaN(next)) return `${schedule}.`;
  return `${schedule}.\n${input.includes('TZ=') ? 'It' : 'On a machine set to UTC it'} next runs on ${momentInWords(next)}.`;
}
