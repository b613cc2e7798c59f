import { checkSize, limits } from '~/engine/limits';
import { joinLines, mapLines, splitKeepingEndings, splitLines } from '~/engine/lines';
import { expandEscapes } from '~/formats/text/field-escapes';
import { splitGraphemes } from '~/formats/text/grapheme-clusters';
import { changeItems, type Items } from './items';

export type Warn = (message: string) => void;

interface Separator {
  separator: string;
  escapes: boolean;
}

export const MIXED_ENDINGS = 'The input mixes line endings. Every line now ends as the first one did.';

/** For changes that move lines, which cannot keep each line's own ending. */
export function reorderLines(text: string, items: Items, change: (lines: string[]) => string[], warn: Warn): string {
  if (items !== 'lines') return changeItems(text, items, change);
  const split = splitLines(text);
  if (split.isMixed) warn(MIXED_ENDINGS);
  return joinLines({ ...split, lines: change(split.lines) });
}

/** Kept lines keep their own endings. */
export function keepLines(text: string, keeps: (line: string, index: number) => boolean): string {
  const parts = splitKeepingEndings(text);
  const kept: string[] = [];
  for (let index = 0; index < parts.length; index += 2) {
    const line = parts[index] ?? '';
    if (keeps(line, index / 2)) kept.push(line, parts[index + 1] ?? '');
  }
  if (parts.length % 2 === 1) kept.pop();
  return kept.join('');
}

/** The bounds are those of `Array.slice`. */
export function sliceLines(text: string, items: Items, start: number, end = Infinity): string {
  if (items !== 'lines') return changeItems(text, items, (all) => all.slice(start, end));
  const count = start < 0 || end < 0 ? splitLines(text).lines.length : 0;
  const place = (bound: number) => (bound < 0 ? count + bound : bound);
  return keepLines(text, (_, index) => index >= place(start) && index < place(end));
}

/** Each distinct line as it first appears, with how often it does. */
export function tally(lines: string[], ignoreCase: boolean): { line: string; count: number }[] {
  const seen = new Map<string, { line: string; count: number }>();
  for (const line of lines) {
    const key = ignoreCase ? line.toLowerCase() : line;
    const entry = seen.get(key);
    if (entry) entry.count++;
    else seen.set(key, { line, count: 1 });
  }
  return [...seen.values()];
}

export function uniqueLines(
  text: string,
  options: { items: Items; ignoreCase: boolean; count: boolean },
  warn: Warn,
): string {
  const unique = (lines: string[]) =>
    options.ignoreCase || options.count
      ? tally(lines, options.ignoreCase).map(({ line, count }) => (options.count ? `${count} ${line}` : line))
      : [...new Set(lines)];
  return reorderLines(text, options.items, unique, warn);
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

export function numberLines(text: string, options: Separator & { start: number; align: boolean }): string {
  const { start, align } = options;
  const separator = expandEscapes(options.separator, options.escapes);
  const width = align ? Math.max(`${start}`.length, `${start + splitLines(text).lines.length - 1}`.length) : 0;
  return mapLines(text, (line, index) => `${start + index}`.padStart(width) + separator + line);
}

export function joinWith(text: string, { separator, escapes }: Separator): string {
  const split = splitLines(text);
  checkSize(text.length + split.lines.length * separator.length, limits.textBytes, 'The result');
  return joinLines({ ...split, lines: [split.lines.join(expandEscapes(separator, escapes))] });
}

export function splitAt(text: string, options: Separator): string {
  const separator = expandEscapes(options.separator, options.escapes);
  const { ending } = splitLines(text);
  if (separator === '') return mapLines(text, (line) => splitGraphemes(line).join(ending));
  return text.replaceAll(separator, ending);
}
