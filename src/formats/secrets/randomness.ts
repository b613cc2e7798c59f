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
