/** For each letter from a to z, the letters that commonly follow it in English words and in code. */
const FOLLOWERS = `bcdfgiklmnprstuvwxy aeijlorsuy acehiklortuy abdeiorsuy abcdefgilmnpqrstvwxy aefilortuy aeghilnorsu
  aeiortuy abcdefgklmnoprstvxz aeosu aeins adeilostuy abeilmopsuy acdefgiklnopstuvy abcdfgiklmnoprstuvwx aehiloprstu lu
  acdegikmnoprstuvy acehiklopqstuwy acehiloprstuy abcdegilmnprst aeio aehinors aceipt elmnopst aeio`.split(/\s+/);

const JUDGED_LENGTH = 64;

/**
 * Whether a program drew the text, and nobody wrote it. In names, words and versions few neighbours are odd: rare marks,
 * letters that words seldom join, or a change of case, or between letters and digits, that starts no new word.
 */
export function looksRandom(value: string): boolean {
  const start = value.slice(0, JUDGED_LENGTH);
  let odd = new Set(start.match(/[!#$%&*;<>?@^|~{}]/g)).size;
  let pairs = odd;
  for (const run of start.split(/[^A-Za-z\d]+/)) {
    const pieces = run.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g) ?? [];
    let wasWord = false;
    for (const [index, piece] of pieces.entries()) {
      const letters = piece < 'A' ? '' : piece.toLowerCase();
      let rare = 0;
      for (let at = 1; at < letters.length; at++) {
        if (!FOLLOWERS[letters.charCodeAt(at - 1) - 97]?.includes(letters.charAt(at))) rare++;
      }
      const isWord = letters.length > 2 && rare === 0;
      pairs += Math.max(0, letters.length - 1) + Math.sign(index);
      odd += rare + Number(index > 0 && !(isWord && wasWord)) / (isWord || wasWord ? 2 : 1);
      wasWord = isWord;
    }
  }
  return odd >= 3.5 && odd >= pairs * (/^[a-z]{20,}$/.test(start) ? 0.3 : 0.36);
}

const [LOWER, CAPITAL, CAPITALS, DIGIT, JOINER, MARK] = [0, 1, 2, 3, 4, 5];
/** In names and words, how often each kind of character is followed by a small letter, a capital, a digit, a joiner and a mark. */
const WRITTEN = [
  [0.8, 0.1, 0.02, 0.08, 0.002],
  [0.72, 0.2, 0.03, 0.05, 0.002],
  [0.1, 0.72, 0.04, 0.14, 0.002],
  [0.09, 0.14, 0.55, 0.22, 0.002],
  [0.5, 0.3, 0.15, 0.05, 0.002],
  [0.5, 0.3, 0.15, 0.05, 0.002],
];
const ALPHABET = 64;

function kindOf(character: string, last: number): number {
  if (character >= 'a' && character <= 'z') return LOWER;
  if (character >= 'A' && character <= 'Z') return last === CAPITAL || last === CAPITALS ? CAPITALS : CAPITAL;
  if (character >= '0' && character <= '9') return DIGIT;
  return '-_/+='.includes(character) ? JOINER : MARK;
}

/**
 * The logarithm of how much likelier the text is as a draw from letters of both cases and digits than as a name.
 * A drawn character adds about 1, and one of a word takes about as much away.
 */
export function oddsOfDrawn(value: string): number {
  let odds = 0;
  for (let at = 0, last = JOINER; at < Math.min(value.length, JUDGED_LENGTH); at++) {
    const character = value.charAt(at);
    const kind = kindOf(character, last);
    const isInWord = (kind === LOWER && last <= CAPITALS) || kind === CAPITALS;
    const followers = isInWord ? (FOLLOWERS[(value.charCodeAt(at - 1) | 32) - 97] ?? '') : '';
    let share = kind === JOINER ? 1 / 3 : kind >= DIGIT ? 1 / 10 : 1 / 24;
    if (isInWord) {
      share = followers.includes(character.toLowerCase()) ? 0.94 / followers.length : 0.06 / (26 - followers.length);
    }
    odds -= Math.log(ALPHABET * share * (WRITTEN[last]?.[kind - Number(kind >= CAPITALS)] ?? 1));
    last = kind;
  }
  return odds;
}
