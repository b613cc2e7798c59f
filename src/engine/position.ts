import type { Position } from './errors';

const LF = 0x0a;
const CR = 0x0d;

/** Follows the position through a text that comes in pieces: strings, or UTF-8. LF, CRLF and a lone CR each end a line. */
export class PositionCounter implements Position {
  line = 1;
  column = 1;
  private isAfterCr = false;

  pass(piece: string | Uint8Array): this {
    const isString = typeof piece === 'string';
    const find = (unit: number, from: number) =>
      isString ? piece.indexOf(unit === LF ? '\n' : '\r', from) : piece.indexOf(unit, from);
    const unitAt = (index: number) => (isString ? piece.charCodeAt(index) : (piece[index] ?? 0));
    if (piece.length === 0) return this;

    let last = -1;
    for (let at = find(CR, 0); at !== -1; at = find(CR, at + 1)) {
      this.line++;
      last = at;
    }
    for (let at = find(LF, 0); at !== -1; at = find(LF, at + 1)) {
      if (!(at === 0 ? this.isAfterCr : unitAt(at - 1) === CR)) this.line++;
      last = Math.max(last, at);
    }
    if (last !== -1) this.column = 1;
    const [mask, continuation] = isString ? [0xfc00, 0xdc00] : [0xc0, 0x80];
    for (let index = last + 1; index < piece.length; index++) {
      if ((unitAt(index) & mask) !== continuation) this.column++;
    }
    this.isAfterCr = unitAt(piece.length - 1) === CR;
    return this;
  }
}

/** The position of an offset in a string (UTF-16 units) or in UTF-8 bytes. */
export function positionAt(source: string | Uint8Array, offset: number): Position {
  const unitAt = (index: number) => (typeof source === 'string' ? source.charCodeAt(index) : source[index]);
  const isInsideCrlf = unitAt(offset - 1) === CR && unitAt(offset) === LF;
  const end = Math.max(0, isInsideCrlf ? offset - 1 : offset);
  const { line, column } = new PositionCounter().pass(
    typeof source === 'string' ? source.slice(0, end) : source.subarray(0, end),
  );
  return { line, column: isInsideCrlf ? column + 1 : column };
}

/** The offset in a string that a position points at: the inverse of `positionAt`. */
export function offsetAt(text: string, { line, column }: Position): number {
  const lineBreak = /\r\n?|\n/g;
  let offset = 0;
  for (let passed = 1; passed < line && lineBreak.test(text); passed++) offset = lineBreak.lastIndex;
  for (let passed = 1; passed < column && offset < text.length; passed++) {
    offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  }
  return offset;
}
