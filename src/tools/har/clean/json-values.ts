import type { Span } from './span';

/** A string or a number in a JSON text, without its quotes. */
interface JsonValue {
  from: number;
  to: number;
  isBare: boolean;
  /** Its key, or that of its list. In `{"name": "pin", "value": 1}` it is "pin". */
  name: string;
  /** The key of the object that holds it. */
  owner: string;
}

interface Level {
  isObject: boolean;
  name: string;
  key?: string;
  /** What a sibling calls the `value`, which may come before it. */
  alias?: string;
  aliased: JsonValue[];
}

/** Also after a guard such as `)]}'`, a Socket.IO or SockJS type, or the fields of a server-sent event. */
const JSON_START =
  /^(?:\)\]\}',?|for ?\(;;\);|while ?\(1\);|\d{1,9}|a|(?:(?:id|event):.*\s+){0,2}data:)?\s*[[{]\s*["[{\d]/;

export const startsAsJson = (text: string) => JSON_START.test(text.slice(0, 400));

/** The closing quote, or the end of a text that was cut. */
function endOfString(text: string, from: number): number {
  for (let end = text.indexOf('"', from); end >= 0; end = text.indexOf('"', end + 1)) {
    let start = end;
    while (text[start - 1] === '\\') start--;
    if ((end - start) % 2 === 0) return end;
  }
  return text.length;
}

/** Reads on past any fault, since captures cut bodies short and protocols put prefixes before them. */
export function* jsonValues(text: string): Generator<JsonValue> {
  const tokens = /["{}[\],]|-?\d[\d.eE+-]*/g;
  const outer: Level[] = [];
  let level: Level = { isObject: false, name: '', aliased: [] };
  const renamed = ({ aliased, alias }: Level) => aliased.map((value) => ({ ...value, name: alias ?? value.name }));

  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    const [token] = match;
    const name = level.key ?? level.name;
    if (token === '{' || token === '[') {
      outer.push(level);
      level = { isObject: token === '{', name, aliased: [] };
    } else if (token === '}' || token === ']') {
      yield* renamed(level);
      level = outer.pop() ?? { isObject: false, name: '', aliased: [] };
    } else if (token === ',') {
      level.key = undefined;
    } else {
      const isBare = token !== '"';
      const from = isBare ? match.index : match.index + 1;
      const to = isBare ? tokens.lastIndex : endOfString(text, from);
      if (!isBare) tokens.lastIndex = to + 1;

      const value = { from, to, isBare, name, owner: level.name };
      if (level.isObject && level.key === undefined) level.key = text.slice(from, to);
      else if (/^value$/i.test(name)) level.aliased.push(value);
      else {
        if (/^(?:name|key|field)$/i.test(name)) level.alias = text.slice(from, to);
        yield value;
      }
    }
  }
  for (const open of [...outer, level]) yield* renamed(open);
}

/** Widens each span that lies in a number of a JSON text to all of it, so that a string can take its place. */
export function coverNumbers(text: string, spans: Span[]): Span[] {
  const isNumeric = ({ from, to }: Span) => /^[\d.-]+$/.test(text.slice(from, to));
  const byStart = new Map(spans.filter(isNumeric).map((span) => [span.from, span]));
  if (byStart.size === 0 || !startsAsJson(text)) return spans;
  const numbers: Span[] = [];
  for (const { from, to, isBare } of jsonValues(text)) {
    for (let offset = from; isBare && offset < to; offset++) {
      const span = byStart.get(offset);
      if (span) numbers.push({ ...span, from, to, isBare });
    }
  }
  return [...numbers, ...spans];
}
