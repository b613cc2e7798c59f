import { mergeFindings, secretsIn } from './find';
import type { Repeats } from './repeats';
import type { Finding, Rule } from './rule';
import { type OpenTables, type Seam, shiftTables } from './seam';
import type { Tape } from './tape';

/** In UTF-16 units. Windows are laid by counting, so they do not depend on how the text arrives. */
export interface Sizes {
  /** The part of a window that it answers for. */
  own: number;
  /** What it sees before that part, and at first after it. */
  behind: number;
  ahead: number;
  /** How far the search for secrets runs ahead of the result, in a text that can be read only once. */
  lead: number;
}

/** `ahead` is more than any rule's bounded reach, of which a PEM block's is the longest. */
export const SIZES: Sizes = { own: 1 << 20, behind: 1 << 12, ahead: 1 << 16, lead: 16_000_000 };

/** A part of the text. No secret crosses its ends. */
export interface Stretch {
  start: number;
  end: number;
  /** For each secret its distance from `start`, its length and its rule's number, since there may be millions. */
  packed: Uint32Array;
}

const rules: Rule[] = [];

function pack(findings: readonly Finding[], start: number): Uint32Array {
  const packed = new Uint32Array(findings.length * 3);
  for (const [index, { rule, from, to }] of findings.entries()) {
    if (!rules.includes(rule)) rules.push(rule);
    packed.set([from - start, to - from, rules.indexOf(rule)], index * 3);
  }
  return packed;
}

/** The secrets of a stretch, in a window that starts at `offset`. */
export function unpack({ start, packed }: Stretch, offset: number): Finding[] {
  const findings: Finding[] = [];
  for (let at = 0; at < packed.length; at += 3) {
    const from = start - offset + (packed[at] ?? 0);
    const rule = rules[packed[at + 2] ?? 0];
    if (rule) findings.push({ rule, from, to: from + (packed[at + 1] ?? 0) });
  }
  return findings;
}

export const shifted = (findings: readonly Finding[], by: number): Finding[] =>
  findings.map(({ rule, from, to }) => ({ rule, from: from + by, to: to + by }));

/** A window sees further and further ahead, for as long as one of its secrets may go on. */
async function searchWindow(tape: Tape, start: number, tables: OpenTables, types: ReadonlySet<string>, sizes: Sizes) {
  const offset = Math.max(0, start - sizes.behind);
  const cut = start - offset + sizes.own;
  for (let ahead = sizes.ahead; ; ahead *= 2) {
    const text = await tape.slice(offset, offset + cut + ahead);
    const isLast = text.length < cut + ahead;
    const seam: Seam = {
      isFirst: offset === 0,
      cut: isLast ? Infinity : cut,
      tables: shiftTables(tables, -offset),
      wantsMore: false,
    };
    const found = secretsIn(text, types, seam).filter(
      ({ from, to, anchor = from }) => anchor < seam.cut && to > start - offset,
    );
    const mayGoOn = seam.wantsMore || found.some(({ to }) => to > text.length - sizes.behind);
    if (isLast || !mayGoOn) return { text, offset, found, seam };
  }
}

const INSEPARABLE = /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])/;

export interface Survey {
  types: ReadonlySet<string>;
  repeats: Repeats;
  sizes: Sizes;
  /** Is shown all of the text, some of it twice. */
  onText?: (text: string) => void;
}

/** The first reading of a text, which finds the secrets that have a sign of their own. */
export async function* survey(tape: Tape, { types, repeats, sizes, onText }: Survey): AsyncGenerator<Stretch> {
  let tables: OpenTables = {};
  let later: Finding[] = [];
  for (let start = 0, isLast = false; !isLast;) {
    const { text, offset, found, seam } = await searchWindow(tape, start, tables, types, sizes);
    repeats.learn(text, found);
    onText?.(text);
    tables = shiftTables(seam.tables, offset);
    isLast = seam.cut === Infinity;

    const all = mergeFindings([...later, ...shifted(found, offset)]);
    let end = offset + Math.min(seam.cut, text.length);
    if (INSEPARABLE.test(text.slice(end - offset - 1))) end++;
    const own = all.filter(({ from }) => from < end);
    later = all.slice(own.length);
    end = Math.max(end, own.at(-1)?.to ?? 0);
    for (const finding of own) finding.from = Math.max(finding.from, start);
    yield { start, end, packed: pack(own, start) };
    start = end;
  }
}
