import type { Candidates } from './candidates';
import { isStandIn, PASSPHRASE, RULE_BOUND } from './judge';
import { looksRandom } from './randomness';
import { type Finding, placed, type Span } from './rule';
import { isSecretHere, type Shape } from './surroundings';
import { encodesText, HEX } from './tokens';
import { matchAt } from './values';

const LONGEST = 128;
const LOOKED_BACK = 240;
const LOOKED_AHEAD = 80;

/** An id with its kind in front, a path, an encoded address, an email address, or an alphabet. */
const NOT_DRAWN =
  /^[a-z]{2,12}_|^[a-z]{4,12}-|^v-|^[a-z]{4,}@\w+$|^[\da-f]{32}\W|^-[a-z]|^\*|@[\da-f]{6,8}$|\/\*|^\/\w{2,9}\/\w{2,9}\/|^[A-Z]{2}[\da-f]{32}$|[a-z]{4}\/|\/[a-z]{5}|%[23][\dA-F].*%[23]|^[@!]|^%[\dA-F]{2}|@\w+\/|!important|^sha\d|(.)\1\1\1|abcde|ABCDE|12345/;

/** A name that `looksRandom` takes for drawn has words in it: `Base64UrlEncoderV2`. */
function isMostlyWords(word: string): boolean {
  const words = word.match(/[A-Z]?[a-z]{3,}|(?<=_|\/)[A-Z]{2,}(?=_|\/|$)|[A-Z]{4,}(?=_|$)/g) ?? [];
  return (
    words.filter((part) => part.replace(/[^aeiouy]/gi, '').length * 4 >= part.length || /^[A-Z]+$/.test(part)).join('')
      .length >
    word.length * 0.6
  );
}

function shapeOf(word: string): Shape | undefined {
  if (HEX.test(word)) return looksRandom(word) && !/(.)\1{5}|12345/.test(word) ? 'hex' : undefined;
  if (RULE_BOUND.test(word)) return 'marked';
  if (PASSPHRASE.test(word)) return 'phrase';
  const isMixed = /[a-z]/.test(word) && /[A-Z]/.test(word) && word.length >= 16;
  if (!isMixed || NOT_DRAWN.test(word) || isMostlyWords(word) || !looksRandom(word) || encodesText(word))
    return undefined;
  if (!/[!@#^*]/.test(word)) return 'drawn';
  // A parser's tables have marks too, and repeat themselves.
  return /(...).*\1/.test(word) ? undefined : 'marked';
}

function* wordsOf(text: string, { runs, passwords }: Candidates): Generator<Span> {
  for (const word of runs) {
    if (word.to - word.from > LONGEST) continue;
    // As a manual writes a login: admin/…
    const user = matchAt(/[a-z]{4,12}\/(?=\w+(?![\w/]))/y, text, word.from)?.[0].length ?? 0;
    yield { from: word.from + user, to: word.to };
  }
  yield* passwords;
}

/** A word that is not a part of something longer, such as an address. */
const OPENS = /(?<=^|[\s"'`“([>=]|[\s"'](?!h1:)\w[\w.@-]{0,63}[:/])/y;
const CLOSES = /(?:$|[\s"”)]|['`](?![\w#$!(]|\.[A-Z]{2})|[\],;](?![\w,:])|<\/|<br|\\["'n]|\.(?:\s|$))/y;

/** Most long words of a log are the value of a named field, or are a name or a hash outside any string. */
const IN_A_LOG =
  /(?<=(?:[iI][dD]|hash|name|url|path)(?:": ?"|=))|(?<!["'`“])(?:[a-z_/]+|[\da-f]+|[\da-f-]{36})(?![\w+/!@#%^*-])/y;

/** Values with no name of their own, which are judged by how they look and by the words and the call around them. */
export function* unnamedSecrets(text: string, candidates: Candidates): Generator<Finding> {
  for (const { from, to: end } of wordsOf(text, candidates)) {
    const to = end + Number(text[end] === '=') + Number(text.startsWith('==', end));
    if (!matchAt(OPENS, text, from) || !matchAt(CLOSES, text, to)) continue;
    const word = text.slice(from, to);
    if (!/[!@#$%^*]/.test(word) && matchAt(IN_A_LOG, text, from)) continue;
    const shape = shapeOf(word);
    if (!shape || isStandIn(word)) continue;
    const before = text.slice(Math.max(0, from - LOOKED_BACK), from);
    if (isSecretHere(shape, before, text.slice(to, to + LOOKED_AHEAD))) yield { rule: placed.unnamed, from, to };
  }
}
