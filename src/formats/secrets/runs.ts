import type { Span } from './rule';

/** Finds the unbroken runs of some ASCII characters. It looks at about one character in `least` of ordinary text. */
export function runsOf(character: RegExp): (text: string, least: number, from: number) => Span | undefined {
  const table = Uint8Array.from({ length: 128 }, (_, code) => Number(character.test(String.fromCharCode(code))));
  return (text, least, start) => {
    for (let from = start, known = start; from + least <= text.length;) {
      let at = from + least - 1;
      while (at >= known && table[text.charCodeAt(at)] === 1) at--;
      if (at >= known) {
        known = from + least;
        from = at + 1;
        continue;
      }
      let to = from + least;
      while (to < text.length && table[text.charCodeAt(to)] === 1) to++;
      return { from, to };
    }
    return undefined;
  };
}
