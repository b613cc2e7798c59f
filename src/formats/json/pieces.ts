import type { Piece } from '~/engine/rewrite';

// JSON's tokens, read from a string by code that shares nothing with the scanner, so as to check what that writes.

const TOKEN = /\/\/[^\r\n]*|\/\*[^]*?\*\/|[\w.+-]+|\S/g;

/** Every token but comments, as it is spelled. */
export function* tokensOf(text: string): Generator<Piece> {
  const pattern = new RegExp(TOKEN);
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const offset = found.index;
    let end = pattern.lastIndex;
    if (found[0] === '"') {
      while (end < text.length && text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
      pattern.lastIndex = ++end;
    }
    if (text[offset] !== '/') yield { text: text.slice(offset, end), offset };
  }
}

/** Brackets, keys and values: what is left when separators may change. */
export function* contentOf(text: string): Generator<Piece> {
  for (const token of tokensOf(text)) if (token.text !== ',' && token.text !== ':') yield token;
}

/**
 * Makes a reader that gives the same for two texts if they differ only in the order of keys. Each place in a document
 * gets a number when it is first met, in either text, and tokens are given in the order of their places.
 */
export function inAnyKeyOrder(): (text: string) => Piece[] {
  const places = new Map<string, number>();
  return (text) => {
    const tokens: (Piece & { place: number })[] = [];
    const open: { place: number; isObject: boolean; counts: Map<string, number> }[] = [];
    let place = 0;
    let before = '';
    for (const token of tokensOf(text)) {
      const level = open.at(-1);
      if (token.text === '}' || token.text === ']') {
        place = open.pop()?.place ?? 0;
      } else if (level && /^[[{,]$/.test(before)) {
        // Duplicates keep their order, as items do.
        const key = level.isObject ? String(JSON.parse(token.text)) : '';
        const count = (level.counts.get(key) ?? 0) + 1;
        level.counts.set(key, count);
        const name = `${level.place} ${count} ${key}`;
        places.set(name, (place = places.get(name) ?? places.size + 1));
      }
      before = token.text;
      tokens.push({ text: token.text, offset: token.offset, place: before === ',' ? (level?.place ?? 0) : place });
      if (before === '{' || before === '[') open.push({ place, isObject: before === '{', counts: new Map() });
    }
    return tokens.sort((one, other) => one.place - other.place);
  };
}
