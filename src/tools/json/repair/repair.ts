import { decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { describePosition, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { positionAt } from '~/engine/position';
import { type Piece, rewriteChecked } from '~/engine/rewrite';
import { formatCount } from '~/engine/wording';
import { walkJson } from '~/formats/json/grammar';
import { contentOf } from '~/formats/json/pieces';
import { SCANNER_NESTING } from '~/formats/json/scanner';
import { findMends, withoutLapses } from '../normalize';
import { applyChanges, type Change, inOrder, listChanges, warnOfChanges } from './changes';
import { readDocument } from './document';
import { type Backslashes, Escapes, findHiddenPath } from './escapes';

const MOST_GUESSED_BYTES = 10_000_000;
const KINDS = { comment: 'comment', 'trailing-comma': 'stray-comma', 'next-line': 'list' } as const;

interface Plan {
  changes: Change[];
  /** What the text holds, and so the result must. */
  pieces: Iterable<Piece>;
  /** Strings are then compared by value, and else by spelling. */
  isGuessed: boolean;
  /** Where backslashes could be read in another way. */
  doubt?: number;
}

/** For comments, trailing commas and JSON Lines, which need no guess. */
function planMends(text: string): Plan {
  const bytes = encodeUtf8(text);
  const mends = findMends(bytes);
  let [byte, unit] = [0, 0];
  const toUnits = (offset: number) => {
    if (offset > byte) unit += decodeUtf8(bytes.subarray(byte, offset)).length;
    byte = Math.max(byte, offset);
    return unit;
  };
  return {
    changes: mends.map(({ kind, start, end, insert }) => ({
      kind: KINDS[kind],
      start: toUnits(start),
      end: toUnits(end),
      insert,
    })),
    pieces: withoutLapses(text, mends),
    isGuessed: false,
    doubt: findHiddenPath(text),
  };
}

function planGuesses(text: string, backslashes: Backslashes): Plan {
  checkSize(text.length, MOST_GUESSED_BYTES, 'JSON that needs more than comments or trailing commas removed');
  const cursor = readDocument(text);
  const escapes = new Escapes(cursor, backslashes);
  const pieces = cursor.pieces.map((piece) => ('segments' in piece ? escapes.read(piece) : piece));
  return {
    changes: inOrder([...cursor.changes, ...escapes.changes]),
    pieces: pieces.filter((piece) => piece.text !== ''),
    isGuessed: true,
    doubt: escapes.doubt,
  };
}

function plan(text: string, backslashes: Backslashes): Plan {
  try {
    const mended = planMends(text);
    if (mended.doubt === undefined || backslashes !== 'literal') return mended;
  } catch (fault) {
    if (!(fault instanceof OperationError) || text.trim() === '' || fault.message.includes('nested deeper'))
      throw fault;
  }
  return planGuesses(text, backslashes);
}

/** The result is read by the strict grammar and `JSON.parse`, which share nothing with the reading of broken text. */
function* readStrictly(json: string, isByValue: boolean): Generator<Piece> {
  walkJson(encodeUtf8(json), SCANNER_NESTING + 1, () => {
    throw new OperationError('This is not strict JSON.');
  });
  for (const { text, offset } of contentOf(json)) {
    yield { text: isByValue && text.startsWith('"') ? JSON.stringify(JSON.parse(text)) : text, offset };
  }
}

/** Mends what is broken, leaves the rest of the text as it is written, and says what it changed. */
export async function repairJson(
  text: string,
  options: { backslashes: Backslashes; changes: boolean },
  { warn, note }: Context,
): Promise<string> {
  const { changes, pieces, isGuessed, doubt } = plan(text, options.backslashes);
  // The input is read first. A result that equals it must still be read strictly.
  const readings = [pieces];
  const { output } = await rewriteChecked(text, 'Repairing', [
    { write: () => applyChanges(text, changes), read: (json) => readings.pop() ?? readStrictly(json, isGuessed) },
  ]);

  note('Changes', formatCount(changes.length));
  if (doubt !== undefined && options.backslashes === 'auto') {
    const place = describePosition(positionAt(text, doubt))?.toLowerCase();
    warn(`A backslash such as the one at ${place} may start an escape, or be a character. Check the guess.`, [
      { label: 'Keep every backslash', config: { backslashes: 'literal' } },
      { label: 'Read every escape', config: { backslashes: 'escapes' } },
    ]);
  }
  if (options.changes) return listChanges(text, changes);
  warnOfChanges(text, changes, warn);
  return output;
}
