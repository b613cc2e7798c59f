import { OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';

const SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1, ms: 1e-3, us: 1e-6, µs: 1e-6, ns: 1e-9 };
const PART = /(\d+(?:\.\d*)?|\.\d+)(h|ms|m|s|us|µs|ns)/gy;
/** Go counts a duration in 63 bits of nanoseconds. */
const MOST_SECONDS = 2 ** 63 / 1e9;

/** The Go duration after `@every`, in whole seconds and at least one, as robfig/cron rounds it. */
export function readInterval(text: string): number {
  const parts = [...text.matchAll(PART)];
  const seconds = parts.reduce((sum, [, count, unit = '']) => sum + Number(count) * (SECONDS[unit] ?? 0), 0);
  if (text === '' || parts.map(([part]) => part).join('') !== text || seconds > MOST_SECONDS) {
    throw new OperationError(`@every takes hours, minutes and seconds, such as 1h30m, not ${quote(text)}.`);
  }
  return Math.max(1, Math.floor(seconds + 1e-9));
}

export function describeInterval(seconds: number): string {
  const counts = { hour: Math.floor(seconds / 3600), minute: Math.floor(seconds / 60) % 60, second: seconds % 60 };
  const parts = Object.entries(counts).flatMap(([unit, count]) => (count > 0 ? plural(count, unit) : []));
  return `Every ${parts.join(' ').replace(/^1 (?=\w+$)/, '')}`;
}
