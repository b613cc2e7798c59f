import { mapLines } from '~/engine/lines';

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:['’]\p{L}[\p{L}\p{M}]*)*/gu;
const APOSTROPHE = /['’]/g;
const IDENTIFIER = /^[\p{L}\p{M}\p{N}_-]+$/u;

/** Before a capital that follows a small letter, or that starts a word after an acronym. A plural such as IDs is whole. */
const HUMP =
  /(?=\p{Lu})(?:(?<=[\p{Ll}\p{Lo}][\p{M}\p{N}]*)|(?<=\p{N})(?=.\p{M}*\p{Ll})|(?<=\p{Lu}\p{M}*)(?=.\p{M}*\p{Ll})(?!.s(?!\p{Ll})))/u;

/** An ordinal such as 2nd is whole. */
const NUMBER = /\d+(?:(?:(?<=1)st|(?<=2)nd|(?<=3)rd|(?<![123])th)(?![a-z\d]))?/g;

const SMALL_WORDS = new Set('a an and as at but by for if in nor of on or per the to via vs'.split(' '));

/** Latin letters that do not decompose into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
};

const STARTS = {
  word: WORD,
  sentence: /(?=[\p{L}\p{N}])(?<=(?:^|[.!?…]['"’”)]*\s)[^\p{L}\p{N}]*)\S+?(?![\p{L}\p{M}])/gu,
  line: /(?=[\p{L}\p{N}])(?<=^[^\p{L}\p{N}]*)./gu,
};

const lower = (word: string) => word.toLowerCase();
const upper = (word: string) => word.toUpperCase();
const upperFirst = (word: string) => word.replace(/^./u, upper);
const capitalise = (word: string) => upperFirst(lower(word));

function wordsOf(line: string): string[] {
  return (line.match(WORD) ?? []).flatMap((word) => word.replace(APOSTROPHE, '').split(HUMP));
}

const STYLES = {
  camel: { joint: '', write: (word: string, index: number) => (index === 0 ? lower(word) : capitalise(word)) },
  pascal: { joint: '', write: capitalise },
  snake: { joint: '_', write: lower },
  constant: { joint: '_', write: upper },
  kebab: { joint: '-', write: lower },
  train: { joint: '-', write: capitalise },
  dot: { joint: '.', write: lower },
};

/** Letters of other scripts stay as they are: dropping them would leave nothing, and their marks are not accents. */
function withoutAccents(text: string): string {
  const plain = (letter: string) => {
    const small = PLAIN_LETTERS[lower(letter)];
    return small === undefined ? letter : letter === lower(letter) ? small : upperFirst(small);
  };
  return text
    .normalize('NFKD')
    .replace(/(\p{Script=Latin})\p{M}+/gu, '$1')
    .replace(/[^\0-\x7f]/g, plain)
    .normalize('NFC');
}

export function identifierCase(
  text: string,
  style: keyof typeof STYLES,
  { joinLines = false, splitNumbers = false, dropAccents = false } = {},
): string {
  const { joint, write } = STYLES[style];
  const plain = dropAccents ? withoutAccents(text) : text;
  const spaced = splitNumbers ? plain.replace(NUMBER, ' $& ') : plain;
  const convert = (line: string) => wordsOf(line).map(write).join(joint);
  return joinLines ? convert(spaced) : mapLines(spaced, convert);
}

export function upperCase(text: string, scope: 'all' | keyof typeof STARTS): string {
  return scope === 'all' ? upper(text) : mapLines(text, (line) => line.replace(STARTS[scope], upperFirst));
}

/** An identifier becomes words. In a line that is all capitals, nothing can be told to be an acronym. */
function asProse(line: string): string {
  const spaced = IDENTIFIER.test(line) ? wordsOf(line).join(' ') || line : line;
  return /\p{Ll}/u.test(spaced) ? spaced : lower(spaced);
}

/** Such as API, IDs and iPhone. */
const hasOwnCapitals = (word: string) => /.\p{Lu}/u.test(word);

export function titleCase(text: string, keepsSmallWords: boolean): string {
  return mapLines(text, (line) => {
    const prose = asProse(line);
    const starts = Array.from(prose.matchAll(WORD), ({ index }) => index);
    return prose.replace(WORD, (word, at: number) => {
      if (hasOwnCapitals(word)) return word;
      const isInside = at !== starts[0] && at !== starts.at(-1) && !/[:.!?]/.test(prose.charAt(at - 2));
      return keepsSmallWords && isInside && SMALL_WORDS.has(lower(word)) ? lower(word) : capitalise(word);
    });
  });
}

export function sentenceCase(text: string): string {
  const keeps = (word: string) => hasOwnCapitals(word) || /^I(['’]|$)/.test(word);
  return mapLines(text, (line) =>
    asProse(line)
      .replace(WORD, (word) => (keeps(word) ? word : lower(word)))
      .replace(STARTS.sentence, (word) => (hasOwnCapitals(word) ? word : upperFirst(word))),
  );
}

export function slugify(text: string): string {
  return mapLines(text, (line) => {
    const plain = withoutAccents(lower(line.normalize('NFKD')));
    return (plain.match(WORD) ?? []).join('-').replace(APOSTROPHE, '');
  });
}
