// A shell variable travels inside a word as its name between two noncharacters, which no real command holds.
const OPEN = '\ufdd0';
const CLOSE = '\ufdd1';

export const VARIABLE_MARK = /[\ufdd0\ufdd1]/;

export function markVariable(name: string): string {
  return OPEN + name + CLOSE;
}

/** Plain text at the even places, and the names of variables at the odd places. */
export function splitVariables(word: string): string[] {
  return word.split(VARIABLE_MARK);
}

/** A word as it was typed, for a message. */
export function showVariables(word: string): string {
  return word.replaceAll(OPEN, '$').replaceAll(CLOSE, '');
}
