import { quote } from '~/engine/wording';
import type { Warn } from '~/formats/shell/scanner';

export type Header = [name: string, value: string];

/** `name` is in small letters. */
export const headerValue = (headers: Header[], name: string) =>
  headers.findLast(([other]) => other.toLowerCase() === name)?.[1];

/** For a client that sends one line for each name. */
export function joinRepeated(headers: Header[], warn: Warn): Header[] {
  const joined = new Map<string, Header>();
  for (const [name, value] of headers) {
    const key = name.toLowerCase();
    const earlier = joined.get(key);
    if (earlier) warn(`The repeated header ${quote(name)} was joined into one.`);
    joined.set(key, [name, earlier ? `${earlier[1]}${key === 'cookie' ? ';' : ','} ${value}` : value]);
  }
  return [...joined.values()];
}
