import { OperationError } from './errors';
import { positionAt } from './position';
import { quote } from './wording';

/** A unit of meaning that a rewrite must keep: a token, or a node of a tree in the order of a walk. */
export interface Piece {
  /** What is compared. Spellings that mean the same give the same text. */
  text: string;
  /** Where it starts in the text that it was read from. */
  offset: number;
}

/** One way to rewrite a text, and the reading under which the result must mean the same. */
export interface Rewrite {
  /** Throws an `OperationError` if it cannot read the text. */
  write(): string | Promise<string>;
  read(text: string): Iterable<Piece> | Promise<Iterable<Piece>>;
}

export interface Difference {
  /** In the input. Either is absent where its text has ended. */
  before?: Piece;
  after?: Piece;
}

export function firstDifference(before: Iterable<Piece>, after: Iterable<Piece>): Difference | undefined {
  const others = after[Symbol.iterator]();
  for (const piece of before) {
    const other = others.next();
    if (other.done) return { before: piece };
    if (other.value.text !== piece.text) return { before: piece, after: other.value };
  }
  const extra = others.next();
  return extra.done ? undefined : { after: extra.value };
}

function describe({ before, after }: Difference): string {
  if (before && after) return `change ${quote(before.text)} into ${quote(after.text)}`;
  return before ? `drop ${quote(before.text)}` : `add ${quote(after?.text ?? '')}`;
}

async function attempt(source: string, rewrite: Rewrite, action: string): Promise<string> {
  const output = await rewrite.write();
  const before = await rewrite.read(source);
  let difference;
  try {
    difference = firstDifference(before, await rewrite.read(output));
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    // Its position is in the output, which the user never sees.
    throw new OperationError(`${action} would give text that cannot be read back, so nothing was changed.`);
  }
  if (!difference) return output;
  const message = `${action} would ${describe(difference)} here, so nothing was changed.`;
  throw new OperationError(message, positionAt(source, difference.before?.offset ?? source.length));
}

/**
 * The first of the rewrites whose result means what the source does. If none does, the first one's fault is thrown,
 * with its place. `action` opens that message: "Formatting".
 */
export async function rewriteChecked<R extends Rewrite>(
  source: string,
  action: string,
  rewrites: readonly [R, ...R[]],
): Promise<{ output: string; rewrite: R }> {
  let firstFault: unknown;
  for (const rewrite of rewrites) {
    try {
      return { output: await attempt(source, rewrite, action), rewrite };
    } catch (error) {
      if (!(error instanceof OperationError)) throw error;
      firstFault ??= error;
    }
  }
  throw firstFault;
}
