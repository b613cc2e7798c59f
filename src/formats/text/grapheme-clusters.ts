const WINDOW = 64;

/** Latin, Greek, Cyrillic and Han letters never join a neighbour of the same kinds. */
function standsAlone(code: number): boolean {
  return (code < 0x300 && code !== 0x0d) || (code >= 0x370 && code < 0x483) || (code >= 0x4e00 && code <= 0x9fff);
}

let segmenter: Intl.Segmenter | undefined;

/** Where clusters end in a short window from `start`. Node 20's segmenter is quadratic on one long string. */
function endsFrom(text: string, start: number): number[] {
  segmenter ??= new Intl.Segmenter('en');
  for (let size = WINDOW; ; size *= 2) {
    const end = start + size + ((text.codePointAt(start + size - 1) ?? 0) > 0xffff ? 1 : 0);
    const ends: number[] = [];
    for (const { index } of segmenter.segment(text.slice(start, end))) {
      if (index > 0) ends.push(start + index);
      if (index > WINDOW) return ends;
    }
    if (end >= text.length) return [...ends, text.length];
    if (ends.length > 0) return ends;
  }
}

/** Visits each character as a reader sees it (UAX #29), by its offsets. */
export function forEachGrapheme(text: string, visit: (start: number, end: number) => void): void {
  for (let start = 0; start < text.length;) {
    const isLast = start + 1 === text.length;
    if (isLast || (standsAlone(text.charCodeAt(start)) && standsAlone(text.charCodeAt(start + 1)))) {
      visit(start, ++start);
    } else if (text.startsWith('\r\n', start + 1) && standsAlone(text.charCodeAt(start))) {
      visit(start, ++start);
      visit(start, (start += 2));
    } else {
      for (const end of endsFrom(text, start)) visit(start, (start = end));
    }
  }
}

export function splitGraphemes(text: string): string[] {
  const graphemes: string[] = [];
  forEachGrapheme(text, (start, end) => graphemes.push(text.slice(start, end)));
  return graphemes;
}

export function countGraphemes(text: string): number {
  let count = 0;
  forEachGrapheme(text, () => count++);
  return count;
}
