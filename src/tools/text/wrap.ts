import { mapLines } from '~/engine/lines';
import type { TextSource } from '~/engine/text-source';
import { splitGraphemes } from '~/formats/text/grapheme-clusters';
import { withEnding } from './lines';

interface Wrapping {
  width: number;
  breakWords: boolean;
}

function wrapLine(line: string, { width, breakWords }: Wrapping): string[] {
  const characters = splitGraphemes(line);
  const isSpace = (index: number) => characters[index] === ' ' || characters[index] === '\t';
  const startsGap = (index: number) => isSpace(index) && !isSpace(index - 1);

  const rows: string[] = [];
  let start = 0;
  while (characters.length - start > width) {
    let end = start + width;
    while (end > start && !startsGap(end)) end--;
    if (end === start) {
      end = start + width;
      while (!breakWords && end < characters.length && !startsGap(end)) end++;
    }
    rows.push(characters.slice(start, end).join(''));
    for (start = end; isSpace(start);) start++;
  }
  if (start < characters.length) rows.push(characters.slice(start).join(''));
  return rows;
}

export function wrapLines(input: TextSource, wrapping: Wrapping): AsyncIterable<string> {
  return withEnding(input.batches(), (batch, ending) =>
    mapLines(batch, (line) => (line.length <= wrapping.width ? line : wrapLine(line, wrapping).join(ending))),
  );
}
