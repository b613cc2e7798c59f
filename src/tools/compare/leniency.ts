import type { Context } from '~/engine/context';
import { formatCount, quote } from '~/engine/wording';
import type { Leniency } from './options';

export type Fold = (text: string) => string;

const NO_BREAK_SPACES = /[\u00a0\u202f]/g;
const ALL: Leniency = { trim: true, ignoreCase: true, normalize: true };
const OFFERS = [
  { option: 'trim', what: 'surrounding space', label: 'Ignore surrounding space' },
  { option: 'ignoreCase', what: 'case', label: 'Ignore case' },
  { option: 'normalize', what: 'how accents and spaces are encoded', label: 'Normalize Unicode' },
] as const;

/** What is compared in place of a text. */
export function folding({ trim, ignoreCase, normalize }: Leniency): Fold {
  return (text) => {
    const trimmed = trim ? text.trim() : text;
    // Going by way of capitals makes ß meet SS, and a final sigma meet any other.
    const cased = ignoreCase ? trimmed.toLowerCase().toUpperCase().toLowerCase() : trimmed;
    return normalize ? cased.normalize().replace(NO_BREAK_SPACES, ' ') : cased;
  };
}

export const foldAll = folding(ALL);

/** Counts the differences that an option would hide, since they are hard to see, and offers that option. */
export class NearMisses {
  private count = 0;
  private example = '';
  private readonly needed = new Set<(typeof OFFERS)[number]>();
  private readonly tests = OFFERS.map((offer) => ({ offer, without: folding({ ...ALL, [offer.option]: false }) }));

  constructor(private readonly leniency: Leniency) {}

  add(one: string, other: string): void {
    if (foldAll(one) !== foldAll(other)) return;
    const causes = this.tests.filter(
      ({ offer, without }) => !this.leniency[offer.option] && without(one) !== without(other),
    );
    if (causes.length === 0) return;
    if (this.count++ === 0) this.example = `${quote(one)} and ${quote(other)}`;
    for (const { offer } of causes) this.needed.add(offer);
  }

  /** For values that found no partner. */
  addAmong(ours: readonly string[], theirs: readonly string[]): void {
    if (ours.length === 0 || theirs.length === 0) return;
    const [fewer, more] = ours.length <= theirs.length ? [ours, theirs] : [theirs, ours];
    const folded = new Map<string, string>();
    for (const text of fewer) folded.set(foldAll(text), text);
    for (const text of more) {
      const near = folded.get(foldAll(text));
      if (near !== undefined) this.add(fewer === ours ? near : text, fewer === ours ? text : near);
    }
  }

  report(noun: string, { warn }: Context): void {
    if (this.count === 0) return;
    const needed = OFFERS.filter((offer) => this.needed.has(offer));
    const subject = this.count === 1 ? `1 ${noun} differs` : `${formatCount(this.count)} ${noun}s differ`;
    warn(
      `${subject} only in ${needed.map(({ what }) => what).join(' or ')}, such as ${this.example}.`,
      needed.map(({ option, label }) => ({ label, config: { [option]: true } })),
    );
  }
}
