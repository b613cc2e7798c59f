// From what people type to the terms that are compared.

/** Each row's words mean one thing. The first names it. */
const SYNONYMS = [
  'format beautify prettify pretty prettier tidy indent',
  'minify uglify minimize compact',
  'generate make create build',
  'convert translate transform change',
  'encode escape',
  'decode unescape',
  'parse read analyse inspect explain describe',
  'verify validate check test lint',
  'compare diff difference comparison',
  'calculate calc evaluate math',
  'compress shrink optimise',
  'remove delete strip',
  'unique dedupe deduplicate distinct',
  'preview render view',
  'hash checksum digest',
  'uuid guid',
  'color colour',
  'image picture photo img',
  'text string str',
  'date datetime',
  'timestamp epoch',
  'regex regexp',
  'javascript js',
  'typescript ts',
  'markdown md',
  'yaml yml',
  'jpeg jpg',
  'hex hexadecimal',
  'base64 b64',
  'url uri',
  'certificate cert',
  'statistics stats',
  'mock fake dummy',
  'number integer',
  'redact anonymise',
];

const FILLERS = new Set(
  'a an and the or of for with in into as by my to from open online tool free utility utilities'.split(' '),
);

/** A crude stem, which is enough to join format, formatter and formatting, or analysis and analyser. */
function stem(word: string): string {
  if (word.length <= 3 || /\d/.test(word)) return word;
  return word
    .replace(/(?<=..)(ies|iers?|ied|ication)$/, 'y')
    .replace(/(?<=...)((?<=ys)is|(?<![su])s)$/, '')
    .replace(/(?<=...)(ing|ed|er|(?<=[st])or|(?<=[st])ion|e)$/, '')
    .replace(/([^s])\1$/, '$1')
    .replace(/(?<=conver)s$/, 't')
    .replace(/(?<=[iy])z$/, 's');
}

const MEANINGS = new Map(
  SYNONYMS.flatMap((row) => row.split(' ').map((word, _, [first = '']) => [stem(word), stem(first)] as const)),
);

/** Words in lower case. A number stays with the name before it, so "SHA-256", "sha 256" and "sha256" are one word. */
function wordsOf(text: string): string[] {
  const joined = text.toLowerCase().replace(/(?<=\b(?:[a-z]{2,5}|x))(?<!\bto)[-. ](?=\d+\b)|(?<=\b(?:wi|e))-/g, '');
  return joined.match(/[\p{L}\p{N}]+/gu) ?? [];
}

export interface Term {
  word: string;
  stem: string;
  /** The same for all synonyms. */
  meaning: string;
}

export function toTerm(word: string): Term {
  const root = stem(word);
  return { word, stem: root, meaning: MEANINGS.get(root) ?? root };
}

export function termsOf(text: string): Term[] {
  return wordsOf(text)
    .filter((word) => !FILLERS.has(word))
    .map(toTerm);
}

export interface Direction {
  source: Term[];
  target: Term[];
}

/** The two sides of "X to Y", "to Y", "from X" or "Y from X". */
export function directionOf(text: string): Direction | undefined {
  const [, before, link, after] =
    /^(.*?)(\b(?:to|into|from)\b|-?>|→)(.+)$/i.exec(text.replaceAll(/-(to|from)-/g, ' $1 ')) ?? [];
  if (before === undefined || after === undefined || before.endsWith('<')) return undefined;
  const [left, right] = [termsOf(before), termsOf(after)];
  return link?.toLowerCase() === 'from' ? { source: right, target: left } : { source: left, target: right };
}

export const shareMeaning = (some: readonly Term[], others: readonly Term[]) =>
  some.some((term) => others.some((other) => other.meaning === term.meaning));
