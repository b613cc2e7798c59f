import type { Span } from './rule';
import { runsOf } from './runs';

const SHORTEST = 14;
const LONGEST = 200;
const nextRun = runsOf(/[\w+/!@#%^*-]/);
/** What every secret's shape has. Most long runs are names and paths, which fail here. */
const MAY_HOLD = /\d[A-Za-z]|[a-z][A-Z][a-z]?[A-Z\d]|[A-Z]{2}[a-z]|[a-z]-[a-z]+-\d|[!@#%^*+]/;
const SHORT_PASSWORD = /[!@#$%*](?<=\b([A-Z][A-Za-z]{3,30}\d{1,6}[!@#$%*]))/g;

/** Where a secret may stand that has no name. */
export interface Candidates {
  /** Long runs of the characters that secrets are made of, in order. */
  runs: Span[];
  /** A word, a number and a mark, which may be too short to be a run. */
  passwords: Span[];
}

export function candidatesIn(text: string): Candidates {
  const runs: Span[] = [];
  for (let run = nextRun(text, SHORTEST, 0); run; run = nextRun(text, SHORTEST, run.to)) {
    if (run.to - run.from <= LONGEST && MAY_HOLD.test(text.slice(run.from, run.to))) runs.push(run);
  }
  const passwords = Array.from(text.matchAll(SHORT_PASSWORD), ({ 1: word = '', index }) => ({
    from: index + 1 - word.length,
    to: index + 1,
  }));
  return { runs, passwords };
}
