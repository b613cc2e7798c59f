import { contentEnd, cutIntoRows, TAB_COLUMNS } from '../columns';
import type { Side } from '../tasks';
import type { StyleReader } from './create-syntax';
import { lastAtMost } from './layout';

const MOST_CACHED_LINES = 500;

export interface RowText {
  pieces: { text: string; isMarked: boolean; from: number; to: number }[];
  /** On a line's last row, how it ends. */
  ending?: 'lf' | 'crlf' | 'none';
}

/** Tabs become spaces of a known width, and what would be invisible or reorder the line becomes a dot. */
function displayed(text: string): string {
  return text
    .replaceAll('\t', ' '.repeat(TAB_COLUMNS))
    .replace(/[\p{Cc}\xa0\xad\u200b\u2028-\u202e\u2060-\u2069\ufeff]/gu, '·');
}

/** Gives the text of a line's nth row, cut at the marks. A long line is scanned once, however many of its rows are drawn. */
export function createRowReader({ text, starts, marks }: Side, columns: number) {
  const cutsByLine = new Map<number, number[]>();

  return (line: number, part: number): RowText => {
    const [start = 0, lineEnd = 0] = starts.subarray(line, line + 2);
    const end = contentEnd(text, start, lineEnd);
    if (cutsByLine.size > MOST_CACHED_LINES) cutsByLine.clear();
    const cuts = cutsByLine.get(line) ?? cutIntoRows(text, start, end, columns);
    cutsByLine.set(line, cuts);

    const pieces: RowText['pieces'] = [];
    const [from = end, to = end] = cuts.slice(part, part + 2);
    for (let at = from, mark = lastAtMost(marks.length, (index) => marks[index], from); at < to; mark++) {
      const next = Math.min(to, marks[mark + 1] ?? to);
      if (next > at)
        pieces.push({ text: displayed(text.slice(at, next)), isMarked: mark % 2 === 0, from: at, to: next });
      at = next;
    }
    return { pieces, ending: part === cuts.length - 2 ? (['none', 'lf', 'crlf'] as const)[lineEnd - end] : undefined };
  };
}

/** A stretch of a text, cut where its style changes. */
export function cutAtStyles(text: string, from: number, to: number, styleAt: StyleReader): [string, string][] {
  const runs: [text: string, classes: string][] = [];
  for (let at = from; at < to;) {
    const [classes, end] = styleAt(at);
    runs.push([displayed(text.slice(at, Math.min(to, end))), classes]);
    at = end;
  }
  return runs;
}
