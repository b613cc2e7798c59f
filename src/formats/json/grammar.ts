import { OperationError, type Position } from '~/engine/errors';
import { positionAt } from '~/engine/position';
import { formatCount } from '~/engine/wording';
import * as faults from './faults';
import {
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  CR,
  endOfLiteral,
  endOfString,
  isSpace,
  LF,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  startOfText,
  TO_CLOSER,
  viewOf,
} from './tokens';

// The careful reading of JSON. The reader and the formatter only notice that input is wrong; this says where and why.

/** A departure from JSON that can be mended without a guess. For `next-line`, the range is the gap between values. */
export interface Lapse {
  kind: 'comment' | 'trailing-comma' | 'next-line';
  start: number;
  end: number;
}

const SLASH = 0x2f;
const STAR = 0x2a;

const EMPTY = { message: 'The input is empty: it holds no JSON.', offset: 0 };

const LAPSES: Record<Lapse['kind'], { message: string; label: string }> = {
  comment: { message: 'JSON does not allow comments.', label: 'Remove comments' },
  'trailing-comma': { message: 'JSON does not allow a trailing comma.', label: 'Remove trailing commas' },
  'next-line': {
    message: 'A second value starts here. This looks like JSON Lines, and JSON holds only one value.',
    label: 'Wrap the lines in an array',
  },
};

/** Its position may be an opening quote or bracket, well before the offset that reading `reached`. */
export class JsonFault extends OperationError {
  constructor(
    message: string,
    position: Position,
    readonly reached: number,
  ) {
    super(message, position);
  }
}

