export const TAB_COLUMNS = 4;

/** How many monospaced columns a UTF-16 unit takes, erring on the wide side. A surrogate pair is counted at its first. */
function columnsOf(unit: number): number {
  if (unit < 0x1100) return unit === 9 ? TAB_COLUMNS : unit >= 0x300 && unit < 0x370 ? 0 : 1;
  if (unit >= 0xdc00 && unit <= 0xdfff) return 0;
  return unit >= 0x1e00 && unit < 0x2300 ? 1 : 2;
}

/** Where a line's text ends, before its LF or CRLF. */
export function contentEnd(text: string, start: number, end: number): number {
  if (end === start || text[end - 1] !== '\n') return end;
  return end - 1 > start && text[end - 2] === '\r' ? end - 2 : end - 1;
}

/** Each line's width in columns, given where the lines start and the last one ends. */
export function measureLines(text: string, starts: Uint32Array): Uint32Array {
  const isPlain = !/[^\n-\u02ff]/.test(text);
  const widths = new Uint32Array(starts.length - 1);
  for (let line = 0; line < widths.length; line++) {
    const start = starts[line] ?? 0;
    const end = contentEnd(text, start, starts[line + 1] ?? 0);
    let width = isPlain ? end - start : 0;
    for (let index = start; !isPlain && index < end; index++) width += columnsOf(text.charCodeAt(index));
    widths[line] = width;
  }
  return widths;
}

/** Finding where words end means reading every long line, which a page can afford only for so much text. */
const MOST_WORD_WRAPPED = 2_000_000;

/** Otherwise a line's width alone gives its number of rows. */
export function wrapsAtWords(text: string): boolean {
  return text.length <= MOST_WORD_WRAPPED;
}

/** The offsets at which a stretch of text is cut into rows of `columns`, from `start` to `end`. */
export function cutIntoRows(text: string, start: number, end: number, columns: number): number[] {
  const atWords = wrapsAtWords(text);
  const cuts = [start];
  let edge = columns;
  let [wordStart, wordColumn] = [start, 0];
  for (let index = start, column = 0; index < end; index++) {
    const unit = text.charCodeAt(index);
    const width = columnsOf(unit);
    if (width > 0 && column >= edge) {
      const movesWord = atWords && wordColumn > edge - columns / 2;
      cuts.push(movesWord ? wordStart : index);
      edge = (movesWord ? wordColumn : edge) + columns;
    }
    column += width;
    if (unit === 0x20) [wordStart, wordColumn] = [index + 1, column];
  }
  return [...cuts, end];
}
