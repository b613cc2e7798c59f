import { OperationError } from '~/engine/errors';
import { limits } from '~/engine/limits';
import { formatCount } from '~/engine/wording';
import { encodeBase64 } from '../base64/base64';
import type { Losses } from '../data/losses';
import type { RichData } from '../data/rich-data';
import { ValueBudget } from '../data/value-budget';
import { upperHexPair } from '../hex/hex';

/** A value goes on past the bytes at hand, at least as far as the offset `end` in the file. */
export class Cut extends Error {
  constructor(readonly end: number) {
    super('A value goes on past the bytes at hand.');
  }
}

/** Up to this length, a loop is quicker than a call to the decoder. */
const SHORT_TEXT = 12;

const strictUtf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** A place in the bytes of a binary format. Every read is checked against their end before anything is allocated. */
export class Cursor {
  at = 0;
  readonly view: DataView;
  /** A batch is small or is one value, so the budget is that of one value. */
  readonly budget = new ValueBudget();
  /** Hears of each key: its text, or nothing where it is of another type. */
  onKey?: (key: string | undefined) => void;

  /** `start` is the offset of the bytes in their file. */
  constructor(
    readonly bytes: Uint8Array,
    readonly label: string,
    readonly losses: Losses,
    readonly start = 0,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Passes over some bytes, and gives the place of the first. */
  take(count: number): number {
    const { at } = this;
    if (at + count > this.bytes.length) throw new Cut(this.start + at + count);
    this.at += count;
    return at;
  }

  byte(): number {
    return this.view.getUint8(this.take(1));
  }

  /** Passes over the next byte if it is this one. */
  accept(byte: number): boolean {
    if (this.byte() === byte) return true;
    this.at--;
    return false;
  }

  /** Big-endian, of 1, 2, 4 or 8 bytes. */
  unsigned(size: number): number | bigint {
    const at = this.take(size);
    if (size === 1) return this.view.getUint8(at);
    if (size === 2) return this.view.getUint16(at);
    return size === 4 ? this.view.getUint32(at) : this.view.getBigUint64(at);
  }

  slice(length: number): Uint8Array {
    return this.bytes.subarray(this.take(length), this.at);
  }

  text(length: number): string {
    const first = this.take(length);
    if (length <= SHORT_TEXT) {
      let text = '';
      for (let at = first, byte; at < this.at && (byte = this.view.getUint8(at)) < 0x80; at++) {
        text += String.fromCharCode(byte);
      }
      if (text.length === length) return text;
    }
    return this.textOf(this.bytes.subarray(first, this.at));
  }

  /** MessagePack from before 2013 has one type for text and bytes. */
  textOf(bytes: Uint8Array): string {
    try {
      return strictUtf8.decode(bytes);
    } catch {
      this.losses.add('Text that is not UTF-8 became Base64');
      return encodeBase64(bytes);
    }
  }

  checkDepth(depth: number): void {
    if (depth < limits.nesting) return;
    throw new OperationError(`The data is nested deeper than the limit of ${formatCount(limits.nesting)} levels.`);
  }

  /** `back` is how many bytes ago the fault began. */
  damaged(reason: string, back = 1): OperationError {
    const offset = formatCount(this.start + this.at - back);
    return new OperationError(`The input is damaged, or is not ${this.label}: ${reason}, at offset ${offset}.`);
  }
}

export const hexByte = (byte: number) => `0x${upperHexPair(byte)}`;

/** What the shared reader needs to know of a format. */
export interface Grammar {
  label: string;
  /** Passes over a value without building it. */
  skip(cursor: Cursor): void;
  read(cursor: Cursor): RichData;
  /** If a list starts here, passes over its head and gives its length. One that ends at `LIST_END` is infinite. */
  openList?(cursor: Cursor): number | undefined;
  /** Its files hold any number of values as a rule, so that needs no warning. */
  isSequence?: boolean;
}

/** CBOR's "break". */
export const LIST_END = 0xff;
