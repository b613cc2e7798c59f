import type { Position } from './errors';

const LF = 0x0a;
const CR = 0x0d;

/** The position of an offset in a string (UTF-16 units) or in UTF-8 bytes. LF, CRLF and a lone CR each end a line. */
export function positionAt(source: string | Uint8Array, offset: number): Position {
  const isString = typeof source === 'string';
  const unitAt = isString ? (index: number) => source.charCodeAt(index) : (index: number) => source[index] ?? 0;
  const continuesCharacter = isString
    ? (unit: number) => (unit & 0xfc00) === 0xdc00
    : (unit: number) => (unit & 0xc0) === 0x80;

  let line = 1;
  let column = 1;
  for (let index = 0; index < Math.min(offset, source.length); index++) {
    const unit = unitAt(index);
    if (unit === LF || (unit === CR && unitAt(index + 1) !== LF)) {
      line++;
      column = 1;
    } else if (!continuesCharacter(unit)) {
      column++;
    }
  }
  return { line, column };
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
