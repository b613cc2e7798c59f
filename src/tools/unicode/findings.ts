import { PositionCounter } from '~/engine/position';
import { findInvisible, findOddSpaces, type Invisible } from './invisible';
import { findLookAlikes } from './look-alikes';
import { codePointOf, nameOf } from './names';

export const MOST_FINDINGS = 2000;

export interface Finding {
  kind: Invisible['kind'] | 'look-alike' | 'space' | 'damaged';
  line: number;
  column: number;
  /** UTF-16 offsets. */
  from: number;
  to: number;
  /** Of its first character. */
  codePoint: string;
  name: string;
  /** In code points. */
  length: number;
  looksLike?: string;
  hiddenText?: string;
}

type Found = Pick<Finding, 'from' | 'to' | 'looksLike' | 'hiddenText'> & { kind?: Finding['kind'] };

function* findDamage(text: string): Generator<Found> {
  for (const { 0: run, index } of text.matchAll(/[\ufffd\p{Cs}\p{Noncharacter_Code_Point}]{1,100000}/gu)) {
    yield { from: index, to: index + run.length };
  }
}

/** Counts all, and lists the first of each kind, so that a flood of one kind cannot bury another. */
export function findAll(text: string): { findings: Finding[]; counts: Partial<Record<Finding['kind'], number>> } {
  const counts: Partial<Record<Finding['kind'], number>> = {};
  const listed: (Found & Pick<Finding, 'kind'>)[] = [];
  function take(series: Iterable<Found>, usualKind: Finding['kind']) {
    for (const found of series) {
      const kind = found.kind ?? usualKind;
      const count = (counts[kind] = (counts[kind] ?? 0) + 1);
      if (count <= MOST_FINDINGS) listed.push({ ...found, kind });
    }
  }
  take(findInvisible(text), 'invisible');
  take(findOddSpaces(text), 'space');
  take(findDamage(text), 'damaged');
  take(findLookAlikes(text), 'look-alike');

  const position = new PositionCounter();
  let passed = 0;
  const findings = listed
    .sort((a, b) => a.from - b.from)
    .map(({ kind, ...found }) => {
      const { line, column } = position.pass(text.slice(passed, (passed = found.from)));
      const characters = Array.from(text.slice(found.from, found.to));
      const [first = ''] = characters;
      const named = { codePoint: codePointOf(first), name: nameOf(first), length: characters.length };
      return { kind, line, column, ...named, ...found };
    });
  return { findings, counts };
}
