import { diffArrays } from 'diff';

/** Items `oldStart` up to `oldEnd` give way to `newStart` up to `newEnd`. Either range may be empty. */
export interface Change {
  oldStart: number;
  oldEnd: number;
  newStart: number;
  newEnd: number;
}

/** Myers' algorithm takes time by the square of the edits, and at worst by the edits times the length. */
const MOST_EDITS = 2500;
const MOST_STEPS = 1e9;
const MOST_EDITS_BETWEEN_ANCHORS = 300;

/** Reports that `count` items are the same, from these places on. */
type Keep = (oldIndex: number, newIndex: number, count: number) => void;

/** False when it would take more edits than allowed. */
function alignExactly(older: number[], newer: number[], maxEditLength: number, keep: Keep): boolean {
  if (older.length === 0 || newer.length === 0) return true;
  const parts = diffArrays(older, newer, { maxEditLength });
  let oldIndex = 0;
  let newIndex = 0;
  for (const { added, removed, count } of parts ?? []) {
    if (!added && !removed) keep(oldIndex, newIndex, count);
    if (!added) oldIndex += count;
    if (!removed) newIndex += count;
  }
  return parts !== undefined;
}

interface Anchor {
  oldIndex: number;
  newIndex: number;
  previous: Anchor | undefined;
}

/** Pairs each item's nth appearance on both sides, and takes the longest chain of pairs in order, as patience diff does. */
function findAnchors(older: number[], newer: number[]): Anchor[] {
  const places = new Map<number, number[]>();
  for (let index = newer.length - 1; index >= 0; index--) {
    const item = newer[index] ?? 0;
    if (!places.get(item)?.push(index)) places.set(item, [index]);
  }

  const tails: Anchor[] = [];
  for (const [oldIndex, item] of older.entries()) {
    const newIndex = places.get(item)?.pop();
    if (newIndex === undefined) continue;
    let low = 0;
    for (let high = tails.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((tails[middle]?.newIndex ?? 0) < newIndex) low = middle + 1;
      else high = middle;
    }
    tails[low] = { oldIndex, newIndex, previous: tails[low - 1] };
  }

  const chain: Anchor[] = [];
  for (let anchor = tails.at(-1); anchor; anchor = anchor.previous) chain.push(anchor);
  return chain.reverse();
}

function alignCoarsely(older: number[], newer: number[], keep: Keep): void {
  let oldStart = 0;
  let newStart = 0;
  const alignUpTo = (oldEnd: number, newEnd: number) =>
    alignExactly(
      older.slice(oldStart, oldEnd),
      newer.slice(newStart, newEnd),
      MOST_EDITS_BETWEEN_ANCHORS,
      (from, to, count) => keep(oldStart + from, newStart + to, count),
    );
  for (const { oldIndex, newIndex } of findAnchors(older, newer)) {
    alignUpTo(oldIndex, newIndex);
    keep(oldIndex, newIndex, 1);
    oldStart = oldIndex + 1;
    newStart = newIndex + 1;
  }
  alignUpTo(older.length, newer.length);
}

/** The items of a range that the other side has too, as numbers, and where they stand. No other item can be kept. */
function sharedItems(older: readonly string[], newer: readonly string[], range: Change) {
  const ids = new Map<string, number>();
  const oldIds = older
    .slice(range.oldStart, range.oldEnd)
    .map((item, index) => ids.get(item) ?? (ids.set(item, index), index));
  const isShared = new Uint8Array(oldIds.length);
  const shared = {
    older: Array<number>(),
    newer: Array<number>(),
    oldPlaces: Array<number>(),
    newPlaces: Array<number>(),
  };

  for (let index = range.newStart, next = 0; index < range.newEnd; index++) {
    // Most items follow the one that they followed before, and comparing is cheaper than hashing.
    const item = newer[index] ?? '';
    const place = next < oldIds.length && older[range.oldStart + next] === item ? next : ids.get(item);
    if (place === undefined) continue;
    const id = oldIds[place] ?? 0;
    next = place + 1;
    isShared[id] = 1;
    shared.newer.push(id);
    shared.newPlaces.push(index);
  }
  oldIds.forEach((id, index) => {
    if (!isShared[id]) return;
    shared.older.push(id);
    shared.oldPlaces.push(range.oldStart + index);
  });
  return shared;
}

/** The fewest changes that turn one list into the other or, where finding them would take too long, a coarser set. */
export function findChanges(
  older: readonly string[],
  newer: readonly string[],
): { changes: Change[]; isCoarse: boolean } {
  let start = 0;
  let [oldEnd, newEnd] = [older.length, newer.length];
  while (start < oldEnd && start < newEnd && older[start] === newer[start]) start++;
  for (; start < oldEnd && start < newEnd && older[oldEnd - 1] === newer[newEnd - 1]; newEnd--) oldEnd--;
  const shared = sharedItems(older, newer, { oldStart: start, oldEnd, newStart: start, newEnd });

  const changes: Change[] = [];
  let [oldStart, newStart] = [start, start];
  function changeUpTo(oldPlace: number, newPlace: number) {
    if (oldPlace > oldStart || newPlace > newStart)
      changes.push({ oldStart, oldEnd: oldPlace, newStart, newEnd: newPlace });
    oldStart = oldPlace + 1;
    newStart = newPlace + 1;
  }
  const keep: Keep = (oldIndex, newIndex, count) => {
    for (let step = 0; step < count; step++)
      changeUpTo(shared.oldPlaces[oldIndex + step] ?? 0, shared.newPlaces[newIndex + step] ?? 0);
  };

  const mostEdits = Math.min(MOST_EDITS, Math.ceil(MOST_STEPS / (shared.older.length + shared.newer.length)));
  const isCoarse = !alignExactly(shared.older, shared.newer, mostEdits, keep);
  if (isCoarse) alignCoarsely(shared.older, shared.newer, keep);
  changeUpTo(oldEnd, newEnd);
  return { changes, isCoarse };
}
