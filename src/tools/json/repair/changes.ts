import type { Context } from '~/engine/context';
import type { Position } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount, quote } from '~/engine/wording';

const DESCRIPTIONS = {
  prose: 'Removed text around the JSON',
  fence: 'Removed a code fence',
  comment: 'Removed a comment',
  ellipsis: 'Removed an ellipsis',
  call: 'Removed the call or parentheses around a value',
  list: 'Put several values in an array',
  collection: 'Made an array of a tuple or a set',
  'missing-bracket': 'Added a missing bracket',
  'stray-bracket': 'Removed or turned a bracket that closes nothing',
  'missing-comma': 'Added a missing comma',
  'stray-comma': 'Removed a separator that separates nothing',
  colon: 'Put a colon after a key',
  'missing-value': 'Wrote null for a missing value',
  space: 'Replaced a space that JSON does not allow',
  constant: 'Respelled a constant',
  number: 'Respelled a number',
  bare: 'Quoted bare text',
  quotes: 'Changed to double quotes',
  'missing-quote': 'Added a missing quote',
  join: 'Joined strings',
  character: 'Escaped a quote or a control character in a string',
  backslash: 'Kept a backslash as a character',
  escape: 'Respelled an escape',
};

export type ChangeKind = keyof typeof DESCRIPTIONS;

/** All that a repair does to a text is a list of these, so nothing is changed that is not listed. */
export interface Change {
  kind: ChangeKind;
  start: number;
  end: number;
  insert: string;
}

const MOST_PLACES = 5;

/** In the order of the text. Insertions at one place keep the order in which they were made. */
export const inOrder = (changes: Change[]) =>
  changes.sort((one, other) => one.start - other.start || one.end - other.end);

export function applyChanges(text: string, changes: readonly Change[]): string {
  const parts: string[] = [];
  let kept = 0;
  for (const { start, end, insert } of changes) {
    parts.push(text.slice(kept, start), insert);
    kept = Math.max(kept, end);
  }
  return parts.join('') + text.slice(kept);
}

/** Reads the text once, however many changes there are. */
function* withPositions(text: string, changes: readonly Change[]): Generator<[Change, Position]> {
  let [offset, line, column] = [0, 1, 1];
  for (const change of changes) {
    const moved = positionAt(text.slice(offset, change.start + 1), change.start - offset);
    column = moved.line === 1 ? column + moved.column - 1 : moved.column;
    line += moved.line - 1;
    offset = change.start;
    yield [change, { line, column }];
  }
}

/** A JSON array, with one change on each line. */
export function listChanges(text: string, changes: readonly Change[]): string {
  const rows = Array.from(withPositions(text, changes), ([{ kind, start, end, insert }, position]) =>
    JSON.stringify({ ...position, change: DESCRIPTIONS[kind], before: text.slice(start, end), after: insert }),
  );
  return rows.length === 0 ? '[]' : `[\n  ${rows.join(',\n  ')}\n]`;
}

/** One warning for each kind of change, with its first places. What is taken away is quoted. */
export function warnOfChanges(text: string, changes: readonly Change[], warn: Context['warn']): void {
  const kinds = new Map<ChangeKind, { places: string[]; count: number }>();
  for (const [{ kind, start, end }, { line, column }] of withPositions(text, changes)) {
    const group = kinds.get(kind) ?? { places: [], count: 0 };
    kinds.set(kind, group);
    if (++group.count > MOST_PLACES) continue;
    const isQuoted = kind === 'prose' || kind === 'call' || kind === 'number';
    group.places.push(`${line}:${column}${isQuoted ? ` (${quote(text.slice(start, end).trim())})` : ''}`);
  }
  let isOffered = false;
  for (const [kind, { places, count }] of kinds) {
    const more = count - places.length;
    const message = `${DESCRIPTIONS[kind]}, at ${places.join(', ')}${more > 0 ? ` and ${formatCount(more)} more` : ''}.`;
    warn(message, more > 0 && !isOffered ? [{ label: 'List every change', config: { changes: true } }] : undefined);
    isOffered ||= more > 0;
  }
}
