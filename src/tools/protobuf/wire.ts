// The wire format: protobuf.dev/programming-guides/encoding. Written here because protobufjs decodes through `eval`,
// and no library tells where each field lies.
import type { Bytes } from '~/engine/bytes';

export const VARINT = 0;
export const I64 = 1;
export const LEN = 2;
export const GROUP = 3;
const END_GROUP = 4;
export const I32 = 5;

/** As in protoc. */
export const DEEPEST = 100;
export const TOO_DEEP = `Messages nest more than ${DEEPEST} deep`;

/**
 * A cursor over fields. It returns false and sets `fault` where it cannot read, since most attempts to read bytes as a
 * message are meant to fail, and throwing is slow.
 */
export class Wire {
  readonly view: DataView;
  number = 0;
  type = 0;
  /** Where the value's content lies, without a length or a group's tags. */
  start = 0;
  end = 0;
  /** Where the tag ends, and where the next field starts. */
  afterTag = 0;
  next = 0;
  /** The halves of the last varint, unsigned. */
  low = 0;
  high = 0;
  fault = '';

  /** With `wrapsTags`, a tag's bits past 32 are ignored, as protoc does where it guesses at a message. */
  constructor(
    readonly bytes: Bytes,
    private readonly wrapsTags = false,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Reads the field whose tag is at `at`. `room` is how deep groups may nest. */
  field(at: number, limit = this.bytes.length, room = DEEPEST): boolean {
    if (!this.tag(at, limit)) return false;
    if (this.type === END_GROUP) return this.fail(`Group ${this.number} ends, but never started`);
    return this.type === GROUP ? this.group(limit, room) : this.value(this.type, this.next, limit);
  }

  /** Reads a value that has no tag of its own, as in a packed field. */
  value(type: number, at: number, limit = this.bytes.length): boolean {
    this.type = type;
    this.start = at;
    if (type === VARINT || type === LEN) {
      if (!this.varint(at, limit)) return false;
      if (type === LEN) {
        const length = this.high * 2 ** 32 + this.low;
        this.start = this.next;
        if (length > limit - this.start) {
          return this.fail(`Field ${this.number} states a length of ${length}, with ${limit - this.start} left`);
        }
        this.next += length;
      }
    } else {
      this.next = at + (type === I32 ? 4 : 8);
      if (this.next > limit) return this.fail(`A fixed-size number in field ${this.number} is cut short`);
    }
    this.end = this.next;
    return true;
  }

  /** Whether a range is nothing but whole fields. It moves the cursor. */
  isMessage(start: number, end: number, room = DEEPEST): boolean {
    for (let at = start; at < end; at = this.next) if (!this.field(at, end, room)) return false;
    return true;
  }

  content(): Bytes {
    return this.bytes.subarray(this.start, this.end);
  }

  private varint(at: number, limit: number): boolean {
    let low = 0;
    let high = 0;
    for (let shift = 0; shift < 70; shift += 7) {
      if (at >= limit) return this.fail('A varint is cut short');
      const byte = this.bytes[at++] ?? 0;
      const bits = byte & 0x7f;
      if (shift < 32) low |= bits << shift;
      if (shift >= 28) high |= shift === 28 ? bits >> 4 : bits << (shift - 32);
      if (byte < 0x80) {
        this.low = low >>> 0;
        this.high = high >>> 0;
        this.next = at;
        return true;
      }
    }
    return this.fail('A varint is longer than ten bytes');
  }

  private tag(at: number, limit: number): boolean {
    if (!this.varint(at, limit)) return false;
    this.number = this.low >>> 3;
    this.type = this.low & 7;
    this.afterTag = this.next;
    if (this.high !== 0 && !this.wrapsTags) return this.fail('A field number is over the highest, 536,870,911');
    if (this.number === 0) return this.fail('A field has the number 0');
    return this.type <= I32 || this.fail(`Field ${this.number} has wire type ${this.type}, which does not exist`);
  }

  private group(limit: number, room: number): boolean {
    if (room <= 0) return this.fail(TOO_DEEP);
    const { number, afterTag } = this;
    for (let at = afterTag; at < limit; at = this.next) {
      if (!this.tag(at, limit)) return false;
      if (this.type === END_GROUP) {
        if (this.number !== number) return this.fail(`Group ${number} is ended as group ${this.number}`);
        this.type = GROUP;
        this.start = this.afterTag = afterTag;
        this.end = at;
        return true;
      }
      if (!(this.type === GROUP ? this.group(limit, room - 1) : this.value(this.type, this.next, limit))) return false;
    }
    return this.fail(`Group ${number} never ends`);
  }

  private fail(fault: string): false {
    this.fault = fault;
    return false;
  }
}
