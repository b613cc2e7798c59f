// Written here because the small search libraries rank documents: none knows "X to Y", or how much of a name was typed.
import { type Direction, directionOf, shareMeaning, type Term, termsOf, toTerm } from './terms';

export interface Searchable {
  title: string;
  keywords?: readonly string[];
  /** Words that it shares with others, such as its tool's name and its options' choices. */
  context?: readonly string[];
  description?: string;
}

export interface Match<Item> {
  item: Item;
  /** The share of the query, by the rarity of its words, that the item matches in any way. */
  coverage: number;
}

const LONGEST_QUERY = 100;
const FIELD_WEIGHTS = { title: 1, keywords: 0.8, context: 0.55, description: 0.4 };
/** A match is shown only with this score, and with this share of the best one's. */
const LEAST = { score: 0.3, ofBest: 0.45 };

/** Most tools could be called by these, so they count for less than the thing that is made or checked. */
const VAGUE = termsOf('generate convert verify parse text data file code').map(({ meaning }) => meaning);
const PLAIN = termsOf('text ascii plain file');

type Fields = Record<keyof typeof FIELD_WEIGHTS, Term[]>;

/** One wrong, missing, extra or swapped letter. */
function isTypo(typed: string, word: string): boolean {
  if (typed.length < 4 || word.length < 4 || /\d/.test(typed + word)) return false;
  let same = 0;
  while (same < typed.length && typed[same] === word[same]) same++;
  const [a, b] = [typed.slice(same), word.slice(same)];
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return same > 0 && (isSwap || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1));
}

/** Some of a word's letters in their order, with its first: "pwd", "tmstamp". */
function abbreviates(typed: string, word: string): boolean {
  let next = 0;
  for (const letter of word) if (letter === typed[next]) next++;
  return next === typed.length && word[0] === typed[0] && next >= 3 && next > word.length / 3;
}

/** From 0 to 1. A word that the catalog knows is taken as typed, and seldom as a slip or a start. */
function likeness(typed: Term, term: Term, isKnown: boolean): number {
  if (typed.stem === term.stem) return 1;
  if (typed.meaning === term.meaning) return 0.9;
  if (term.word.startsWith(typed.word)) return isKnown && typed.word.length < 6 ? 0.4 : 0.8;
  if (isKnown) return 0;
  if (isTypo(typed.word, term.word) || isTypo(typed.stem, term.stem)) return 0.7;
  if (abbreviates(typed.word, term.word)) return 0.7;
  // "blake2b" for "blake2", or "crontabs".
  return term.word.length >= 3 && /^\d\w?$|^\w$/.test(typed.word.replace(term.word, '')) ? 0.6 : 0;
}

/** "To hex" means to encode, and "hex to text" to decode. */
function impliedBy({ source, target }: Direction): Term | undefined {
  const isPlain = (side: Term[]) => side.length === 0 || shareMeaning(side, PLAIN);
  return isPlain(source) ? toTerm('encode') : isPlain(target) ? toTerm('decode') : undefined;
}

function agreement(asked: Direction, title: Term[], offered: Direction | undefined): number {
  const implied = impliedBy(asked);
  if (!offered) return implied && shareMeaning(title, [implied]) ? 0.3 : 0;
  const says = (side: Term[], other: Term[]) =>
    side.length > 0 &&
    side.every((term) => VAGUE.includes(term.meaning) || shareMeaning([term], other)) &&
    shareMeaning(side, other);
  if (says(asked.source, offered.source) && says(asked.target, offered.target)) return 0.4;
  // "From Charcode" and "From character codes" go one way, whatever they call it.
  if (asked.source.length === 0 || asked.target.length === 0) {
    if (offered.source.length === 0) return asked.source.length === 0 ? 0.3 : -0.4;
    if (offered.target.length === 0) return asked.target.length === 0 ? 0.3 : -0.4;
  }
  const isCrossed = shareMeaning(asked.source, offered.target) || shareMeaning(asked.target, offered.source);
  return isCrossed ? -0.4 : -0.15;
}

