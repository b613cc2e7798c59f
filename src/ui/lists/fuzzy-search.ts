export interface Searchable {
  title: string;
  keywords?: readonly string[];
  /** Matched only by whole-word starts, and least of all. */
  description?: string;
}

const wordsOf = (text: string) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Whether the letters of `term` occur in `text` in order, starting at its first: "b64" in "base64". */
function abbreviates(term: string, text: string): boolean {
  let next = 0;
  for (const letter of text) if (letter === term[next]) next++;
  return next === term.length && text[0] === term[0];
}

/** One wrong, missing, extra or swapped letter. */
function isTypo(term: string, word: string): boolean {
  let same = 0;
  while (same < term.length && term[same] === word[same]) same++;
  const [a, b] = [term.slice(same), word.slice(same)];
  const isSwap = a[0] === b[1] && a[1] === b[0] && a.slice(2) === b.slice(2);
  return term.length >= 4 && (isSwap || a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1));
}

function scoreTerm(term: string, words: string[]): number {
  if (words.includes(term)) return 10;
  if (words.some((word) => word.startsWith(term))) return 8;
  if (term.length > 1 && words.join('').includes(term)) return 5;
  const isClose = (word: string, index: number) => isTypo(term, word) || abbreviates(term, words.slice(index).join(''));
  return words.some(isClose) ? 2 : 0;
}

function score(terms: string[], { title, keywords = [], description = '' }: Searchable): number {
  const titleWords = wordsOf(title);
  let total = titleWords.join('') === terms.join('') ? 20 : -titleWords.length / 10;
  for (const term of terms) {
    const best = Math.max(
      scoreTerm(term, titleWords),
      ...keywords.map((keyword) => scoreTerm(term, wordsOf(keyword)) * 0.7),
      wordsOf(description).some((word) => word.startsWith(term)) ? 2.5 : 0,
    );
    if (best === 0) return -Infinity;
    total += best;
  }
  return total;
}

/** The items that match every word of the query, best first. Ties keep their order, and an empty query keeps all. */
export function fuzzySearch<T>(query: string, items: readonly T[], describe: (item: T) => Searchable): T[] {
  const terms = wordsOf(query.slice(0, 100));
  if (query.trim() === '') return [...items];
  return items
    .map((item) => ({ item, rank: terms.length > 0 ? score(terms, describe(item)) : -Infinity }))
    .filter(({ rank }) => rank > -Infinity)
    .sort((a, b) => b.rank - a.rank)
    .map(({ item }) => item);
}
