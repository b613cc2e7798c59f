import { mapLines } from '~/engine/lines';
import { quote } from '~/engine/wording';
import { faultAt } from '~/formats/text/text-fault';
import { strayCharacter } from './digits';

/** ITU-R M.1677-1, and the customary signs that it lacks. Each entry is a character and its code. */
const TABLE =
  'A.- B-... C-.-. D-.. E. F..-. G--. H.... I.. J.--- K-.- L.-.. M-- N-. O--- P.--. Q--.- R.-. S... T- U..- V...- ' +
  'W.-- X-..- Y-.-- Z--.. 0----- 1.---- 2..--- 3...-- 4....- 5..... 6-.... 7--... 8---.. 9----. É..-.. Ä.-.- Ö---. ' +
  'Ü..-- Ñ--.-- ..-.-.- ,--..-- :---... ?..--.. \'.----. --....- /-..-. (-.--. )-.--.- ".-..-. =-...- +.-.-. @.--.-. ' +
  '!-.-.-- &.-... ;-.-.-. _..--.- $...-..-';

const CODES = new Map(TABLE.split(' ').map((entry) => [entry.charAt(0), entry.slice(1)]));
const CHARACTERS = new Map([...CODES].map(([character, code]) => [code, character]));

export function encodeMorse(text: string, warn: (message: string) => void): string {
  const codeOf = (character: string) => CODES.get(character.toUpperCase());
  for (const { 0: character, index } of text.matchAll(/[^\sa-zA-Z\d]/gu)) {
    if (!codeOf(character)) throw strayCharacter(text, index, 'has no Morse code. Remove it or spell it out.');
  }
  if (/\p{Ll}/u.test(text)) warn('Morse code has no letter case, so this will be read back in capitals.');
  return mapLines(text, (line) =>
    (line.match(/\S+/g) ?? []).map((word) => Array.from(word, codeOf).join(' ')).join(' / '),
  );
}

/** Words are parted by a slash, a bar, or three or more spaces. */
export function decodeMorse(pasted: string): string {
  const text = pasted.replace(/[·•∙]/g, '.').replace(/[_–—−]/g, '-');
  const stray = text.search(/[^\s./|-]/);
  if (stray !== -1) throw strayCharacter(text, stray, 'is not Morse code. Use dots, dashes, spaces and /.');
  for (const { 0: code, index } of text.matchAll(/[.-]+/g)) {
    if (!CHARACTERS.has(code))
      throw faultAt(text, index, `${quote(code)} is no Morse character. Put spaces between letters.`);
  }
  const readWord = (word: string) => (word.match(/[.-]+/g) ?? []).map((code) => CHARACTERS.get(code)).join('');
  return mapLines(text, (line) =>
    line
      .split(/[/|]|\s{3,}/)
      .map(readWord)
      .filter(Boolean)
      .join(' '),
  );
}
