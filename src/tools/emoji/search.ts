import { OperationError } from '~/engine/errors';
import { splitGraphemes } from '~/formats/text/grapheme-clusters';
import { EMOJI, type Emoji, findEmoji, GITMOJI, type Variant, withTone } from './catalog';
import { escapesOf } from './escapes';
import type { Category, Tone } from './options';

const MOST_QUERY_CHARACTERS = 200;

export interface Match {
  entry: Emoji;
  variant: Variant;
}

const wordsOf = (text: string): string[] =>
  text
    .normalize('NFD')
    .replace(/[\p{M}’']/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}+]+/gu) ?? [];

/** Words between spaces, so that `includes` can ask for a whole word or for the start of one. */
const spaced = (text: string) => ` ${wordsOf(text).join(' ')} `;

const indexes = new Map<Emoji, { name: string; rest: string }>();

function indexOf(entry: Emoji) {
  const { name, shortcodes, keywords, gitmoji } = entry;
  const index = indexes.get(entry) ?? { name: spaced(name), rest: spaced([shortcodes, keywords, gitmoji].join()) };
  indexes.set(entry, index);
  return index;
}

/** Zero unless every word is found. Names outweigh keywords, and whole words outweigh their beginnings. */
function score(entry: Emoji, query: string, words: string[]): number {
  const { name, rest } = indexOf(entry);
  if (entry.shortcodes.includes(`:${query.toLowerCase().replace(/^:|:$/g, '')}:`)) return 1000;
  if (name === ` ${words.join(' ')} ` || (/\W/.test(query) && entry.keywords.includes(query))) return 500;

  const points = words.map((word): number => {
    if (name.includes(` ${word} `)) return 8;
    if (rest.includes(` ${word} `)) return 5;
    if (name.includes(` ${word}`)) return 4;
    if (rest.includes(` ${word}`)) return 2;
    return word.length > 3 && (name + rest).includes(word.replace(/s$/, ' ')) ? 1 : 0;
  });
  return words.length === 0 || points.includes(0) ? 0 : points.reduce((sum, point) => sum + point) + 1 / name.length;
}

/** The emoji that a query holds itself, or spells as `U+1F680`. */
function spelledIn(query: string): Match[] {
  const codes = /^((u\+|0x)?[\da-f]{4,5}[\s-]*)+$/i.test(query) ? (query.match(/[\da-f]{4,5}/gi) ?? []) : [];
  const text = codes.length > 0 ? String.fromCodePoint(...codes.map((code) => parseInt(code, 16))) : query;
  return [...new Set(splitGraphemes(text).flatMap((character) => findEmoji(character) ?? []))];
}

export function searchEmoji(text: string, category: Category, tone: Tone): Match[] {
  const query = text.trim();
  if (query.length > MOST_QUERY_CHARACTERS)
    throw new OperationError(`The search is over the limit of ${MOST_QUERY_CHARACTERS} characters.`);
  const pool =
    category === 'gitmoji' ? GITMOJI : EMOJI.filter((entry) => category === 'all' || entry.category === category);
  const toMatch = (entry: Emoji) => ({ entry, variant: withTone(entry, tone) });
  if (query === '') return pool.map(toMatch);

  const spelled = spelledIn(query);
  if (spelled.length > 0) return spelled;
  const words = wordsOf(query);
  return pool
    .map((entry) => ({ entry, points: score(entry, query, words) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points)
    .map(({ entry }) => toMatch(entry));
}

export function listMatches(
  query: string,
  options: { category: Category; tone: Tone; limit?: number; output: 'json' | 'lines' },
): string {
  const matches = searchEmoji(query, options.category, options.tone).slice(0, options.limit);
  if (options.output === 'lines') return matches.map(({ variant }) => variant.emoji).join('\n');
  const described = matches.map(({ entry: { category, shortcodes, keywords, gitmoji }, variant: { emoji, name } }) => ({
    emoji,
    name,
    category,
    shortcodes,
    keywords,
    codePoints: escapesOf(emoji).Unicode,
    gitmoji,
  }));
  return JSON.stringify(described, null, 2);
}
