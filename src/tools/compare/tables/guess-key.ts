import { ABSENT, cellsOf, type Row, type Table } from './cells';
import type { Column } from './columns';
import type { Equality } from './equality';

const ID_NAME = /^(?:_?id|key|uuid|guid|sku)$/i;
const PROBES = 500;
/** Keys of several columns are looked for among this many, from the left. */
const MOST_COMBINED = 6;
/** Each candidate takes a pass over both tables, so large ones try only the likeliest few. */
const MOST_VISITS = 4_000_000;
const LEAST_TRIED = 3;
/** A key may repeat now and then, which is then reported. */
const LEAST_DISTINCT = 0.9;

/** Single columns, pairs and leading runs: those that end furthest left first, as that is where keys stand. */
function* candidatesAmong(columns: readonly Column[]): Generator<Column[]> {
  for (const [place, column] of columns.entries()) {
    yield [column];
    if (place >= MOST_COMBINED) continue;
    for (const earlier of columns.slice(0, place)) yield [earlier, column];
    if (place > 1) yield columns.slice(0, place + 1);
  }
}

function spread(rows: readonly Row[]): Row[] {
  const count = Math.min(PROBES, rows.length);
  return Array.from({ length: count }, (_, index) => rows[Math.floor((index * rows.length) / count)] ?? '');
}

/** Keys that tell the rows apart, the best first. The best pairs rows so that the most cells agree. */
export function guessKeys(first: Table, second: Table, columns: readonly Column[], equality: Equality): Column[][] {
  const tables = { first, second };
  const probes = spread(first.rows);
  const keyMaker = (key: Column[], side: 'first' | 'second') => equality.keyMaker(key, first, second, side);

  // A row that comes twice says nothing against a key.
  const samples = (['first', 'second'] as const).flatMap((side) =>
    [tables[side].rows.slice(0, PROBES), spread(tables[side].rows)].map((rows) => ({ side, rows: [...new Set(rows)] })),
  );

  /** The share of distinct keys, at its lowest among the first rows and rows from all over. */
  function distinctness(key: Column[]): number {
    const shares = samples.map(({ side, rows }) =>
      rows.length === 0 ? 1 : new Set(rows.map(keyMaker(key, side)).filter(Boolean)).size / rows.length,
    );
    return Math.min(...shares);
  }

  function agreement(key: Column[]): number {
    const [ours, theirs] = [keyMaker(key, 'first'), keyMaker(key, 'second')];
    const found = new Map(probes.map((row) => [ours(row), { row, first: 0, second: 0, partner: '' }]));
    found.delete('');
    for (const row of first.rows) {
      const probe = found.get(ours(row));
      if (probe) probe.first++;
    }
    for (const row of second.rows) {
      const probe = found.get(theirs(row));
      if (probe && probe.second++ === 0) probe.partner = row;
    }
    let agreeing = 0;
    for (const probe of found.values()) {
      if (probe.first !== 1 || probe.second !== 1) continue;
      const [before, after] = [cellsOf(probe.row), cellsOf(probe.partner)];
      agreeing += columns.filter((at) =>
        equality.isSame(before[at.first] ?? ABSENT, after[at.second] ?? ABSENT),
      ).length;
    }
    return agreeing;
  }

  const named = columns.find((column) => ID_NAME.test(column.name.trim()) && distinctness([column]) >= LEAST_DISTINCT);
  if (named) return [[named]];

  const mostTried = Math.max(LEAST_TRIED, MOST_VISITS / (first.rows.length + second.rows.length));
  const tried: { key: Column[]; isUnique: boolean; score: number }[] = [];
  for (const key of candidatesAmong(columns)) {
    const holdsKey = tried.some((other) => other.isUnique && other.key.every((column) => key.includes(column)));
    const share = holdsKey ? 0 : distinctness(key);
    if (share < LEAST_DISTINCT) continue;
    if (tried.push({ key, isUnique: share === 1, score: agreement(key) }) >= mostTried) break;
  }
  // Where only unchanged rows could be paired, every column is no better than no key.
  return tried
    .filter(({ key }) => key.length === 1 || key.length < columns.length)
    .sort((one, other) => other.score - one.score)
    .map(({ key }) => key);
}
