import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { mendStrayBytes, strayWarning } from '~/engine/stray-bytes';
import { findInvalidUtf8 } from '~/engine/utf8';

const [LF, CR] = [0x0a, 0x0d];
/** A longer string goes to V8's space for large objects, which is slower to fill and to free. */
export const PIECE_BYTES = 1 << 16;

/** Some lines of a file as text, which knows where in the bytes each line starts. */
export class Piece {
  readonly text: string;
  readonly #isAscii: boolean;
  #unit = 0;
  #byte = 0;
  #lineFeed = -1;
  #carriageReturn = -1;

  constructor(
    private readonly bytes: Bytes,
    warn?: Context['warn'],
  ) {
    const text = decodeUtf8(bytes);
    const hasStrays = text.includes('\ufffd') && findInvalidUtf8(bytes) !== -1;
    if (hasStrays) warn?.(strayWarning());
    this.text = hasStrays ? decodeUtf8(mendStrayBytes(bytes)) : text;
    this.#isAscii = this.text.length === bytes.length;
  }

  /** A byte of the line that holds this place in the text: its first, if the place starts it. Places must ascend. */
  byteAt(place: number): number {
    if (this.#isAscii) return place;
    for (let ending = this.#nextEnding(); ending < place; ending = this.#nextEnding()) this.#pass(ending);
    return this.#byte;
  }

  /** The other way: the place in the text of a byte that starts a line, or of the end. Bytes must ascend. */
  placeAt(byte: number): number {
    if (this.#isAscii) return byte;
    if (byte === this.bytes.length) return this.text.length;
    while (this.#byte < byte && this.#nextEnding() < Infinity) this.#pass(this.#nextEnding());
    return this.#unit;
  }

  #nextEnding(): number {
    if (this.#lineFeed < this.#unit) this.#lineFeed = this.#find('\n');
    if (this.#carriageReturn < this.#unit) this.#carriageReturn = this.#find('\r');
    return Math.min(this.#lineFeed, this.#carriageReturn);
  }

  #find(ending: string): number {
    const at = this.text.indexOf(ending, this.#unit);
    return at === -1 ? Infinity : at;
  }

  /** A line has no fewer bytes than units, so its ending is there or soon after. */
  #pass(ending: number): void {
    const code = this.text.charCodeAt(ending);
    let at = this.#byte + ending - this.#unit;
    while (at < this.bytes.length && this.bytes[at] !== code) at++;
    this.#byte = at + 1;
    this.#unit = ending + 1;
  }
}

/** The offset after the first line ending at or after `from`, or the length. */
export function afterLine(bytes: Bytes, from: number): number {
  let at = from;
  while (at < bytes.length && bytes[at] !== LF && bytes[at] !== CR) at++;
  return Math.min(bytes.length, at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1));
}
