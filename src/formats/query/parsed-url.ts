import { faultAt } from '../text/text-fault';

export type Pair = [name: string, value: string];

const isPair = (item: unknown): item is Pair =>
  Array.isArray(item) && item.length === 2 && item.every((part) => typeof part === 'string');

function parseContainer(text: string): unknown {
  try {
    return /^\s*[{[]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The parts in a result of `url-parse`. Other JSON is refused, since all of it would be read as names. */
export function readParsedUrl(text: string): { pairs: Pair[]; fragment: string } | undefined {
  const json = parseContainer(text);
  if (typeof json !== 'object' || json === null) return undefined;
  if ('query' in json && 'fragment' in json && typeof json.fragment === 'string') {
    const { query, fragment } = json;
    if (Array.isArray(query) && query.every(isPair)) return { pairs: query, fragment };
  }
  throw faultAt(text, text.search(/\S/), 'This is JSON, not a query string. To make one of it, use json-to-query.');
}
