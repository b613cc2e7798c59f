import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import type { TextSource } from '~/engine/text-source';
import { formatCount } from '~/engine/wording';
import { countGraphemes } from '~/formats/text/grapheme-clusters';

export interface Counts {
  characters: number;
  words: number;
  lines: number;
  bytes: number;
}

const [LF, CR] = [0x0a, 0x0d];

/** 1 for each ASCII character that is no white space. */
const IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/\S/.test(String.fromCharCode(code))));

/** Counts whole lines of UTF-8. A word is a run of anything but white space, as it is for `wc`. */
class Counter {
  readonly counts: Counts = { characters: 0, words: 0, lines: 0, bytes: 0 };

  add(block: Bytes): void {
    const { counts } = this;
    counts.bytes += block.length;
    for (let start = 0; start < block.length; counts.lines++) {
      let [end, words, wasInWord, seen] = [start, 0, 0, 0];
      for (let byte = block[end]; byte !== undefined && byte !== LF && byte !== CR; byte = block[++end]) {
        const isInWord = IN_WORD[byte & 0x7f] ?? 0;
        words += isInWord & ~wasInWord;
        wasInWord = isInWord;
        seen |= byte;
      }
      if (seen < 0x80) {
        counts.words += words;
        counts.characters += end - start;
      } else {
        this.addWide(decodeUtf8(block.subarray(start, end)));
      }
      if (end < block.length) counts.characters++;
      start = end + (block[end] === CR && block[end + 1] === LF ? 2 : 1);
    }
  }

  private addWide(line: string): void {
    this.counts.characters += countGraphemes(line);
    for (const word = /\S+/g; word.test(line);) this.counts.words++;
  }
}

export async function countText(input: TextSource): Promise<Counts> {
  const counter = new Counter();
  for await (const block of input.blocks()) counter.add(block);
  return counter.counts;
}

/** Gives the text back, and its counts as notes once it has passed. */
export async function* countInPassing(input: TextSource, note: Context['note']): AsyncIterable<string> {
  const counter = new Counter();
  for await (const batch of input.batches()) {
    counter.add(encodeUtf8(batch));
    yield batch;
  }
  const { characters, words, lines, bytes } = counter.counts;
  note('Characters', formatCount(characters));
  note('Words', formatCount(words));
  note('Lines', formatCount(lines));
  note('Bytes', formatCount(bytes));
}
