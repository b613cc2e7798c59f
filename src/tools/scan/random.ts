import { looksRandom } from '~/formats/secrets/randomness';
import type { Span } from '~/formats/secrets/rule';
import { runsOf } from '~/formats/secrets/runs';
import { detached } from '~/formats/secrets/tape';

const SHORTEST = 16;
/** A text that is the same this far counts as seen. */
const COMPARED_LENGTH = 1000;
const nextRun = runsOf(/[\w+/-]/);

/**
 * The first place of each text that looks random and is in no finding, such as a hash, an id or an unknown token.
 * It adds them to `seen`, until that has `most`.
 */
export function findRandom(text: string, findings: readonly Span[], seen: Set<string>, most: number): Span[] {
  const places: Span[] = [];
  let next = 0;
  for (let run = nextRun(text, SHORTEST, 0); run && seen.size < most; run = nextRun(text, SHORTEST, run.to)) {
    while (text[run.to] === '=') run.to++;
    while ((findings[next]?.to ?? Infinity) <= run.from) next++;
    const value = text.slice(run.from, Math.min(run.to, run.from + COMPARED_LENGTH));
    if ((findings[next]?.from ?? Infinity) < run.to || seen.has(value) || !looksRandom(value)) continue;
    seen.add(detached(value));
    places.push(run);
  }
  return places;
}
