import { type Data, DataNumber } from '~/formats/data/model';
import { relativeTime } from '~/formats/date/relative';

/** A payload's time claims in Unix milliseconds. One that is there but is no number is NaN. */
export type Times = Partial<Record<(typeof TIME_CLAIMS)[number], number>>;

export const TIME_CLAIMS = ['exp', 'nbf', 'iat', 'auth_time', 'updated_at'] as const;

/** As seconds this is in the year 5138, and as milliseconds in 1973. */
const LIKELY_MILLISECONDS = 1e11;
const LAST_DATE = 8.64e15;

export function formatTime(time: number): string {
  if (!(Math.abs(time) <= LAST_DATE)) return 'a time outside the calendar';
  return new Date(time)
    .toISOString()
    .replace('T', ' ')
    .replace(/(\.000)?Z/, ' UTC');
}

export function describeDistance(time: number, now: number): string {
  if (Math.abs(time) <= LAST_DATE) return relativeTime(time, now);
  return time > 0 ? 'in the far future' : 'in the far past';
}

export function readTimes(payload: Data, warn: (message: string) => void): Times {
  const times: Times = {};
  for (const name of TIME_CLAIMS) {
    const claim = payload instanceof Map ? payload.get(name) : undefined;
    if (claim === undefined) continue;

    const seconds = claim instanceof DataNumber ? Number(claim.spelling) : NaN;
    times[name] = seconds * 1000;
    if (seconds >= LIKELY_MILLISECONDS && seconds < LIKELY_MILLISECONDS * 1000) {
      warn(
        `"${name}" looks like milliseconds (${formatTime(seconds)}). JWT times are seconds, so it is read as a date thousands of years away.`,
      );
    }
  }
  return times;
}

export interface TimeVerdict {
  status: 'current' | 'no expiry' | 'expired' | 'not yet valid' | 'malformed';
  /** "Expired 53 minutes ago". */
  summary: string;
  reasons: string[];
}

/** RFC 7519, sections 4.1.4 and 4.1.5: a token holds from "nbf" up to, but not at, "exp". */
export function judgeTimes(times: Times, now: number, leewaySeconds: number): TimeVerdict {
  const { exp, nbf } = times;
  const leeway = leewaySeconds * 1000;
  const faults: [TimeVerdict['status'], summary: string, reason: string][] = [];

  if (exp !== undefined && now - leeway >= exp) {
    const when = describeDistance(exp, now);
    faults.push(['expired', `Expired ${when}`, `The token expired ${when}, at ${formatTime(exp)}.`]);
  }
  if (nbf !== undefined && now + leeway < nbf) {
    const when = describeDistance(nbf, now);
    faults.push([
      'not yet valid',
      `Starts ${when}`,
      `The token is not yet valid: it starts ${when}, at ${formatTime(nbf)}.`,
    ]);
  }
  for (const name of ['exp', 'nbf', 'iat'] as const) {
    if (Number.isNaN(times[name]))
      faults.push(['malformed', 'A time is malformed', `"${name}" must be a number of seconds.`]);
  }

  const [first] = faults;
  if (first) return { status: first[0], summary: first[1], reasons: faults.map(([, , reason]) => reason) };
  if (exp === undefined) return { status: 'no expiry', summary: 'Never expires', reasons: [] };
  return {
    status: 'current',
    summary: exp > now ? `Expires ${describeDistance(exp, now)}` : 'Within the leeway',
    reasons: [],
  };
}
