import { checkSize, limits } from '~/engine/limits';
import { finalEnding, firstEnding, mapLines, passLines } from '~/engine/lines';
import type { TextSource } from '~/engine/text-source';
import { expandEscapes } from '~/formats/text/field-escapes';
import { splitGraphemes } from '~/formats/text/grapheme-clusters';

interface Separator {
  separator: string;
  escapes: boolean;
}

export function trimLines(text: string, options: { side: 'both' | 'start' | 'end'; collapse: boolean }): string {
  const { side, collapse } = options;
  return mapLines(text, (line) => {
    const trimmed = side === 'both' ? line.trim() : side === 'start' ? line.trimStart() : line.trimEnd();
    return collapse ? trimmed.replace(/(?<=\S)\s+(?=\S)/g, ' ') : trimmed;
  });
}

export function addAffix(
  text: string,
  side: 'start' | 'end',
  options: { text: string; skipBlank: boolean; escapes: boolean },
): string {
  const affix = expandEscapes(options.text, options.escapes);
  return mapLines(text, (line) => {
    if (options.skipBlank && line.trim() === '') return line;
    return side === 'start' ? affix + line : line + affix;
  });
}

/** Aligning needs the number of lines, so it reads a file twice and holds a pipe. */
export async function* numberLines(
  input: TextSource,
  options: Separator & { start: number; align: boolean },
): AsyncIterable<string> {
  const { start, align } = options;
  const separator = expandEscapes(options.separator, options.escapes);
  const held = align && !input.bytes?.seekable ? [await input.whole()] : undefined;
  let width = 0;
  if (align) {
    let count = 0;
    for await (const batch of held ?? input.batches()) count += passLines(batch).count;
    width = Math.max(`${start}`.length, `${start + count - 1}`.length);
  }
  let number = start;
  for await (const batch of held ?? input.batches()) {
    yield mapLines(batch, (line) => `${number++}`.padStart(width) + separator + line);
  }
}

export async function* joinWith(input: TextSource, options: Separator): AsyncIterable<string> {
  const separator = expandEscapes(options.separator, options.escapes);
  let ending: string | undefined;
  let isEnded = false;
  for await (const batch of input.batches()) {
    ending ??= firstEnding(batch);
    const lines = batch.slice(0, batch.length - finalEnding(batch).length).split(/\r\n?|\n/);
    checkSize(batch.length + lines.length * separator.length, limits.textBytes, 'The result');
    yield (isEnded ? separator : '') + lines.join(separator);
    isEnded = finalEnding(batch) !== '';
  }
  if (ending && isEnded) yield ending;
}

/** For a change that makes new lines, which end as the text's first line does. */
export async function* withEnding(
  batches: AsyncIterable<string> | string[],
  change: (batch: string, ending: string) => string,
): AsyncIterable<string> {
  let ending: string | undefined;
  for await (const batch of batches) yield change(batch, (ending ??= firstEnding(batch)));
}

export async function* splitAt(input: TextSource, options: Separator): AsyncIterable<string> {
  const separator = expandEscapes(options.separator, options.escapes);
  yield* withEnding(/[\r\n]/.test(separator) ? [await input.whole()] : input.batches(), (batch, ending) =>
    separator === ''
      ? mapLines(batch, (line) => splitGraphemes(line).join(ending))
      : batch.replaceAll(separator, ending),
  );
}