/** Finds items by the names that people call them. An item ranks by how much of the query it matches, and rare words count most. */
export class Search<Item> {
  readonly #entries: { item: Item; fields: Fields; direction?: Direction }[];
  /** How many items have each meaning in their title or keywords. Others that occur count as none. */
  readonly #counts = new Map<string, number>();
  readonly #words = new Set<string>();

  constructor(items: readonly Item[], describe: (item: Item) => Searchable) {
    this.#entries = items.map((item) => {
      const { title, keywords = [], context = [], description = '' } = describe(item);
      const fields = {
        title: termsOf(title),
        keywords: keywords.flatMap(termsOf),
        context: context.flatMap(termsOf),
        description: termsOf(description),
      };
      const named = new Set([...fields.title, ...fields.keywords].map(({ meaning }) => meaning));
      for (const { meaning, word } of Object.values(fields).flat()) {
        this.#counts.set(meaning, (this.#counts.get(meaning) ?? 0) + Number(named.delete(meaning)));
        this.#words.add(word);
      }
      return { item, fields, direction: directionOf(title) };
    });
  }

  #weightOf({ meaning }: Term): number {
    const count = this.#counts.get(meaning) || 3;
    return Math.log(2 + this.#entries.length / (count + 2)) * (VAGUE.includes(meaning) ? 0.45 : 1);
  }

  /** Parts words that were run together, and joins those that the catalog writes as one: "jsonformat", "time stamp". */
  #read(query: string): Term[] {
    const isKnown = (word: string) => this.#counts.has(toTerm(word).meaning);
    const terms: Term[] = [];
    for (const term of termsOf(query)) {
      const { word } = term;
      const joined = `${terms.at(-1)?.word}${word}`;
      const cut = isKnown(word)
        ? -1
        : [...word].findIndex(
            (_, at) => at > 2 && word.length - at > 2 && this.#words.has(word.slice(0, at)) && isKnown(word.slice(at)),
          );
      if (this.#words.has(joined) && !(isKnown(word) && isKnown(terms.at(-1)?.word ?? '')))
        terms.splice(-1, 1, toTerm(joined));
      else terms.push(...(cut < 0 ? [term] : [word.slice(0, cut), word.slice(cut)].map(toTerm)));
    }
    return terms.filter((term, index) => terms.findIndex(({ stem }) => stem === term.stem) === index);
  }

  /** The best first. Ties keep their order. */
  find(text: string): Match<Item>[] {
    const query = text.slice(0, LONGEST_QUERY);
    const direction = directionOf(query);
    const typed = this.#read(query).map((term) => ({
      term,
      weight: this.#weightOf(term),
      isKnown: this.#counts.has(term.meaning),
    }));
    const total = typed.reduce((sum, { weight }) => sum + weight, 0);

    const scored = this.#entries.map(({ item, fields, direction: offered }) => {
      let [matched, covered] = [0, 0];
      for (const { term, weight, isKnown } of typed) {
        const within = (field: keyof Fields) =>
          FIELD_WEIGHTS[field] * Math.max(0, ...fields[field].map((other) => likeness(term, other, isKnown)));
        const best = Math.max(within('title'), within('keywords'), within('context'), within('description'));
        matched += (weight * best) / total;
        if (best > 0) covered += weight / total;
      }
      if (matched === 0) return { item, score: 0, coverage: 0 };

      const named = fields.title.map((other) =>
        Math.max(...typed.map(({ term, isKnown }) => likeness(term, other, isKnown))),
      );
      const ofTitle = named.reduce((sum, share) => sum + share / named.length, 0);
      const bonus = 0.25 * ofTitle + (direction ? agreement(direction, fields.title, offered) : 0);
      return { item, score: matched + bonus * covered, coverage: covered };
    });

    const least = Math.max(LEAST.score, LEAST.ofBest * Math.max(...scored.map(({ score }) => score)));
    return scored.filter(({ score }) => score >= least).sort((a, b) => b.score - a.score);
  }
}
