import type { Losses } from '../data/losses';
import type { DataObject } from '../data/model';
import { nestKeys } from '../data/nesting';
import { faultAt, matchAt } from '../text/text-fault';
import { readParsedUrl } from './parsed-url';

const ADDRESS = /[a-z][a-z\d+.-]*:\/\/[^\s?#]*/iy;
const TO_QUERY = /[^\s=&?]*\?/y;
const TO_FRAGMENT = /(?:[^\s=&#/]*\/[^\s=&#]*)?#/y;

/** `a[b][0]` as its three keys. Any other name is one key. */
function splitBrackets(name: string): string[] {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']')) return [name];
  const inner = name.slice(open + 1, -1).split('][');
  return inner.some((key) => /^$|[[\]]/.test(key)) ? [name] : [name.slice(0, open), ...inner];
}

/** Where the pairs are: all of the text, the query of an address, or its fragment if it has no query, as in OAuth. */
function findPairs(text: string, losses: Losses): { start: number; end?: number } {
  const margin = text.length - text.trimStart().length;
  const address = matchAt(ADDRESS, text, margin);
  const toQuery = matchAt(TO_QUERY, text, margin + address.length);
  if (toQuery) {
    const start = margin + address.length + toQuery.length;
    const fragment = text.indexOf('#', start);
    if (start - margin > 1 || fragment >= 0) losses.add('All but the query of the URL was left out');
    return { start, end: fragment < 0 ? undefined : fragment };
  }

  const toFragment = matchAt(TO_FRAGMENT, text, margin + address.length);
  const start = margin + address.length + toFragment.length;
  if (toFragment && text.includes('=', start)) {
    if (start - margin > 1) losses.add('The URL has no query, so its fragment was read, and the rest left out');
    return { start };
  }
  if (address || toFragment.length > 1) throw faultAt(text, start, 'This URL has no query. A query starts with "?".');
  return { start: margin };
}

/** Reads a query string, or that of a whole URL. A repeated name or `a[]` makes a list, and `a[b]` an object. */
export function readQuery(text: string, losses: Losses): DataObject {
  // `URLSearchParams` would turn bytes that are not UTF-8 into U+FFFD without a word.
  function decode(part: string, offset: number): string {
    if (/%(?![\da-f]{2})/i.test(part)) losses.add('A "%" that starts no escape was kept as it is');
    return part.replaceAll('+', ' ').replace(/(?:%[\da-f]{2})+/gi, (escapes, index: number) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        throw faultAt(text, offset + index, 'These escapes are not UTF-8. The text may be in another charset.');
      }
    });
  }

  const parsed = readParsedUrl(text);
  if (parsed?.pairs.length === 0 && parsed.fragment.includes('=')) return readQuery(`/#${parsed.fragment}`, losses);

  const flat: DataObject = new Map();
  function add(name: string, read: () => string): void {
    const isListed = name.length > 2 && name.endsWith('[]');
    const key = isListed ? name.slice(0, -2) : name;
    const value = losses.within([key], read);

    const present = flat.get(key);
    if (Array.isArray(present)) present.push(value);
    else flat.set(key, present !== undefined ? [present, value] : isListed ? [value] : value);
  }

  if (parsed) {
    for (const [name, value] of parsed.pairs) add(name, () => value);
  } else {
    const { start, end } = findPairs(text, losses);
    const query = text.slice(start, end).trimEnd();
    for (const { 0: pair, index } of query.matchAll(/[^&\r\n]+/g)) {
      const offset = start + index;
      const split = pair.includes('=') ? pair.indexOf('=') : pair.length;
      add(decode(pair.slice(0, split), offset), () => decode(pair.slice(split + 1), offset + split + 1));
    }
  }
  return nestKeys(flat, splitBrackets, losses);
}
