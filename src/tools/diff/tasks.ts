import type { Context } from '~/engine/context';
import { type Outcome, toOutcome } from '~/engine/outcome';
import { readAs, toValue } from '~/engine/values';
import type { Change } from './changes';
import { measureLines } from './columns';
import { type CompareOptions, compareTexts } from './compare';
import { pairLines } from './pairing';
import { writePatch } from './patch';
import { refineChanges } from './refine';

const CONTEXT_LINES = 3;

interface Request extends CompareOptions {
  input: string | Blob;
  against: string | Blob;
  by: 'line' | 'word' | 'character';
}

/** One text, in a form that crosses to the page without an object for each line. */
export interface Side {
  text: string;
  /** Where each line starts, and then where the last one ends. */
  starts: Uint32Array;
  /** Each line's width in columns. */
  widths: Uint32Array;
  /** The start and the end of each changed word or character, in order. */
  marks: number[];
}

export interface Diff {
  older: Side;
  newer: Side;
  changeCount: number;
  /** The runs of changed lines that stand side by side, each as its old start and end, then its new start and end. */
  blocks: Uint32Array;
  /** Where each change starts in `blocks`, and then where the last one ends. */
  blockStarts: Uint32Array;
  removed: number;
  added: number;
  /** The texts are the same without ignoring or formatting anything. */
  isIdentical: boolean;
  patch: Outcome;
}

function sideOf(text: string, lines: string[]): Side {
  const starts = new Uint32Array(lines.length + 1);
  for (let line = 0; line < lines.length; line++) starts[line + 1] = (starts[line] ?? 0) + (lines[line]?.length ?? 0);
  return { text, starts, widths: measureLines(text, starts), marks: [] };
}

/** Half a million objects would stall the page as they arrive, where two arrays do not. */
function packBlocks(byChange: Change[][]): Pick<Diff, 'blocks' | 'blockStarts'> {
  const numbers: number[] = [];
  const blockStarts = new Uint32Array(byChange.length + 1);
  byChange.forEach((blocks, change) => {
    for (const { oldStart, oldEnd, newStart, newEnd } of blocks) numbers.push(oldStart, oldEnd, newStart, newEnd);
    blockStarts[change + 1] = numbers.length;
  });
  return { blocks: new Uint32Array(numbers), blockStarts };
}

const nameOf = (input: string | Blob) => (input instanceof File ? input.name : undefined);

export async function compare(request: Request, context: Context): Promise<Diff> {
  const { input, against, by } = request;
  const read = (source: string | Blob) => readAs('text', toValue(source), context);
  const [oldText, newText] = await Promise.all([read(input), read(against)]);
  const isIdentical = oldText === newText;
  if (isIdentical && input instanceof Blob && against instanceof Blob && input.size !== against.size) {
    context.warn('The files hold the same text in different bytes: their charsets or byte-order marks differ.');
  }

  const [oldName, newName] = [nameOf(input), nameOf(against)];
  const comparison = await compareTexts(oldText, newText, { ...request, oldName, newName }, context);
  const { oldLines, newLines, changes } = comparison;
  const blocks = changes.map((change) => pairLines(change, oldLines, newLines));
  const older = sideOf(comparison.oldText, oldLines);
  const newer = sideOf(comparison.newText, newLines);
  if (by !== 'line' && !refineChanges(older, newer, blocks.flat(), { ...request, by })) {
    context.warn(`The texts are too unlike to mark every changed ${by}, so some changes are shown by line only.`);
  }

  const patch = writePatch(comparison, CONTEXT_LINES, [oldName, newName]);
  return {
    older,
    newer,
    changeCount: changes.length,
    ...packBlocks(blocks),
    removed: changes.reduce((count, { oldStart, oldEnd }) => count + oldEnd - oldStart, 0),
    added: changes.reduce((count, { newStart, newEnd }) => count + newEnd - newStart, 0),
    isIdentical,
    patch: await toOutcome({ data: patch, format: 'diff' }),
  };
}
