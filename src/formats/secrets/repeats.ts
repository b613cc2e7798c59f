import { looksRandom } from './randomness';
import { checkDistinct, type Finding, placed, type Rule } from './rule';
import { runsOf } from './runs';
import { detached } from './tape';

const WORD = /^[\w+-]{8,200}$/;
const nextWord = runsOf(/[\w+-]/);

/** A secret that is named in one place is as secret where it stands alone. */
export class Repeats {
  private readonly rules = new Map<string, Rule>();
  private readonly lengths = new Set<number>();

  get size(): number {
    return this.rules.size;
  }

  learn(text: string, findings: readonly Finding[]): void {
    for (const { rule, from, to } of findings) {
      const word = text.slice(from, to);
      const isKnown = (this.rules.get(word) ?? placed.random) !== placed.random;
      if (!WORD.test(word) || isKnown || !looksRandom(word)) continue;
      checkDistinct(this.rules.set(detached(word), rule).size);
      this.lengths.add(word.length);
    }
  }

  *placesIn(text: string): Generator<Finding> {
    if (this.size === 0) return;
    const least = Math.min(...this.lengths);
    for (let word = nextWord(text, least, 0); word; word = nextWord(text, least, word.to)) {
      const rule = this.lengths.has(word.to - word.from) && this.rules.get(text.slice(word.from, word.to));
      if (rule) yield { rule, from: word.from, to: word.to };
    }
  }
}
