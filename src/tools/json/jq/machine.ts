import wasmUrl from 'jq-web/jq.wasm?url';
import { host } from '#host';
import { type Bytes, concatBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { formatSize } from '~/engine/wording';
import { parseTime } from './strptime';

// Runs jq-web's build of jq without its loader. That keeps one instance for ever, which a deep recursion breaks for
// every later run, and it cannot stop endless output. Here each run has its own memory, and no files.

const MOST_MEMORY_BYTES = 1_500_000_000;
const MOST_OUTPUT_BYTES = 200_000_000;
const PAGE_BYTES = 65_536;
const NO_SUCH_FILE = -44;
const NOT_SUPPORTED = 52;
const DAY_MS = 86_400_000;

export interface Run {
  status: number;
  output: string;
  errors: string;
}

class Exit extends Error {
  constructor(readonly status: number) {
    super('jq has finished.');
  }
}

let compiled: Promise<WebAssembly.Module> | undefined;

class Machine {
  memory = new WebAssembly.Memory({ initial: 0 });
  readonly output: Bytes[] = [];
  readonly errors: Bytes[] = [];
  private written = 0;

  constructor(private input: Bytes) {}

  get view(): DataView {
    return new DataView(this.memory.buffer);
  }

  bytes(address: number, length?: number): Bytes {
    return new Uint8Array(this.memory.buffer, address, length);
  }

  imports(): WebAssembly.ModuleImports {
    const exit = (status: number) => {
      throw new Exit(status);
    };
    const crash = () => {
      throw new WebAssembly.RuntimeError('jq stopped.');
    };
    const missing = [
      'openat',
      'fstat64',
      'stat64',
      'newfstatat',
      'lstat64',
      'getcwd',
      'readlinkat',
      'ioctl',
      'fcntl64',
    ];
    const setTime = (seconds: bigint, fields: number) => this.setTime(fields, new Date(Number(seconds) * 1000));

    return {
      ...Object.fromEntries(missing.map((name) => [`__syscall_${name}`, () => NO_SUCH_FILE])),
      exit,
      proc_exit: exit,
      __assert_fail: crash,
      __call_sighandler: crash,
      _abort_js: crash,
      _emscripten_runtime_keepalive_clear: () => 0,
      emscripten_resize_heap: (size: number) => this.grow(size >>> 0),
      environ_get: () => 0,
      environ_sizes_get: (count: number, size: number) => {
        for (const address of [count, size]) this.view.setUint32(address, 0);
        return 0;
      },
      fd_close: () => 0,
      fd_seek: () => NOT_SUPPORTED,
      fd_fdstat_get: () => NOT_SUPPORTED,
      fd_read: this.transfer((buffer) => this.read(buffer)),
      fd_write: this.transfer((buffer, file) => this.write(buffer, file)),
      emscripten_date_now: Date.now,
      // Local time is UTC, so that a filter gives the same result on every machine.
      _tzset_js: (_offset: number, _hasSummer: number, ...names: number[]) =>
        names.forEach((name) => this.bytes(name).set(encodeUtf8('UTC\0'))),
      _gmtime_js: setTime,
      _localtime_js: setTime,
      _timegm_js: (fields: number) => {
        const [second, minute, hour, day, month = 0, year = 0] = new Int32Array(this.memory.buffer, fields, 6);
        const date = new Date(Date.UTC(year + 1900, month, day, hour, minute, second));
        this.setTime(fields, date);
        return BigInt(Number.isNaN(date.getTime()) ? -1 : date.getTime() / 1000);
      },
      strptime: (text: number, format: number, fields: number) => {
        const parsed = parseTime(this.string(text), this.string(format));
        if (parsed) this.setTime(fields, parsed.date);
        return parsed ? text + encodeUtf8(parsed.read).length : 0;
      },
    };
  }

  /** WASI's scattered reads and writes: a list of addresses and lengths, and a place for the total. */
  private transfer(move: (buffer: Bytes, file: number) => number) {
    return (file: number, list: number, count: number, total: number) => {
      const { view } = this;
      let moved = 0;
      for (let entry = list; entry < list + count * 8; entry += 8) {
        moved += move(this.bytes(view.getUint32(entry, true), view.getUint32(entry + 4, true)), file);
      }
      view.setUint32(total, moved, true);
      return 0;
    };
  }

  private read(buffer: Bytes): number {
    const part = this.input.subarray(0, buffer.length);
    buffer.set(part);
    this.input = this.input.subarray(part.length);
    return part.length;
  }

  private write(buffer: Bytes, file: number): number {
    this.written += buffer.length;
    if (this.written > MOST_OUTPUT_BYTES) {
      throw new OperationError(
        `jq’s output is over the limit of ${formatSize(MOST_OUTPUT_BYTES)}. The filter may never end.`,
      );
    }
    if (buffer.length > 0) (file === 1 ? this.output : this.errors).push(buffer.slice());
    return buffer.length;
  }

  private grow(size: number): number {
    if (size > MOST_MEMORY_BYTES) {
      throw new OperationError(`jq needs more than its memory limit of ${formatSize(MOST_MEMORY_BYTES)}.`);
    }
    const wanted = Math.min(MOST_MEMORY_BYTES, size * 1.25);
    this.memory.grow(Math.ceil((wanted - this.memory.buffer.byteLength) / PAGE_BYTES));
    return 1;
  }

  private string(address: number): string {
    const rest = this.bytes(address);
    return decodeUtf8(rest.subarray(0, rest.indexOf(0)));
  }

  /** Fills C's `struct tm`. */
  private setTime(fields: number, date: Date): void {
    const year = date.getUTCFullYear();
    const clock = [date.getUTCSeconds(), date.getUTCMinutes(), date.getUTCHours()];
    const calendar = [date.getUTCDate(), date.getUTCMonth(), year - 1900, date.getUTCDay()];
    const dayOfYear = Math.floor((date.getTime() - Date.UTC(year, 0)) / DAY_MS);
    new Int32Array(this.memory.buffer, fields, 10).set([...clock, ...calendar, dayOfYear, 0, 0]);
  }
}

/** Runs the `jq` command with these arguments and this standard input. */
export async function runCommand(args: string[], input: Bytes): Promise<Run> {
  compiled ??= host.readAsset({ url: wasmUrl, path: 'jq-web/jq.wasm' }).then((bytes) => WebAssembly.compile(bytes));
  const machine = new Machine(input);
  const imports = machine.imports();
  const { exports } = await WebAssembly.instantiate(await compiled, { env: imports, wasi_snapshot_preview1: imports });
  if (exports.memory instanceof WebAssembly.Memory) machine.memory = exports.memory;

  function call(name: string, ...values: number[]): number {
    const target = exports[name];
    if (typeof target !== 'function') throw new TypeError(`jq.wasm does not export ${name}.`);
    return Number(Reflect.apply(target, undefined, values));
  }
  function push(bytes: Uint8Array): number {
    const address = call('_emscripten_stack_alloc', bytes.length);
    machine.bytes(address).set(bytes);
    return address;
  }

  let status: number;
  try {
    call('__wasm_call_ctors');
    const addresses = ['jq', ...args].map((arg) => push(encodeUtf8(`${arg}\0`)));
    status = call('__main_argc_argv', addresses.length, push(new Uint8Array(Uint32Array.of(...addresses, 0).buffer)));
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) {
      throw new OperationError('jq ran out of room. The filter, or a value that it builds, is nested too deeply.');
    }
    if (!(error instanceof Exit)) throw error;
    status = error.status;
  }
  return { status, output: decodeUtf8(concatBytes(machine.output)), errors: decodeUtf8(concatBytes(machine.errors)) };
}
