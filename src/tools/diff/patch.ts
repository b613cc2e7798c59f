import type { Change } from './changes';
import type { Comparison } from './compare';

/** To `patch`, a last line without a newline is another line, so it cannot be context when lines come or go after it. */
function withExactEnd({ changes, oldLines, newLines }: Comparison): Change[] {
  const last = changes.at(-1);
  if (!last) return changes;
  const before = [oldLines[last.oldStart - 1], newLines[last.newStart - 1]];
  if (before.every((line) => line === undefined || line.endsWith('\n'))) return changes;
  return changes.with(-1, { ...last, oldStart: last.oldStart - 1, newStart: last.newStart - 1 });
}

function groupIntoHunks(changes: Change[], context: number): Change[][] {
  const hunks: Change[][] = [];
  for (const change of changes) {
    const hunk = hunks.at(-1);
    if (hunk && change.oldStart - (hunk.at(-1)?.oldEnd ?? 0) <= context * 2) hunk.push(change);
    else hunks.push([change]);
  }
  return hunks;
}

/** An empty range is named by the line before it. */
function describeRange(start: number, end: number): string {
  return end - start === 1 ? `${end}` : `${end === start ? start : start + 1},${end - start}`;
}

/** Only a tab after it tells `patch` that a name goes on past a space. */
function spellName(name: string): string {
  return name.replace(/\p{Cc}/gu, '_') + (name.includes(' ') ? '\t' : '');
}

/** The unified format, as `diff -u` writes it. Equal texts give nothing. */
export function writePatch(
  comparison: Comparison,
  context: number,
  [oldName, newName]: (string | undefined)[] = [],
): string {
  const { oldLines, newLines, changes } = comparison;
  if (changes.length === 0) return '';
  const parts = [`--- ${spellName(oldName || 'old')}\n+++ ${spellName(newName || 'new')}\n`];
  function write(sign: string, lines: string[], start: number, end: number) {
    for (const line of lines.slice(start, end)) {
      parts.push(line.endsWith('\n') ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`);
    }
  }

  for (const hunk of groupIntoHunks(withExactEnd(comparison), context)) {
    const [first, last] = [hunk[0], hunk.at(-1)];
    if (!first || !last) continue;
    const lead = Math.min(context, first.oldStart);
    const trail = Math.min(context, oldLines.length - last.oldEnd);
    const oldRange = describeRange(first.oldStart - lead, last.oldEnd + trail);
    parts.push(`@@ -${oldRange} +${describeRange(first.newStart - lead, last.newEnd + trail)} @@\n`);

    let position = first.oldStart - lead;
    for (const { oldStart, oldEnd, newStart, newEnd } of hunk) {
      write(' ', oldLines, position, oldStart);
      write('-', oldLines, oldStart, oldEnd);
      write('+', newLines, newStart, newEnd);
      position = oldEnd;
    }
    write(' ', oldLines, position, position + trail);
  }
  return parts.join('');
}

/** Every line of both texts, without its ending. */
export function writeJson({ oldLines, newLines, changes }: Comparison): string {
  const entries: string[] = [];
  function write(op: string, lines: string[]) {
    for (const line of lines)
      entries.push(`  { "op": "${op}", "line": ${JSON.stringify(line.replace(/\r?\n$/, ''))} }`);
  }

  let position = 0;
  for (const { oldStart, oldEnd, newStart, newEnd } of changes) {
    write('=', oldLines.slice(position, oldStart));
    write('-', oldLines.slice(oldStart, oldEnd));
    write('+', newLines.slice(newStart, newEnd));
    position = oldEnd;
  }
  write('=', oldLines.slice(position));
  return entries.length === 0 ? '[]' : `[\n${entries.join(',\n')}\n]`;
}
