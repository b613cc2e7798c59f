import { encodeUtf8 } from '~/engine/bytes';
import { formatCount } from '~/engine/wording';
import { countGraphemes } from '~/formats/text/grapheme-clusters';

export interface Counts {
  characters: number;
  words: number;
  lines: number;
  bytes: number;
}

function countMatches(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count++;
  return count;
}

/** A word is a run of anything but white space, as it is for `wc`. */
export function countText(text: string): Counts {
  const hasOpenLine = text !== '' && !text.endsWith('\n') && !text.endsWith('\r');
  return {
    characters: countGraphemes(text),
    words: countMatches(text, /\S+/g),
    lines: countMatches(text, /\r\n?|\n/g) + Number(hasOpenLine),
    bytes: encodeUtf8(text).length,
  };
}

export function describeCounts({ characters, words, lines, bytes }: Counts): [label: string, value: string][] {
  return [
    ['Characters', formatCount(characters)],
    ['Words', formatCount(words)],
    ['Lines', formatCount(lines)],
    ['Bytes', formatCount(bytes)],
  ];
}
