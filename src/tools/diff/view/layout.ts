import { contentEnd, cutIntoRows, wrapsAtWords } from '../columns';
import type { Diff, Side } from '../tasks';

const CONTEXT_LINES = 3;
/** Folding fewer lines than this would save next to nothing. */
const SHORTEST_FOLD = 4;

const KINDS = ['same', 'change', 'fold'] as const;
/** A section is held as this many numbers: a million objects would stall the page. */
const SECTION_SIZE = 7;

/** A run of lines that are drawn alike. In a change, either side may have fewer lines than the other, or none. */
export interface Section {
  kind: 'same' | 'change' | 'fold';
  oldStart: number;
  oldCount: number;
  newStart: number;
  newCount: number;
  /** The index of the change that it is, or that it comes before. */
  change: number;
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
  changeTops: Uint32Array;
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
export function layOut({ older, newer, changeCount, blocks, blockStarts }: Diff, arrangement: Arrangement): Layout {
  const { isSplit, columns, isOpen } = arrangement;
  // A change makes a section for each block, or two, and the run before it up to three.
  const sections = new Uint32Array((blocks.length / 4 + changeCount * 4 + 3) * SECTION_SIZE);
  const changeTops = new Uint32Array(changeCount);
  /** The first row of each entry, which is a line, a pair of lines or a fold. */
  const tops = new Uint32Array(older.widths.length + newer.widths.length);
  let sectionsEnd = 0;
  let entryCount = 0;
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
    sections[sectionsEnd++] = entryCount;
    sections[sectionsEnd++] = KINDS.indexOf(kind);
    sections[sectionsEnd++] = change;
    sections[sectionsEnd++] = oldStart;
    sections[sectionsEnd++] = oldCount;
    sections[sectionsEnd++] = newStart;
    sections[sectionsEnd++] = newCount;
    if (kind === 'fold') return void (tops[entryCount++] = count++);
    for (let line = 0; line < Math.max(oldCount, newCount); line++) {
      tops[entryCount++] = count;
      const oldHeight = line < oldCount && (isSplit || newCount === 0) ? heightOf(older, oldStart + line) : 0;
      count += Math.max(1, oldHeight, line < newCount ? heightOf(newer, newStart + line) : 0);
    }
  }

  function addUnchanged(change: number, oldStart: number, newStart: number, length: number) {
    const from = change === 0 ? 0 : CONTEXT_LINES;
    const to = length - (change === changeCount ? 0 : CONTEXT_LINES);
    if (to - from < SHORTEST_FOLD || isOpen(change)) return add('same', change, oldStart, length, newStart, length);
    add('same', change, oldStart, from, newStart, from);
    add('fold', change, oldStart + from, to - from, newStart + from, to - from);
    add('same', change, oldStart + to, length - to, newStart + to, length - to);
  }

  const read = (at: number) => blocks[at] ?? 0;
  let [oldAt, newAt] = [0, 0];
  for (let change = 0; change < changeCount; change++) {
    const first = blockStarts[change] ?? 0;
    const end = blockStarts[change + 1] ?? 0;
    const oldStart = read(first);
    const newStart = read(first + 2);
    addUnchanged(change, oldAt, newAt, oldStart - oldAt);
    changeTops[change] = count;
    oldAt = read(end - 3);
    newAt = read(end - 1);

    if (isSplit) {
      for (let at = first; at < end; at += 4) {
        add('change', change, read(at), read(at + 1) - read(at), read(at + 2), read(at + 3) - read(at + 2));
      }
    } else {
      add('change', change, oldStart, oldAt - oldStart, newStart, 0);
      add('change', change, oldAt, 0, newStart, newAt - newStart);
    }
  }
  addUnchanged(changeCount, oldAt, newAt, older.widths.length - oldAt);

  return {
    count,
    changeTops,
    rowAt(index) {
      if (index < 0 || index >= count) return undefined;
      const entry = lastAtMost(entryCount, (at) => tops[at], index);
      const start = lastAtMost(sectionsEnd / SECTION_SIZE, (at) => sections[at * SECTION_SIZE], entry) * SECTION_SIZE;
      const [firstEntry = 0, kind = 0, change = 0, oldStart = 0, oldCount = 0, newStart = 0, newCount = 0] =
        sections.subarray(start);
      const section = { kind: KINDS[kind] ?? 'same', change, oldStart, oldCount, newStart, newCount };
      const line = entry - firstEntry;
      return {
        section,
        oldLine: line < section.oldCount ? section.oldStart + line : undefined,
        newLine: line < section.newCount ? section.newStart + line : undefined,
        part: index - (tops[entry] ?? 0),
      };
    },
  };
}
