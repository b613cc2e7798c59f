import { OperationError } from '../errors';
import { checkSize, limits } from '../limits';
import type { TextSource } from '../text-source';
import { formatSize } from '../wording';
import type { Searcher } from './searcher';

const ATOM = /\[(?:\\[^]|[^\]])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|[^])|[^]/g;
const UNICODE_ATOM = new RegExp(`\\\\[pPu]\\{[^}]*\\}|${ATOM.source}`, 'g');

/** Nested classes, flags inside a group and octal escapes would take a full parser. */
const UNREAD = /\(\?[a-z-]|\\\d\d/;

/** Nothing where the pattern is not understood. */
function atomsOf({ source, flags }: RegExp): string[] | undefined {
  if (flags.includes('v') || flags.includes('y') || UNREAD.test(source)) return undefined;
  return source.match(flags.includes('u') ? UNICODE_ATOM : ATOM) ?? [];
}

/**
 * Whether a pattern finds the same in each line by itself as in the whole text: no part of it can match a line
 * ending, or is tied to the text's two ends. A doubt is a no.
 */
export function staysInLine(pattern: RegExp): boolean {
  const flags = pattern.flags.replace(/[dg]/g, '');
  const isInLine = (atom: string) => {
    if (atom === '^' || atom === '$') return pattern.multiline;
    if (/^(?:[()|?*+{}]|\\[bBk1-9])$/.test(atom)) return true;
    return !new RegExp(atom, flags).test('\r\n');
  };
  return atomsOf(pattern)?.every(isInLine) ?? false;
}

/** The longest text that every match holds, or nothing. A plain search for it is many times as quick as the pattern. */
export function requiredText(pattern: RegExp): string {
  const atoms = pattern.ignoreCase || pattern.source.includes('\\k') ? [] : (atomsOf(pattern) ?? []);
  let [longest, run, depth, isCount] = ['', '', 0, false];
  for (const [index, atom] of atoms.entries()) {
    depth += Number(atom === '(') - Number(atom === ')');
    if (atom === '|' && depth === 0) return '';
    isCount = atom === '{' || (isCount && atom !== '}');
    const isPlain = depth === 0 && !isCount && /^(?:[^\\^$.*+?()[\]{}|\ud800-\udfff]|\\[!-/:-@[-^{-~])$/.test(atom);
    run = isPlain && !/^[?*{]/.test(atoms[index + 1] ?? '') ? run + atom.slice(-1) : '';
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

/** A part of a text to search by itself, and what parts it from the next. */
export interface Segment {
  text: string;
  gap: string;
}

async function whole(input: TextSource): Promise<string> {
  if ((input.bytes?.size ?? 0) <= limits.textBytes) return input.whole();
  throw new OperationError(
    `This pattern can reach past a line, so it needs the whole text, which is over the limit of ` +
      `${formatSize(limits.textBytes)}. Keep it to one line: write [ \\t] for \\s and [^"\\r\\n] for [^"], ` +
      'and give ^ and $ the m flag.',
  );
}

/** For a flavor in which a CR ends no line. */
async function* endingInLf(batches: AsyncIterable<string>): AsyncIterable<string> {
  let open = '';
  for await (const batch of batches) {
    const end = batch.lastIndexOf('\n') + 1;
    if (end > 0) yield open + batch.slice(0, end);
    open = (end > 0 ? '' : open) + batch.slice(end);
    checkSize(open.length, limits.textBytes, 'A line');
  }
  if (open !== '') yield open;
}

/** The text in parts in which a pattern finds what it finds in the whole. `needsWhole` asks for one part. */
export async function* segmentsFor(pattern: Searcher, input: TextSource, needsWhole = false): AsyncIterable<Segment> {
  if (input.held !== undefined || needsWhole || !pattern.staysInLine()) {
    yield { text: await whole(input), gap: '' };
    return;
  }
  let gap = '\n';
  for await (const batch of pattern.regexp ? input.batches() : endingInLf(input.batches())) {
    // The last character stays out, or an empty match after it would be found again at the start of the next part.
    gap = batch.endsWith('\n') || (pattern.regexp && batch.endsWith('\r')) ? batch.slice(-1) : '';
    yield { text: gap ? batch.slice(0, -1) : batch, gap };
  }
  if (gap) yield { text: '', gap: '' };
}
