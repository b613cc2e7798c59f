import prototypes from 'unhomoglyph/data.json';
import { lineTester } from './invisible';
import { scriptOf } from './properties';

/** A character that passes for another where it stands. Offsets are UTF-16. */
export interface LookAlike {
  from: number;
  to: number;
  looksLike: string;
}

/** UTS #39's confusables: characters look alike if they have the same prototype. */
const PROTOTYPES = new Map(Object.entries<string>(prototypes));
const prototypeOf = (character: string) => PROTOTYPES.get(character) ?? character;

const ALIKE = new Map<string, string[]>();
for (const [character, prototype] of PROTOTYPES) {
  ALIKE.set(prototype, [
    ...(ALIKE.get(prototype) ?? (Array.from(prototype).length === 1 ? [prototype] : [])),
    character,
  ]);
}
for (const group of ALIKE.values()) group.sort((a, b) => (a.codePointAt(0) ?? 0) - (b.codePointAt(0) ?? 0));

const isUpper = (character: string) => /\p{Lu}/u.test(character);
const isAscii = (text: string) => /^[ -~]+$/.test(text);

const TWINS = new Map<string, string | undefined>();

/** The everyday letter of a script that a character looks like. Small capitals and historic letters are none. */
function twinIn(script: string, character: string): string | undefined {
  const key = script + character;
  if (!TWINS.has(key)) {
    const twins = (ALIKE.get(prototypeOf(character)) ?? []).filter(
      (twin) => /[A-Za-z\u0391-\u03c9\u0400-\u045f\u0531-\u0586]/.test(twin) && scriptOf(twin) === script,
    );
    TWINS.set(key, twins.find((twin) => isUpper(twin) === isUpper(character)) ?? twins[0]);
  }
  return TWINS.get(key);
}

/**
 * Alphabets that share shapes, and that put spaces between words. Other scripts are written up against Latin in
 * ordinary text ("Tシャツ", "בWindows"), so a word ends at them.
 */
const ALPHABETS = String.raw`\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Armn}\p{sc=Cher}\p{sc=Copt}\p{sc=Lisu}`;
const WORD = new RegExp(`[${ALPHABETS}][${ALPHABETS}\\p{M}\\p{DI}]{0,1000}`, 'gu');
const IN_ALPHABET = new RegExp(`[${ALPHABETS}]`, 'gu');
/** All else that shows, and the Latin letters that are only another form of ASCII. */
const OTHER = new RegExp(`[^\\0-\\x7f${ALPHABETS}\\p{M}\\p{Z}\\p{C}\\p{ExtPict}]|[\\uff21-\\uff5a\\u212a]`, 'gu');
/** Typography that prose is full of. It counts only where it has the place of code's own punctuation. */
const TYPOGRAPHIC = /[\xa1-\xff\u02b0-\u02ff\u2010-\u2023\u2025-\u203a\u2190-\u2214\u2216-\u2bff]/;

/** The script that a word is meant to be in, or nothing if it is as it seems. */
function intendedScript(letters: string[], isInAddress: boolean, scriptsInUse: Set<string>): string | undefined {
  const scripts = letters.map(scriptOf);
  const passesFor = (script: string) => letters.every((letter, at) => scripts[at] === script || twinIn(script, letter));
  const [first = 'Latin', ...others] = new Set(scripts);
  // Greek letters are symbols in science: "ρ", "TNFα".
  if (/^[A-Z]*[α-ω][A-Z]*$/.test(letters.join(''))) return undefined;
  // An abbreviation takes a Cyrillic ending: "SMSка".
  if (scriptsInUse.has('Cyrillic') && /^[A-Z]{2,}[а-я]+$/.test(letters.join(''))) return undefined;

  if (others.length === 0) {
    // A whole-script confusable, in a text that has no other sign of that script.
    const isOutOfPlace = isInAddress || (!scriptsInUse.has(first) && scriptsInUse.has('Latin'));
    return isOutOfPlace && passesFor('Latin') ? 'Latin' : undefined;
  }
  const share = (script: string) => scripts.filter((each) => each === script).length;
  const ranked = [first, ...others].sort(
    (a, b) => Number(scriptsInUse.has(b)) - Number(scriptsInUse.has(a)) || share(b) - share(a),
  );
  // A word that no one script can spell is two words joined, unless a stranger stands inside it.
  const hasStranger = scripts.at(-1) === first && share(first) > letters.length / 2;
  return ranked.find(passesFor) ?? (hasStranger ? first : undefined);
}

/** The scripts that have a letter here which could not be mistaken for Latin. */
function findScriptsInUse(text: string): Set<string> {
  const letters = new Set<string>();
  for (const [letter] of text.matchAll(IN_ALPHABET)) letters.add(letter);
  return new Set([...letters].filter((letter) => isAscii(letter) || !twinIn('Latin', letter)).map(scriptOf));
}

function* inWords(text: string): Generator<LookAlike> {
  let scriptsInUse: Set<string> | undefined;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (isAscii(word)) continue;
    scriptsInUse ??= findScriptsInUse(text);
    const letters = word.match(IN_ALPHABET) ?? [];
    const isInAddress = /^\.[a-z]{2}/.test(text.slice(index + word.length, index + word.length + 3));
    const script = intendedScript(letters, isInAddress, scriptsInUse);
    if (!script) continue;
    for (const { 0: letter, index: at } of word.matchAll(IN_ALPHABET)) {
      const isStranger = scriptOf(letter) !== script || (isInAddress && script === 'Latin' && !isAscii(letter));
      const looksLike = isStranger && twinIn(script, letter);
      if (looksLike) yield { from: index + at, to: index + at + letter.length, looksLike };
    }
  }
}

function isMisplaced(character: string, before: string, after: string, isInPlainLine: () => boolean): boolean {
  if (/[\u2010-\u2015\u2212]/.test(character)) return /\w $/.test(before) && /^-?[a-z]/.test(after) && isInPlainLine();
  if (/[\u2018\u201c]/.test(character)) return /(= ?|\w\()$/.test(before);
  if (character === '\u037e') return /[!-~]$/.test(before);
  if (TYPOGRAPHIC.test(character)) return false;
  if (/[\p{L}\p{N}]/u.test(character) && scriptOf(character) !== 'Common') {
    return /[a-z]$/i.test(before) && /^[a-z]/i.test(after);
  }
  return isInPlainLine();
}

/** Punctuation, styled letters and other scripts' letters, among ASCII. */
function* amongAscii(text: string): Generator<LookAlike> {
  const hasOtherScript = lineTester(text, /(?![\p{sc=Latn}\p{sc=Zyyy}])\p{L}/u);
  for (const { 0: character, index } of text.matchAll(OTHER)) {
    const plain = character.normalize('NFKC');
    const looksLike = isAscii(plain) ? plain : prototypeOf(character).replace("''", '"');
    if (looksLike.length > 1 || !isAscii(looksLike) || /\p{No}/u.test(character)) continue;
    const to = index + character.length;
    const [before, after] = [text.slice(Math.max(0, index - 2), index), text.slice(to, to + 2)];
    const isInPlainLine = () => !hasOtherScript(index);
    if (scriptOf(character) === 'Latin' ? isInPlainLine() : isMisplaced(character, before, after, isInPlainLine)) {
      yield { from: index, to, looksLike };
    }
  }
}

export function* findLookAlikes(text: string): Generator<LookAlike> {
  yield* inWords(text);
  yield* amongAscii(text);
}
