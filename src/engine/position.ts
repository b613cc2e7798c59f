import type { Position } from './errors';

const LF = 0x0a;
const CR = 0x0d;

/** Follows the position through a text that comes in pieces: strings, or UTF-8. LF, CRLF and a lone CR each end a line. */
export class PositionCounter implements Position {
  line = 1;
  column = 1;
  private isAfterCr = false;

  pass(piece: string | Uint8Array): this {
    if (typeof piece === 'string') this.passText(piece);
    else this.passBytes(piece);
    return this;
  }

  private passText(text: string): void {
    let last = -1;
    for (let at = text.indexOf('\r'); at !== -1; at = text.indexOf('\r', at + 1)) {
      this.line++;
      last = at;
    }
    for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
      if (!(at === 0 ? this.isAfterCr : text.charCodeAt(at - 1) === CR)) this.line++;
      last = Math.max(last, at);
    }
    if (last !== -1) this.column = 1;
    for (let index = last + 1; index < text.length; index++) {
      if ((text.charCodeAt(index) & 0xfc00) !== 0xdc00) this.column++;
    }
    if (text !== '') this.isAfterCr = text.endsWith('\r');
  }

  private passBytes(bytes: Uint8Array): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const size = bytes.length;
    // The column is the distance from `origin`, which each continuation byte moves on by one.
    let [line, origin] = [this.line, -this.column];
    for (let at = 0; at < size; at++) {
      // Four at a time, while all lie between U+000E and U+007F.
      for (; at + 4 < size; at += 4) {
        const word = view.getInt32(at, true);
        if (((word - 0x0e0e0e0e) | word) & 0x80808080) break;
      }
      const byte = view.getUint8(at);
      if (byte === LF || byte === CR) {
        if (byte === CR || !(at === 0 ? this.isAfterCr : bytes[at - 1] === CR)) line++;
        origin = at;
      } else if ((byte & 0xc0) === 0x80) {
        origin++;
      }
    }
    this.line = line;
    this.column = size - origin;
    if (size > 0) this.isAfterCr = bytes[size - 1] === CR;
  }
}

/** A position inside a piece of text, as a position in the whole, given where the piece starts. */
export function positionFrom(start: Position, { line, column }: Position): Position {
  return { line: start.line + line - 1, column: line === 1 ? start.column + column - 1 : column };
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
