import { contentEnd, cutIntoRows, wrapsAtWords } from './columns';
import type { Diff, Side } from './tasks';

const CONTEXT_LINES = 3;
/** Folding fewer lines than this would save next to nothing. */
const SHORTEST_FOLD = 4;

/** A run of lines that are drawn alike. In a change, either side may have fewer lines than the other, or none. */
export interface Section {
  kind: 'same' | 'change' | 'fold';
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
  /** The index of the change that it is, or that it comes before. */
  change: number;
  /** Its first row. */
  top: number;
}

/** One row on screen: a fold, or one wrapped part of a line or of a pair of lines. */
export interface Row {
  section: Section;
  oldLine?: number;
  newLine?: number;
  part: number;
}

export interface Layout {
  count: number;
  /** The first row of each change. */
  changeTops: number[];
  rowAt(index: number): Row | undefined;
}

interface Arrangement {
  isSplit: boolean;
  /** Lines wrap at this width. */
  columns: number;
  /** Whether the unchanged run before a change is shown in full. */
  isOpen: (change: number) => boolean;
}

/** The index of the last item that is at most `value`, in a list of `count` that never falls. */
export function lastAtMost(count: number, itemAt: (index: number) => number | undefined, value: number): number {
  let low = 0;
  for (let high = count; low < high;) {
    const middle = (low + high) >> 1;
    if ((itemAt(middle) ?? 0) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Places the lines in rows. Folded lines cost nothing, and others one number each. */
export function layOut(
  { older, newer, changes }: Pick<Diff, 'older' | 'newer' | 'changes'>,
  arrangement: Arrangement,
): Layout {
  const { isSplit, columns, isOpen } = arrangement;
  const sections: Section[] = [];
  const changeTops: number[] = [];
  /** The first row of each line or pair of lines, and of each fold. */
  const tops: number[] = [];
  let count = 0;

  function heightOf({ text, starts, widths }: Side, line: number): number {
    const height = Math.ceil((widths[line] ?? 0) / columns);
    if (height <= 1 || !wrapsAtWords(text)) return height;
    const [start = 0, end = 0] = starts.subarray(line, line + 2);
    return cutIntoRows(text, start, contentEnd(text, start, end), columns).length - 1;
  }

  function add(
    kind: Section['kind'],
    change: number,
    oldStart: number,
    oldCount: number,
    newStart: number,
    newCount: number,
  ) {
    if (oldCount + newCount === 0) return;
    sections.push({ kind, change, oldStart, oldCount, newStart, newCount, top: count });
    if (kind === 'fold') return void tops.push(count++);
    for (let line = 0; line < Math.max(oldCount, newCount); line++) {
      tops.push(count);
      const oldHeight = line < oldCount && (isSplit || newCount === 0) ? heightOf(older, oldStart + line) : 0;
      count += Math.max(1, oldHeight, line < newCount ? heightOf(newer, newStart + line) : 0);
    }
  }

  function addUnchanged(change: number, oldStart: number, newStart: number, length: number) {
    const run = (kind: Section['kind'], from: number, to: number) =>
      add(kind, change, oldStart + from, to - from, newStart + from, to - from);
    const foldStart = change === 0 ? 0 : CONTEXT_LINES;
    const foldEnd = length - (change === changes.length ? 0 : CONTEXT_LINES);
    if (foldEnd - foldStart < SHORTEST_FOLD || isOpen(change)) return run('same', 0, length);
    run('same', 0, foldStart);
    run('fold', foldStart, foldEnd);
    run('same', foldEnd, length);
  }

  let [oldAt, newAt] = [0, 0];
  changes.forEach(({ oldStart, oldEnd, newStart, newEnd, blocks }, change) => {
    addUnchanged(change, oldAt, newAt, oldStart - oldAt);
    changeTops.push(count);
    const removedThenAdded = [
      { oldStart, oldEnd, newStart, newEnd: newStart },
      { oldStart: oldEnd, oldEnd, newStart, newEnd },
    ];
    for (const block of isSplit ? blocks : removedThenAdded) {
      add(
        'change',
        change,
        block.oldStart,
        block.oldEnd - block.oldStart,
        block.newStart,
        block.newEnd - block.newStart,
      );
    }
    [oldAt, newAt] = [oldEnd, newEnd];
  });
  addUnchanged(changes.length, oldAt, newAt, older.widths.length - oldAt);

  const entryAt = (row: number) => lastAtMost(tops.length, (index) => tops[index], row);
  return {
    count,
    changeTops,
    rowAt(index) {
      const section = sections[lastAtMost(sections.length, (at) => sections[at]?.top, index)];
      if (!section || index >= count) return undefined;
      const entry = entryAt(index);
      const line = entry - entryAt(section.top);
      return {
        section,
        oldLine: line < section.oldCount ? section.oldStart + line : undefined,
        newLine: line < section.newCount ? section.newStart + line : undefined,
        part: index - (tops[entry] ?? 0),
      };
    },
  };
}
