import { unicodeAliases, unicodeBaseName } from 'unicode-name';

/** The planes that have names. */
const RANGES = [
  [0, 0x3ffff],
  [0xe0000, 0xe01ef],
] as const;

let characters: Map<string, string> | undefined;

/** The library only goes from a character to its names. */
function index(): Map<string, string> {
  const all = new Map<string, string>();
  for (const [first, last] of RANGES) {
    for (let code: number = first; code <= last; code++) {
      const character = String.fromCodePoint(code);
      const names = [unicodeBaseName(character), ...Object.values({ ...unicodeAliases(character) }).flat()];
      for (const name of names) if (name) all.set(name, character);
    }
  }
  return all;
}

/** By its name or an alias, in either case. */
export function characterNamed(name: string): string | undefined {
  return (characters ??= index()).get(name.toUpperCase());
}
