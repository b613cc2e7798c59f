import { type Bytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { load, PAGE_BYTES, type System } from './build';
import { parseTime } from './strptime';

// Runs jq without its package's loader. That keeps one instance for ever, which a deep recursion breaks for every
// later run, and it cannot stop endless output. Here each run has its own memory.

const MOST_MEMORY_BYTES = 1_500_000_000;
const MOST_OUTPUT_BYTES = 200_000_000;
const NOT_SUPPORTED = 52;
const DAY_MS = 86_400_000;
const STANDARD_OUTPUT = 1;
/** How jq starts to report a filter's failure on one value, and the status that it would end with. */
const FAILURE = { start: 'jq: error (at <', status: 5 };

export const TOO_DEEP =
  'The filter, or a value that it builds, is nested too deeply for jq. The limit is 1,000 levels.';

export interface Run {
  status: number;
  output: string;
  errors: string;
  /** Whether `strptime` moved a time by its offset from UTC. */
  hasShiftedTime: boolean;
}

class Exit extends Error {
  constructor(readonly status: number) {
    super('jq has finished.');
  }
}

const outOfMemory = () =>
  new OperationError(`jq needs more than its memory limit of ${formatSize(MOST_MEMORY_BYTES)}.`);

/** jq writes a line at a time, and an array for each would cost more than the filter does. */
class Sink {
  length = 0;
  private bytes = new Uint8Array(PAGE_BYTES);

  add(part: Bytes): void {
    if (this.length + part.length > this.bytes.length) {
      const larger = new Uint8Array(2 * (this.length + part.length));
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.bytes.set(part, this.length);
    this.length += part.length;
  }

  text(): string {
    return decodeUtf8(this.bytes.subarray(0, this.length));
  }
}

class Machine {
  private memory = new WebAssembly.Memory({ initial: 0 });
  private view = new DataView(this.memory.buffer);
  readonly output = new Sink();
  readonly errors = new Sink();
  hasFailed = false;
  hasShiftedTime = false;
  private unread: Bytes = new Uint8Array();
  /** The only address that the C library accepts for `%Z`. */
  private zoneName = 0;

  constructor(private readonly input: Iterator<Bytes, undefined>) {}

  /** Growing memory detaches its buffer, so this is also called after that. */
  attach(memory: WebAssembly.Memory): void {
    this.memory = memory;
    this.view = new DataView(memory.buffer);
  }

  private bytes(address: number, length?: number): Bytes {
    return new Uint8Array(this.view.buffer, address, length);
  }

  system(): System {
    const exit = (status: number) => {
      throw new Exit(status);
    };
    const abort = () => {
      if (this.errors.text().includes('cannot allocate memory')) throw outOfMemory();
      throw new OperationError('jq stopped on a fault of its own. Try another way to write the filter.');
    };
    const splitTime = (seconds: bigint, fields: number) => {
      // The build has no way to hear of a failure, and would go on with the year 1900.
      if (this.setTime(fields, new Date(Number(seconds) * 1000))) return;
      throw new OperationError(`jq: ${seconds} seconds from 1970 is out of the range of dates.`, { option: 'filter' });
    };
    const joinTime = (fields: number) => {
      const [second, minute, hour = 0, day, month, year = 0] = new Int32Array(this.memory.buffer, fields, 6);
      const date = new Date(0);
      date.setUTCFullYear(year + 1900, month, day);
      date.setUTCHours(hour, minute, second);
      return BigInt(this.setTime(fields, date) ? date.getTime() / 1000 : -1);
    };

    return {
      exit,
      exitProcess: exit,
      assertFail: abort,
      signal: abort,
      abort,
      clearKeepAlive: () => 0,
      growHeap: (size: number) => this.grow(size >>> 0),
      getEnvironment: () => 0,
      sizeEnvironment: (count: number, size: number) => {
        for (const address of [count, size]) this.view.setUint32(address, 0);
        return 0;
      },
      close: () => 0,
      seek: () => NOT_SUPPORTED,
      describeFile: () => NOT_SUPPORTED,
      read: this.transfer((buffer) => this.read(buffer)),
      write: this.transfer((buffer, file) => this.write(buffer, file)),
      // The seed of jq's hash tables.
      random: (address: number, length: number) => {
        this.bytes(address).set(crypto.getRandomValues(new Uint8Array(length)));
        return 0;
      },
      now: Date.now,
      // Local time is UTC, so that a filter gives the same result on every machine.
      tzset: (_offset: number, _hasSummer: number, name: number, summerName: number) => {
        for (const address of [name, summerName]) this.bytes(address).set(encodeUtf8('UTC\0'));
        this.zoneName = name;
      },
      gmtime: splitTime,
      localtime: splitTime,
      timegm: joinTime,
      mktime: joinTime,
      strptime: (text: number, format: number, fields: number) => {
        const parsed = parseTime(this.string(text), this.string(format));
        if (!parsed || !this.setTime(fields, parsed.date)) return 0;
        this.hasShiftedTime ||= parsed.isShifted;
        return text + encodeUtf8(parsed.read).length;
      },
    };
  }

  /** WASI's scattered reads and writes: a list of addresses and lengths, and a place for the total. */
  private transfer(move: (buffer: Bytes, file: number) => number) {
    return (file: number, list: number, count: number, total: number) => {
      const { view } = this;
      let moved = 0;
      for (let entry = list; entry < list + count * 8; entry += 8) {
        const length = view.getUint32(entry + 4, true);
        if (length > 0) moved += move(this.bytes(view.getUint32(entry, true), length), file);
      }
      view.setUint32(total, moved, true);
      return 0;
    };
  }

  private read(buffer: Bytes): number {
    // jq would go on to the next value, and its exit status would be only the last one's.
    if (this.hasFailed) throw new Exit(FAILURE.status);
    if (this.unread.length === 0) this.unread = this.input.next().value ?? this.unread;
    const part = this.unread.subarray(0, buffer.length);
    buffer.set(part);
    this.unread = this.unread.subarray(part.length);
    return part.length;
  }

  private write(buffer: Bytes, file: number): number {
    if (this.output.length + this.errors.length + buffer.length > MOST_OUTPUT_BYTES) {
      throw new OperationError(
        `jq’s output is over the limit of ${formatSize(MOST_OUTPUT_BYTES)}. The filter may never end.`,
      );
    }
    (file === STANDARD_OUTPUT ? this.output : this.errors).add(buffer);
    if (file !== STANDARD_OUTPUT) this.hasFailed ||= decodeUtf8(buffer.subarray(0, 20)).startsWith(FAILURE.start);
    return buffer.length;
  }

  private grow(size: number): number {
    if (size > MOST_MEMORY_BYTES) throw outOfMemory();
    const wanted = Math.min(MOST_MEMORY_BYTES, size * 1.25);
    this.memory.grow(Math.ceil((wanted - this.memory.buffer.byteLength) / PAGE_BYTES));
    this.attach(this.memory);
    return 1;
  }

  private string(address: number): string {
    const rest = this.bytes(address);
    return decodeUtf8(rest.subarray(0, rest.indexOf(0)));
  }

  /** Fills C's `struct tm`, unless the date is out of range. */
  private setTime(fields: number, date: Date): boolean {
    if (Number.isNaN(date.getTime())) return false;
    const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
    const calendar = [date.getUTCDate(), date.getUTCMonth(), date.getUTCFullYear() - 1900, date.getUTCDay()];
    const dayOfYear = (date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY_MS;
    new Int32Array(this.memory.buffer, fields, 11).set([...clock, ...calendar, dayOfYear, 0, 0, this.zoneName]);
    return true;
  }
}

/** The engine's stack is full: a `RangeError`, or Firefox's `InternalError`. */
const isOverflow = (error: unknown) => error instanceof Error && /call stack|too much recursion/i.test(error.message);

/**
 * Runs the `jq` command, up to the first value that the filter fails on. Standard input comes in parts that are not
 * empty, and each is asked for only when jq has used the one before.
 */
export async function runCommand(args: string[], input: Iterable<Bytes, undefined>): Promise<Run> {
  const machine = new Machine(input[Symbol.iterator]());
  const { memory, main } = await load(machine.system());
  machine.attach(memory);

  let status: number;
  try {
    status = main(['jq', ...args].map((arg) => encodeUtf8(`${arg}\0`)));
  } catch (error) {
    if (isOverflow(error)) throw new OperationError(TOO_DEEP, { option: 'filter' });
    if (!(error instanceof Exit)) throw error;
    status = error.status;
  }
  return {
    status: machine.hasFailed ? FAILURE.status : status,
    output: machine.output.text(),
    errors: machine.errors.text(),
    hasShiftedTime: machine.hasShiftedTime,
  };
}
