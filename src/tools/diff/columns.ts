export const TAB_COLUMNS = 4;

/** How many monospaced columns a UTF-16 unit takes, erring on the wide side. A surrogate pair is counted at its first. */
export function columnsOf(unit: number): number {
  if (unit < 0x1100) return unit === 9 ? TAB_COLUMNS : unit >= 0x300 && unit < 0x370 ? 0 : 1;
  if (unit >= 0xdc00 && unit <= 0xdfff) return 0;
  return unit >= 0x1e00 && unit < 0x2300 ? 1 : 2;
}

/** Where a line's text ends, before its LF or CRLF. */
export function contentEnd(text: string, start: number, end: number): number {
  if (end === start || text[end - 1] !== '\n') return end;
  return end - 1 > start && text[end - 2] === '\r' ? end - 2 : end - 1;
}

export function measure(line: string): number {
  const end = contentEnd(line, 0, line.length);
  if (!/[\t\u0300-\uffff]/.test(line)) return end;
  let width = 0;
  for (let index = 0; index < end; index++) width += columnsOf(line.charCodeAt(index));
  return width;
}

/** The offsets at which a stretch of text is cut into rows of `columns`, from `start` to `end`. */
export function cutIntoRows(text: string, start: number, end: number, columns: number): number[] {
  const cuts = [start];
  for (let index = start, column = 0; index < end; index++) {
    const width = columnsOf(text.charCodeAt(index));
    if (width > 0 && column >= cuts.length * columns) cuts.push(index);
    column += width;
  }
  return [...cuts, end];
}
