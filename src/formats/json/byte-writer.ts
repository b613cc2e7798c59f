import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { type Data, DataNumber } from '../data/model';
import type { Scalar } from '../data/rich-data';
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
} from './tokens';

const encoder = new TextEncoder();

const BUFFER_BYTES = 1 << 18;
const FIRST_BUFFER_BYTES = 1 << 10;
/** The platform is quicker for a longer string. */
const LONGEST_BY_HAND = 512;

/** Indentation grows with the square of the depth, so a small file can ask for a vast result. */
const MOST_GROWTH = 20;
const FREE_GROWTH_BYTES = 250_000_000;

/** Bytes that are written for every row, padded to whole words so that they are copied four at a time. */
export interface Stamp {
  words: Int32Array;
  length: number;
}

/**
 * Writes what `writeJson` does, straight to UTF-8. Building strings and then encoding them takes three times as long,
 * and that is most of the work of converting a large file.
 */
export class JsonByteWriter {
  private buffer: Bytes = new Uint8Array(FIRST_BUFFER_BYTES);
  private view = new DataView(this.buffer.buffer);
  /** The buffer is in use up to `length`, and has been given out up to `taken`. */
  private length = 0;
  private taken = 0;
  private readonly chunks: Bytes[] = [];
  private size = 0;
  private margins = 0;

  /** `indent` repeats one character. If it is empty, the output is minified. */
  constructor(private readonly indent: string) {}

  /** What was written since the last call. */
  take(): Bytes[] {
    this.flush();
    return this.chunks.splice(0);
  }

  byte(code: number): void {
    this.reserve(1);
    this.buffer[this.length++] = code;
  }

  /** Starts a line at a depth, if there are lines. */
  margin(depth: number): void {
    if (this.indent === '') return;
    const width = depth * this.indent.length;
    this.reserve(1 + width);
    const { buffer } = this;
    const code = this.indent.charCodeAt(0);
    buffer[this.length++] = LF;
    for (let left = width; left > 0; left--) buffer[this.length++] = code;
    this.margins += width;
  }

  value(data: Data, depth: number): void {
    if (typeof data === 'string') this.string(data);
    else if (data instanceof DataNumber) this.ascii(data.spelling);
    else if (data instanceof Map) this.object(data, depth);
    else if (Array.isArray(data)) this.array(data, depth);
    else this.ascii(String(data));
  }

  /** What stands before the value of a key in `row`. */
  stamp(key: string, isFirst: boolean, depth: number): Stamp {
    const margin = this.indent && `\n${this.indent.repeat(depth + 1)}`;
    const bytes = encodeUtf8(`${isFirst ? '{' : ','}${margin}${JSON.stringify(key)}:${this.indent && ' '}`);
    const words = new Int32Array(Math.ceil(bytes.length / 4));
    new Uint8Array(words.buffer).set(bytes);
    return { words, length: bytes.length };
  }

  /** An object with at least one key, from its values and a stamp for each. */
  row(stamps: readonly Stamp[], cells: readonly Scalar[], depth: number): void {
    for (let index = 0; index < cells.length; index++) {
      const stamp = stamps[index];
      if (!stamp) throw new TypeError('A cell has no name.');
      const { words } = stamp;
      this.reserve(words.length * 4);
      const { view, length } = this;
      for (let word = 0; word < words.length; word++) view.setInt32(length + word * 4, words[word] ?? 0, true);
      this.length += stamp.length;
      this.value(cells[index] ?? null, depth + 1);
    }
    this.margin(depth);
    this.byte(CLOSE_OBJECT);
  }

  private object(members: Map<string, Data>, depth: number): void {
    let lead = OPEN_OBJECT;
    for (const [key, item] of members) {
      this.byte(lead);
      lead = COMMA;
      this.margin(depth + 1);
      this.string(key);
      this.byte(COLON);
      if (this.indent !== '') this.byte(SPACE);
      this.value(item, depth + 1);
    }
    if (members.size === 0) this.byte(lead);
    else this.margin(depth);
    this.byte(CLOSE_OBJECT);
  }

  private array(items: Data[], depth: number): void {
    let lead = OPEN_ARRAY;
    for (const item of items) {
      this.byte(lead);
      lead = COMMA;
      this.margin(depth + 1);
      this.value(item, depth + 1);
    }
    if (items.length === 0) this.byte(lead);
    else this.margin(depth);
    this.byte(CLOSE_ARRAY);
  }

  private ascii(text: string): void {
    this.reserve(text.length);
    const { buffer, length } = this;
    for (let index = 0; index < text.length; index++) buffer[length + index] = text.charCodeAt(index);
    this.length += text.length;
  }

  private string(text: string): void {
    const count = text.length;
    if (count > LONGEST_BY_HAND) return this.unusualString(text);
    this.reserve(count * 3 + 2);
    const { buffer } = this;
    let at = this.length;
    buffer[at++] = QUOTE;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code < 0x80) {
        if (code < SPACE) return this.unusualString(text);
        if (code === QUOTE || code === BACKSLASH) buffer[at++] = BACKSLASH;
        buffer[at++] = code;
      } else if (code < 0x800) {
        buffer[at++] = 0xc0 | (code >> 6);
        buffer[at++] = 0x80 | (code & 0x3f);
      } else {
        if ((code & 0xf800) === 0xd800) return this.unusualString(text);
        buffer[at++] = 0xe0 | (code >> 12);
        buffer[at++] = 0x80 | ((code >> 6) & 0x3f);
        buffer[at++] = 0x80 | (code & 0x3f);
      }
    }
    buffer[at++] = QUOTE;
    this.length = at;
  }

  /** One that is long, or holds a control character or a surrogate. */
  private unusualString(text: string): void {
    const spelled = JSON.stringify(text);
    this.reserve(spelled.length * 3);
    this.length += encoder.encodeInto(spelled, this.buffer.subarray(this.length)).written;
  }

  private reserve(count: number): void {
    if (this.length + count > this.buffer.length) this.renew(count);
  }

  private renew(count: number): void {
    this.flush();
    this.buffer = new Uint8Array(Math.max(count, Math.min(BUFFER_BYTES, this.buffer.length * 4)));
    this.view = new DataView(this.buffer.buffer);
    this.length = this.taken = 0;
  }

  private flush(): void {
    if (this.length > this.taken) this.chunks.push(this.buffer.subarray(this.taken, this.length));
    this.size += this.length - this.taken;
    this.taken = this.length;
    const limit = FREE_GROWTH_BYTES + (this.size - this.margins) * MOST_GROWTH;
    if (this.size > limit) {
      throw new OperationError(
        `Indenting JSON this deep would pass the output limit of ${formatSize(limit)}. Minify it, or indent less.`,
      );
    }
  }
}
