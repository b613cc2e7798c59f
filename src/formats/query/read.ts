import type { Losses } from '../data/losses';
import type { DataObject } from '../data/model';
import { nestKeys } from '../data/nesting';
import { faultAt } from '../text/text-fault';

/** `a[b][0]` as its three keys. Any other name is one key. */
function splitBrackets(name: string): string[] {
  const open = name.indexOf('[');
  if (open < 1 || !name.endsWith(']')) return [name];
  const inner = name.slice(open + 1, -1).split('][');
  return inner.some((key) => /^$|[[\]]/.test(key)) ? [name] : [name.slice(0, open), ...inner];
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

  const prefix = /^\s*(?:[^\s=&?]*\?)?/.exec(text)?.[0] ?? '';
  const isUrl = prefix.endsWith('?');
  const fragment = isUrl ? text.indexOf('#', prefix.length) : -1;
  if (prefix.trim().length > 1 || fragment >= 0) losses.add('All but the query of the URL was left out');

  const flat: DataObject = new Map();
  const query = text.slice(prefix.length, fragment < 0 ? undefined : fragment).trimEnd();
  for (const { 0: pair, index } of query.matchAll(/[^&\r\n]+/g)) {
    const offset = prefix.length + index;
    const split = pair.includes('=') ? pair.indexOf('=') : pair.length;
    const name = decode(pair.slice(0, split), offset);
    const isListed = name.length > 2 && name.endsWith('[]');
    const key = isListed ? name.slice(0, -2) : name;
    const value = losses.within([key], () => decode(pair.slice(split + 1), offset + split + 1));

    const present = flat.get(key);
    if (Array.isArray(present)) present.push(value);
    else flat.set(key, present !== undefined ? [present, value] : isListed ? [value] : value);
  }
  return nestKeys(flat, splitBrackets, losses);
}
