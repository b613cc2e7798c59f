import { kindOfNumber } from '../numbers';
import type { Column, ColumnType } from '../tables';

/** What a run of texts would be as numbers. */
class Tally {
  count = 0;
  numbers = 0;
  hasReal = false;
  padded: string | undefined;
  odd: Column['odd'];
  wide: Column['odd'];

  add(text: string, plain: string, row: number): void {
    this.count++;
    const kind = kindOfNumber(plain);
    if (kind === undefined) return void (this.odd ??= { text, row });
    this.numbers++;
    if (kind === 'wide') this.wide ??= { text, row };
    else if (kind !== 'integer') this.hasReal = true;
    if (kind === 'padded') this.padded ??= text;
  }

  decide(): Verdict {
    const odd = this.odd ?? (this.hasReal ? this.wide : undefined);
    if (odd) return { type: 'text', odd: this.numbers * 2 >= this.count ? odd : undefined };
    if (this.count === 0) return { type: 'text' };
    return this.hasReal ? { type: 'real', padded: this.padded } : { type: 'integer' };
  }
}

export interface Verdict extends Pick<Column, 'odd' | 'padded'> {
  type: ColumnType;
}

/** What has been seen in one column, from which its type follows once the last row has been read. */
export class Survey {
  /** Without the empty ones. */
  readonly strings = new Tally();
  readonly numbers = new Tally();
  firstString: Column['odd'];
  booleans = 0;
  nested = 0;
  /** Values that their format says are times in UTC, with the lengths of their spellings. */
  readonly instants = { count: 0, lengths: new Set<number>() };

  /** In a format that has only text, text may spell a number. In one that has numbers, `"12"` is text. */
  decide(hasOnlyText: boolean): Verdict {
    const { strings, numbers, booleans, nested, firstString } = this;
    const others = booleans + nested;
    if (numbers.count > 0) {
      const verdict = numbers.decide();
      if (!firstString && others === 0) return { ...verdict, odd: verdict.odd ?? numbers.odd };
      return { type: 'mixed', odd: firstString ?? numbers.odd, padded: numbers.padded };
    }
    if (others === 0) return hasOnlyText ? strings.decide() : { type: 'text' };
    if (firstString || (booleans > 0 && nested > 0)) return { type: 'text' };
    return { type: booleans > 0 ? 'boolean' : 'json' };
  }
}