class Walk {
  private readonly view: DataView;
  /** The offsets of the brackets that are open. */
  private readonly open: number[] = [];
  private index: number;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly nesting: number,
    private readonly onLapse: (lapse: Lapse) => void,
  ) {
    this.view = viewOf(bytes);
    this.index = startOfText(bytes);
  }

  document(): [start: number, end: number] {
    if (this.next() === undefined) throw this.refuse(EMPTY);
    const start = this.index;
    for (;;) {
      this.value();
      const end = this.index;
      if (this.next() === undefined) return [start, end];

      const isOnNewLine = this.bytes.subarray(end, this.index).some((byte) => byte === LF || byte === CR);
      if (!isOnNewLine || !this.startsValue()) throw this.refuse(faults.trailingText(this.bytes, this.index));
      this.onLapse({ kind: 'next-line', start: end, end: this.index });
    }
  }

  /** Where each value lies, when any number of them follow one another, on one line or on several. */
  *values(): Generator<[start: number, end: number]> {
    if (this.next() === undefined) throw this.refuse(EMPTY);
    do {
      const start = this.index;
      this.value();
      yield [start, this.index];
    } while (this.next() !== undefined && this.startsValue());
    if (this.index < this.bytes.length) throw this.refuse(faults.trailingText(this.bytes, this.index));
  }

  private startsValue(): boolean {
    const byte = this.bytes[this.index];
    const isOpening = byte === OPEN_ARRAY || byte === OPEN_OBJECT || byte === QUOTE;
    return isOpening || endOfLiteral(this.bytes, this.view, this.index) >= 0;
  }

  private value(): void {
    do {
      while (this.enter());
    } while (this.leave());
  }

  /** Reads a scalar or an empty container; or opens a container, and answers that its first value is due. */
  private enter(): boolean {
    const byte = this.nextInside();
    if (byte !== OPEN_ARRAY && byte !== OPEN_OBJECT) {
      this.scalar(byte);
      return false;
    }
    if (this.open.push(this.index) > this.nesting) {
      const message = `The JSON is nested deeper than the limit of ${formatCount(this.nesting)} levels.`;
      throw this.refuse({ message, offset: this.index });
    }
    this.index++;
    if (this.nextInside() === byte + TO_CLOSER) return false;
    if (byte === OPEN_OBJECT) this.key();
    return true;
  }

  /** Closes containers after a value, and answers whether another value is due. */
  private leave(): boolean {
    for (let opening = this.open.at(-1); opening !== undefined; opening = this.open.at(-1)) {
      const closer = this.bytes[opening] === OPEN_ARRAY ? CLOSE_ARRAY : CLOSE_OBJECT;
      const byte = this.nextInside();
      if (byte === COMMA) {
        const comma = this.index++;
        if (this.nextInside() !== closer) {
          if (closer === CLOSE_OBJECT) this.key();
          return true;
        }
        this.onLapse({ kind: 'trailing-comma', start: comma, end: comma + 1 });
      } else if (byte !== closer) {
        throw this.refuse(faults.badSeparator(this.bytes, this.index, String.fromCharCode(closer)));
      }
      this.index++;
      this.open.pop();
    }
    return false;
  }

  private key(): void {
    if (this.nextInside() !== QUOTE) throw this.refuse(faults.badKey(this.bytes, this.index));
    this.scalar(QUOTE);
    if (this.nextInside() !== COLON) throw this.refuse(faults.missingColon(this.bytes, this.index));
    this.index++;
  }

  private scalar(first: number): void {
    const { bytes, view, index: start } = this;
    const end = first === QUOTE ? endOfString(bytes, view, start) : endOfLiteral(bytes, view, start);
    if (first === QUOTE && end < 0) throw this.refuse(faults.badString(bytes, start, ~end), ~end);
    if (first !== QUOTE && (end < 0 || faults.continuesWord(bytes, end))) {
      throw this.refuse(faults.badValue(bytes, start), end < 0 ? ~end : end);
    }
    this.index = end;
  }

  /** Moves past space and comments, and gives the byte there. */
  private next(): number | undefined {
    const { bytes } = this;
    for (;;) {
      while (isSpace(bytes[this.index] ?? 0)) this.index++;
      const start = this.index;
      if (bytes[start] !== SLASH || (bytes[start + 1] !== SLASH && bytes[start + 1] !== STAR)) return bytes[start];
      this.index = this.endOfComment(start);
      this.onLapse({ kind: 'comment', start, end: this.index });
    }
  }

  private nextInside(): number {
    const byte = this.next();
    if (byte !== undefined) return byte;
    const offset = this.open.at(-1) ?? this.index;
    const [kind, closer] = this.bytes[offset] === OPEN_ARRAY ? ['array', ']'] : ['object', '}'];
    const message = `This ${kind} is unclosed: the input ends before its "${closer}". It may be cut short.`;
    throw this.refuse({ message, offset });
  }

  private endOfComment(start: number): number {
    const { bytes } = this;
    const isBlock = bytes[start + 1] === STAR;
    for (let index = start + 2; index < bytes.length; index++) {
      if (isBlock && bytes[index] === STAR && bytes[index + 1] === SLASH) return index + 2;
      if (!isBlock && (bytes[index] === LF || bytes[index] === CR)) return index;
    }
    if (isBlock) throw this.refuse({ message: 'This comment has no closing "*/".', offset: start }, bytes.length);
    return bytes.length;
  }

  private refuse({ message, offset }: faults.Fault, reached = this.index): JsonFault {
    return new JsonFault(message, positionAt(this.bytes, offset), reached);
  }
}

/**
 * Walks JSON that may have lapses, and reports each. Any other fault is thrown.
 * Gives the range from the first value's start to the last one's end.
 */
export function walkJson(bytes: Uint8Array, nesting: number, onLapse: (lapse: Lapse) => void): [number, number] {
  return new Walk(bytes, nesting, onLapse).document();
}

/** As `walkJson`, for a sequence of values as jq reads it. Gives the range of each, once it is known to be sound. */
export function walkValues(bytes: Uint8Array, nesting: number, onLapse: (lapse: Lapse) => void) {
  return new Walk(bytes, nesting, onLapse).values();
}

/** Throws the error for the first fault in input that is known not to be strict JSON. */
export function refuseJson(bytes: Uint8Array, nesting: number): never {
  walkJson(bytes, nesting, ({ kind, start, end }) => {
    const { message, label } = LAPSES[kind];
    throw new OperationError(message, {
      ...positionAt(bytes, kind === 'next-line' ? end : start),
      fixes: [{ label, steps: [{ id: 'json-normalize' }] }],
    });
  });
  throw new Error('Valid JSON was refused. This is a bug in Toolroll.');
}
