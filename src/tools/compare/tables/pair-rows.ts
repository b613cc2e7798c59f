import type { Row } from './cells';

export const UNPAIRED = -1;

export interface Keyed {
  rows: readonly Row[];
  keyOf: (row: Row) => string;
  /** The same over every column that is compared. */
  contentOf: (row: Row) => string;
}

/** A key that more than one row of a table has. */
export interface Repeat {
  side: 'first' | 'second';
  /** A row of that side that has it. */
  row: number;
  first: number;
  second: number;
}

export interface Pairing {
  /** For each row of the first table, its row in the second. */
  partners: Int32Array;
  repeats: Repeat[];
  /** For each row of a table, whether its key is repeated. */
  isRepeated: (side: 'first' | 'second', row: number) => boolean;
  /** Whether the key of a row of the first table is neither repeated nor empty. */
  isNamed: (row: number) => boolean;
  /** The rows of both tables whose key is empty. */
  keyless: number;
}

/** A key pairs two rows only if each table has it once. Rows with a repeated or an empty key pair only with their equals. */
export function pairRows(first: Keyed, second: Keyed): Pairing {
  const EMPTY = 0;
  const ids = new Map([['', EMPTY]]);
  function index({ rows, keyOf }: Keyed) {
    const counts = new Uint32Array(first.rows.length + second.rows.length + 1);
    const lastRows = new Uint32Array(counts.length);
    const keys = new Uint32Array(rows.length);
    rows.forEach((row, place) => {
      const key = keyOf(row);
      let id = ids.get(key);
      if (id === undefined) ids.set(key, (id = ids.size));
      keys[place] = id;
      counts[id] = (counts[id] ?? 0) + 1;
      lastRows[id] = place;
    });
    return { keys, counts, lastRows };
  }
  const [ours, theirs] = [index(first), index(second)];
  const repeatsKey = (id = EMPTY) => id !== EMPTY && ((ours.counts[id] ?? 0) > 1 || (theirs.counts[id] ?? 0) > 1);
  const isDoubtful = (id: number) => id === EMPTY || repeatsKey(id);

  // From the end, so that taking from a stack pairs equal rows in their order.
  const waiting = new Map<string, number[]>();
  for (let place = second.rows.length - 1; place >= 0; place--) {
    if (!isDoubtful(theirs.keys[place] ?? EMPTY)) continue;
    const content = second.contentOf(second.rows[place] ?? '');
    if (!waiting.get(content)?.push(place)) waiting.set(content, [place]);
  }
  const partners = new Int32Array(first.rows.length);
  ours.keys.forEach((id, place) => {
    if (isDoubtful(id)) partners[place] = waiting.get(first.contentOf(first.rows[place] ?? ''))?.pop() ?? UNPAIRED;
    else partners[place] = theirs.counts[id] === 1 ? (theirs.lastRows[id] ?? UNPAIRED) : UNPAIRED;
  });

  const repeats: Repeat[] = [];
  for (let id = EMPTY + 1; id < ids.size; id++) {
    if (!repeatsKey(id)) continue;
    const counts = { first: ours.counts[id] ?? 0, second: theirs.counts[id] ?? 0 };
    const side = counts.first > 0 ? 'first' : 'second';
    repeats.push({ side, row: (side === 'first' ? ours : theirs).lastRows[id] ?? 0, ...counts });
  }
  ids.clear();
  waiting.clear();
  return {
    partners,
    repeats,
    isRepeated: (side, row) => repeatsKey((side === 'first' ? ours : theirs).keys[row]),
    isNamed: (row) => !isDoubtful(ours.keys[row] ?? EMPTY),
    keyless: (ours.counts[EMPTY] ?? 0) + (theirs.counts[EMPTY] ?? 0),
  };
}
