import type { Data } from '~/formats/data/model';
import { formatPath, type Path } from '~/formats/json/path';
import { describeSize, excerpt, type Kind, kindOf, shorten } from '../documents';
import type { Outline } from './outline';

export interface TreeRow {
  depth: number;
  key: string | number;
  kind: Kind;
  /** A scalar, or the start of a closed container. */
  text: string;
  size?: string;
  /** Absent where there is nothing to open. */
  isOpen?: boolean;
  isMatch: boolean;
}

export interface TreeState {
  count: number;
  cursor: number;
  path: string;
  /** While there is a search. `at` counts from 1, and is 0 when the cursor is on no match. */
  matches?: { at: number; count: number };
}

export type TreeCommand =
  | { type: 'move'; by: number }
  | { type: 'pick'; row: number; toggles: boolean }
  | { type: 'toggle' | 'enter' | 'leave' | 'openBelow' }
  | { type: 'all'; open: boolean }
  | { type: 'search'; text: string }
  | { type: 'match'; by: 1 | -1 };

/** A document opens level by level, for as long as it stays within this many rows. */
const FIRST_ROWS = 60;
const MOST_REMEMBERED = 100;
const LONGEST_TEXT = 300;

/** The first place in an ascending list whose number is not below `wanted`. */
function placeOf(list: ArrayLike<number>, wanted: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((list[middle] ?? 0) < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What is open, where the cursor is and what is searched for. The page holds only the rows on screen. */
export class Tree {
  private readonly isOpen: Uint8Array;
  private visible = new Int32Array();
  private cursor = 0;
  private matches: number[] | undefined;
  /** What the user opened and closed, which the next version of the document inherits. */
  private readonly choices: { path: Path; open: boolean }[];

  constructor(
    private readonly outline: Outline,
    previous?: Tree,
  ) {
    this.isOpen = new Uint8Array(outline.size);
    this.choices = previous?.choices ?? [];
    this.openFirstLevels();
    for (const { path, open } of this.choices) {
      const node = outline.find(path);
      if (node) this.isOpen[node] = Number(open);
    }
    this.layOut();
  }

  get selected(): { path: string; value: Data } {
    return { path: formatPath(this.outline.pathTo(this.cursor)), value: this.outline.valueAt(this.cursor) };
  }

  get state(): TreeState {
    const { matches, cursor, visible } = this;
    return {
      count: visible.length,
      cursor: placeOf(visible, cursor),
      path: shorten(this.selected.path, LONGEST_TEXT),
      matches: matches && { count: matches.length, at: this.isMatch(cursor) ? placeOf(matches, cursor) + 1 : 0 },
    };
  }

  rows(first: number, end: number): TreeRow[] {
    const { outline } = this;
    return Array.from(this.visible.subarray(first, end), (node) => {
      const [key, value] = [outline.keyAt(node), outline.valueAt(node)];
      const isOpen = outline.hasChildren(node) ? this.isOpen[node] === 1 : undefined;
      return {
        depth: outline.pathTo(node).length,
        key: typeof key === 'string' ? shorten(key, LONGEST_TEXT) : key,
        kind: kindOf(value),
        text: isOpen ? '' : excerpt(value, LONGEST_TEXT),
        size: isOpen === undefined ? undefined : describeSize(value),
        isOpen,
        isMatch: this.isMatch(node),
      };
    });
  }

  obey(command: TreeCommand): void {
    const { outline, cursor } = this;
    const isOpen = this.isOpen[cursor] === 1 && outline.hasChildren(cursor);
    switch (command.type) {
      case 'move':
        return this.goToRow(placeOf(this.visible, cursor) + command.by);
      case 'pick':
        this.goToRow(command.row);
        return command.toggles ? this.obey({ type: 'toggle' }) : undefined;
      case 'toggle':
        return this.setOpen(!isOpen);
      case 'enter':
        return isOpen ? this.reveal(cursor + 1) : this.setOpen(true);
      case 'leave':
        return isOpen ? this.setOpen(false) : this.reveal(Math.max(0, outline.parentOf(cursor)));
      case 'openBelow':
        this.isOpen.fill(1, cursor, outline.endOf(cursor));
        return this.layOut();
      case 'all':
        this.isOpen.fill(Number(command.open)).fill(1, 0, 1);
        this.choices.length = 0;
        if (!command.open) this.cursor = 0;
        return this.layOut();
      case 'search':
        this.matches = command.text === '' ? undefined : outline.search(command.text);
        return this.reveal(this.matches?.[0] ?? cursor);
      case 'match': {
        const { matches = [] } = this;
        const place = command.by > 0 ? placeOf(matches, cursor + 1) : placeOf(matches, cursor) - 1;
        return this.reveal(matches.at(place % matches.length) ?? cursor);
      }
    }
  }

  private isMatch(node: number): boolean {
    return this.matches?.[placeOf(this.matches, node)] === node;
  }

  private goToRow(row: number): void {
    this.cursor = this.visible[Math.max(0, Math.min(row, this.visible.length - 1))] ?? 0;
  }

  private setOpen(open: boolean): void {
    if (!this.outline.hasChildren(this.cursor)) return;
    this.isOpen[this.cursor] = Number(open);
    if (this.choices.push({ path: this.outline.pathTo(this.cursor), open }) > MOST_REMEMBERED) this.choices.shift();
    this.layOut();
  }

  private reveal(node: number): void {
    this.cursor = node;
    if (this.visible[placeOf(this.visible, node)] === node) return;
    for (let at = this.outline.parentOf(node); at >= 0; at = this.outline.parentOf(at)) this.isOpen[at] = 1;
    this.layOut();
  }

  private openFirstLevels(): void {
    const { outline } = this;
    for (let level = [0], rows = 1; level.length > 0;) {
      const next: number[] = [];
      for (const node of level) {
        for (let child = node + 1; child < outline.endOf(node); child = outline.endOf(child)) next.push(child);
      }
      rows += next.length;
      if (rows > FIRST_ROWS && level[0] !== 0) return;
      for (const node of level) this.isOpen[node] = 1;
      level = rows > FIRST_ROWS ? [] : next;
    }
  }

  private layOut(): void {
    const { outline, isOpen } = this;
    const rows = new Int32Array(
      this.visible.buffer.byteLength > 0 ? this.visible.buffer : new ArrayBuffer(outline.size * 4),
    );
    let count = 0;
    for (let node = 0; node < outline.size; node = isOpen[node] ? node + 1 : outline.endOf(node)) rows[count++] = node;
    this.visible = rows.subarray(0, count);
  }
}
