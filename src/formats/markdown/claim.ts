import type { Claim } from '../data/data-format';
import { splitRow } from './cells';

const ALIGNMENT = /^:?-+:?$/;

/** Whether a line with bars stands above a row of dashes with as many cells. */
export function hasTable(text: string): boolean {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/^[\s>]+/, ''));
  return lines.some((line, index) => {
    const header = lines[index - 1];
    if (!header?.includes('|') || !/^[|:-]/.test(line) || !line.includes('|')) return false;
    const cells = splitRow(line);
    return cells.length > 0 && cells.every((cell) => ALIGNMENT.test(cell)) && splitRow(header).length === cells.length;
  });
}

/** A table also reads as CSV, and may stand inside YAML, so unless it opens the text any other claim is stronger. */
export function claim(head: string): Claim | undefined {
  const opening = /^\s*\|.*\r?\n\|.*---.*/.exec(head)?.[0];
  if (opening && hasTable(opening)) return { strength: 0.2, confidence: 0 };
  return hasTable(head) ? { strength: 0.05, confidence: 0, aside: 'The text holds a Markdown table' } : undefined;
}
