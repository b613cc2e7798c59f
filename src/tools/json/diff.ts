import { diffArrays } from 'diff';
import type { Context } from '~/engine/context';
import { formatCount } from '~/engine/wording';
import type { Data, DataObject } from '~/formats/data/model';
import type { Path } from '~/formats/json/path';
import { toPointer, type Warn, writeList } from './documents';
import { fingerprint, isEqual } from '~/formats/data/exact';

/** One step of an RFC 6902 patch, with the value that it takes away. */
export interface Change {
  op: 'add' | 'remove' | 'replace';
  path: Path;
  before?: Data;
  after?: Data;
}

/** Aligning two arrays costs the square of their differences. */
const MOST_ALIGNED_EDITS = 2000;
const MOST_PAIRINGS = 10_000;

/** How many members two objects share. Other values have none in common. */
function likeness(one: Data | undefined, other: Data | undefined): number {
  if (!(one instanceof Map && other instanceof Map)) return 0;
  return [...one].filter(([key, value]) => isEqual(value, other.get(key))).length;
}

class Comparison {
  readonly changes: Change[] = [];

  constructor(private readonly warn: Warn) {}

  values(before: Data | undefined, after: Data | undefined, path: Path): void {
    if (before instanceof Map && after instanceof Map) this.objects(before, after, path);
    else if (Array.isArray(before) && Array.isArray(after)) this.arrays(before, after, path);
    else if (!isEqual(before, after)) {
      this.changes.push({
        op: before === undefined ? 'add' : after === undefined ? 'remove' : 'replace',
        path,
        before,
        after,
      });
    }
  }

  private objects(before: DataObject, after: DataObject, path: Path): void {
    for (const [key, value] of before) this.values(value, after.get(key), [...path, key]);
    for (const [key, value] of after) if (!before.has(key)) this.values(undefined, value, [...path, key]);
  }

  private arrays(before: Data[], after: Data[], path: Path): void {
    const shortest = Math.min(before.length, after.length);
    let head = 0;
    let tail = 0;
    if (before.length === 1 && after.length === 1) return this.values(before[0], after[0], [...path, 0]);
    while (head < shortest && isEqual(before[head], after[head])) head++;
    while (head + tail < shortest && isEqual(before.at(-1 - tail), after.at(-1 - tail))) tail++;
    const old = before.slice(head, before.length - tail);
    const next = after.slice(head, after.length - tail);
    if (old.length * next.length <= 1) return this.stretch(old, next, path, head);

    const ids = new Map<string, number>();
    const idOf = (item: Data) => {
      const key = fingerprint(item);
      return ids.get(key) ?? ids.set(key, ids.size).size - 1;
    };
    const runs = diffArrays(old.map(idOf), next.map(idOf), { maxEditLength: MOST_ALIGNED_EDITS });
    if (!runs) {
      this.warn(
        `The arrays at "${toPointer(path)}" differ in more than ${formatCount(MOST_ALIGNED_EDITS)} items, so they were compared by position. The patch is right, but a shorter one may exist.`,
      );
      return this.stretch(old, next, path, head);
    }

    let [oldStart, nextStart, oldEnd, nextEnd] = [0, 0, 0, 0];
    const flush = () =>
      this.stretch(old.slice(oldStart, oldEnd), next.slice(nextStart, nextEnd), path, head + nextStart);
    for (const { added, removed, count } of runs) {
      if (!added && !removed) flush();
      if (!added) oldEnd += count;
      if (!removed) nextEnd += count;
      if (!added && !removed) [oldStart, nextStart] = [oldEnd, nextEnd];
    }
    flush();
  }

  /** Turns one run of items into another that starts at `start`. An edited record is paired with its nearest version. */
  private stretch(old: Data[], next: Data[], path: Path, start: number): void {
    const isShrinking = old.length > next.length;
    const [fewer, more] = isShrinking ? [next, old] : [old, next];
    const isAffordable = fewer.length * (more.length - fewer.length) <= MOST_PAIRINGS;
    let index = start;
    let used = 0;
    const takeUnpaired = (end: number) => {
      for (; used < end; used++) {
        if (isShrinking) this.values(old[used], undefined, [...path, index]);
        else this.values(undefined, next[used], [...path, index++]);
      }
    };

    fewer.forEach((item, at) => {
      const spare = isAffordable ? more.length - used - (fewer.length - at) : 0;
      const scores = spare > 0 ? more.slice(used, used + spare + 1).map((other) => likeness(item, other)) : [0];
      takeUnpaired(used + scores.indexOf(Math.max(...scores)));
      this.values(old[isShrinking ? used : at], next[isShrinking ? at : used], [...path, index++]);
      used++;
    });
    takeUnpaired(more.length);
  }
}

/** What turns the input into the other document. Key order and the spelling of equal numbers are not differences. */
export function findChanges(before: Data, after: Data, warn: Warn): Change[] {
  const comparison = new Comparison(warn);
  comparison.values(before, after, []);
  return comparison.changes;
}

export function writePatch(changes: Change[], note: Context['note']): string {
  for (const [kind, label] of Object.entries({ add: 'Added', remove: 'Removed', replace: 'Changed' })) {
    note(label, formatCount(changes.filter(({ op }) => op === kind).length));
  }
  return writeList(
    changes.map(({ op, path, after }) => {
      const step = new Map<string, Data>().set('op', op).set('path', toPointer(path));
      return after === undefined ? step : step.set('value', after);
    }),
  );
}
