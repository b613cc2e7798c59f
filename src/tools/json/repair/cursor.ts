import { OperationError } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import type { Piece } from '~/engine/rewrite';
import type { Change, ChangeKind } from './changes';

/** What stands between a string's quotes. `twice` and `html` are from JSON that was escaped for a string or a page. */
export interface Segment {
  start: number;
  end: number;
  style: 'plain' | 'raw' | 'bytes' | 'twice' | 'html';
}

/** Its escapes are read last, when the whole text has shown which language it is in. */
export interface Text {
  offset: number;
  segments: Segment[];
}

export type Language = 'python' | 'javascript';

const SPACE = /[ \t\r\n]*/y;
/** In JSON that was itself escaped, the layout is too. */
const ODD_SPACE = /[^\S \t\r\n]|[\u180e\u200b]|\\[nrt](?=[\s\\{}[\]]|$)|\\(?=\r?\n)/y;
const COMMENT = /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|#[^\r\n]*/y;
const ESCAPED_SPACES: Record<string, string> = { '\\n': '\n', '\\r': '\r', '\\t': '\t', '\\': '' };

/** Looking ahead may cover the text this many times, which keeps the work linear. */
const MOST_PASSES = 30;

/** A place in broken JSON, with what has been read and changed up to it. */
export class Cursor {
  index = 0;
  /** Where the last token ended. What is missing after it goes there, before any space. */
  tokenEnd = 0;
  readonly changes: Change[] = [];
  /** The brackets and values that the text holds, which the result must hold too. */
  readonly pieces: (Piece | Text)[] = [];
  /** The closing bracket that each open level waits for. */
  readonly closers: string[] = [];
  readonly signs = new Set<Language>();
  private effort = 0;

  constructor(readonly text: string) {}

  get character(): string {
    return this.text.charAt(this.index);
  }

  /** A fence ends the JSON as the end of the text does. */
  get isAtEnd(): boolean {
    return this.index >= this.text.length || this.text.startsWith('```', this.index);
  }

  /** What a sticky pattern matches at an offset. */
  peek(pattern: RegExp, offset = this.index): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  /** Moves past a token, which is replaced if `change` says how. */
  pass(length: number, change?: [kind: ChangeKind, insert: string]): void {
    if (change) this.change(change[0], this.index, this.index + length, change[1]);
    this.tokenEnd = this.index += length;
  }

  /** Moves past something that is no token, and removes it. */
  drop(kind: ChangeKind, length: number, insert = ''): void {
    this.change(kind, this.index, (this.index += length), insert);
  }

  change(kind: ChangeKind, start: number, end: number, insert: string): void {
    if (this.text.slice(start, end) !== insert) this.changes.push({ kind, start, end, insert });
  }

  append(kind: ChangeKind, insert: string): void {
    this.change(kind, this.tokenEnd, this.tokenEnd, insert);
  }

  expect(text: string, offset = this.index): Piece {
    const piece = { text, offset };
    this.pieces.push(piece);
    return piece;
  }

  /** Moves past space and comments. Where a value is due, `#fff` is one. */
  skip(isValueDue = false): void {
    for (;;) {
      this.index += this.peek(SPACE)?.length ?? 0;
      const space = this.peek(ODD_SPACE);
      const comment = isValueDue && this.peek(/#\w/y) ? undefined : this.peek(COMMENT);
      if (space) this.drop('space', space.length, ESCAPED_SPACES[space] ?? ' ');
      else if (comment) this.drop('comment', comment.length);
      else return;
    }
  }

  spend(characters: number): void {
    this.effort += characters;
    if (this.effort > 100_000 + this.text.length * MOST_PASSES)
      this.refuse('Too many quotes or brackets are unpaired.');
  }

  refuse(cause: string, offset = this.index): never {
    throw new OperationError(`This cannot be repaired. ${cause}`, positionAt(this.text, offset));
  }
}
