export interface Stroke {
  expected: string;
  isRight: boolean;
}

/** A go at a lesson, so far. */
export interface Attempt {
  keys: string[];
  /** What stands in each place. Backspace takes from it. */
  typed: string[];
  /** Every character entered, deleted since or not. */
  strokes: Stroke[];
  /** Milliseconds of typing. */
  elapsed: number;
  /** The time of the last change, while the clock runs. */
  lastAt?: number;
}

/** Phones put these in place of what was pressed. */
const SMART_PUNCTUATION = new Map([
  ['‘', "'"],
  ['’', "'"],
  ['“', '"'],
  ['”', '"'],
]);

export const startAttempt = (keys: string[]): Attempt => ({ keys, typed: [], strokes: [], elapsed: 0 });

export const isFinished = ({ keys, typed }: Attempt) => keys.length > 0 && typed.length === keys.length;

/** Stops the clock until the next change. */
export const pause = (attempt: Attempt): Attempt => ({ ...attempt, lastAt: undefined });

/**
 * Takes the whole text of the field rather than a key, so that Backspace, deleting a word, dead keys and an input
 * method's phrases are all one kind of change.
 */
export function advance(attempt: Attempt, text: string, now: number): Attempt {
  if (isFinished(attempt)) return attempt;
  const { keys } = attempt;
  const entered = [...text.normalize()];
  const differs = attempt.typed.findIndex((character, index) => character !== entered[index]);
  const typed = differs === -1 ? [...attempt.typed] : attempt.typed.slice(0, differs);
  const strokes = [...attempt.strokes];

  for (const raw of entered.slice(typed.length)) {
    const expected = keys[typed.length];
    if (expected === undefined) break;
    const isIndenting = raw === ' ' && (keys[typed.length - 1] ?? '\n') === '\n';
    if (isIndenting) continue;
    const character = SMART_PUNCTUATION.get(raw) === expected ? expected : raw;
    typed.push(character);
    strokes.push({ expected, isRight: character === expected });
  }
  if (strokes.length === 0) return attempt;
  return { keys, typed, strokes, elapsed: attempt.elapsed + now - (attempt.lastAt ?? now), lastAt: now };
}
