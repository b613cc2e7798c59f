import { OperationError } from '~/engine/errors';
import { plural, quote } from '~/engine/wording';

const MOST_REPEATS = 100_000;

const refuse = (message: string) => new OperationError(message, { option: 'pages' });

const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

function readPart(part: string, count: number, mayReverse: boolean): number[] {
  if (part === 'all') return span(1, count);
  if (part === 'odd' || part === 'even') return span(1, count).filter((page) => page % 2 === Number(part === 'odd'));

  const [, from, dash, to] = /^(\d+|last)?(?:(-)(\d+|last)?)?$/.exec(part) ?? [];
  if (!from && !to) throw refuse(`${quote(part)} is not a page range. Write it like 1-3, 7, 10-.`);
  const [first = 1, last = dash ? count : first] = [from, to].map((end) => {
    const page = end === 'last' ? count : end === undefined ? end : Number(end);
    if (page === undefined || (page >= 1 && page <= count)) return page;
    throw refuse(`There is no page ${end?.slice(0, 20)}: this PDF has ${plural(count, 'page')}, counted from 1.`);
  });
  if (first > last && mayReverse) return span(last, first).reverse();
  if (first > last) throw refuse(`The page range ${part} runs backwards. Write ${last}-${first}.`);
  return span(first, last);
}

/**
 * The pages that a range names, in its order and once each. An empty range names them all. For `arranging`, a page
 * may come twice and a range may run backwards.
 */
export function parsePageRange(range: string, count: number, { arranging = false } = {}): number[] {
  const parts = range
    .toLowerCase()
    .split(/[-–—]/)
    .map((piece) => piece.trim())
    .join('-')
    .split(/[\s,;]+/)
    .filter(Boolean);
  if (parts.length === 0) return span(1, count);

  const pages: number[] = [];
  for (const part of arranging ? parts : new Set(parts)) {
    for (const page of readPart(part, count, arranging)) pages.push(page);
    if (arranging && pages.length > count + MOST_REPEATS) throw refuse('The page range repeats too many pages.');
  }
  if (pages.length === 0) throw refuse(`The page range ${quote(range)} names no page of this PDF.`);
  return arranging ? pages : [...new Set(pages)];
}

/** The shortest range for some pages, in rising order. */
export function formatPageRange(pages: ReadonlySet<number>): string {
  const firsts = [...pages].filter((page) => !pages.has(page - 1)).sort((a, b) => a - b);
  const runs = firsts.map((first) => {
    let last = first;
    while (pages.has(last + 1)) last++;
    return last === first ? String(first) : `${first}-${last}`;
  });
  return runs.join(', ');
}
