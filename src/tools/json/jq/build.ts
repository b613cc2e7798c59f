import wasmUrl from 'jq-wasm/jq.wasm?url';
import { host } from '#host';
import { type Bytes, concatBytes } from '~/engine/bytes';

// What is particular to jq-wasm's build of jq, and must be looked at again when that package is updated.

export const PAGE_BYTES = 65_536;

/** The build's names are minified. The package's loader has this table, as `wasmImports`. */
const IMPORTS = {
  assertFail: 'a',
  exit: 'b',
  close: 'c',
  write: 'd',
  now: 'g',
  read: 'h',
  getEnvironment: 'j',
  growHeap: 'k',
  sizeEnvironment: 'l',
  signal: 'o',
  exitProcess: 'p',
  clearKeepAlive: 'q',
  gmtime: 'r',
  localtime: 's',
  mktime: 't',
  timegm: 'u',
  tzset: 'v',
  strptime: 'w',
  seek: 'x',
  describeFile: 'y',
  random: 'z',
  abort: 'E',
};
/** `fcntl`, `openat`, `ioctl`, `readlinkat`, `getcwd`, and four kinds of `stat`. */
const FILE_CALLS = 'efimnABCD';
const EXPORTS = { construct: 'G', main: 'H', setStack: 'J', allocateOnStack: 'K', getStack: 'L' };
const NO_SUCH_FILE = -44;

/** The memory section, up to its maximum of 4,096 pages (256 MB), and a maximum of 32,768 in the same place. */
const MEMORY_SECTION = [0x05, 0x06, 0x01, 0x01, 0x80, 0x02, 0x80, 0x20];
const LARGER_MEMORY_SECTION = Uint8Array.of(0x05, 0x07, 0x01, 0x01, 0x80, 0x02, 0x80, 0x80, 0x02);

/**
 * C's stack is a part of memory, and overflowing it does not trap: it overwrites jq's own data. The build has 1 MB.
 * This is so much more that jq's own limit of 10,000 levels, or the engine's stack, which does trap, always comes first.
 * Pages that are never touched cost nothing.
 */
const STACK_BYTES = 64 << 20;

export type System = Record<keyof typeof IMPORTS, WebAssembly.ImportValue>;

export interface Program {
  memory: WebAssembly.Memory;
  /** Takes arguments that end in a zero byte, and gives the exit status. */
  main(args: Bytes[]): number;
}

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  const bytes = await host.readAsset({ url: wasmUrl, path: 'jq-wasm/dist/build/jq.wasm' });
  const start = bytes.findIndex((_, at) => MEMORY_SECTION.every((byte, index) => bytes[at + index] === byte));
  if (start < 0) throw new TypeError('jq.wasm is not the expected build.');
  const rest = bytes.subarray(start + MEMORY_SECTION.length);
  return WebAssembly.compile(concatBytes([bytes.subarray(0, start), LARGER_MEMORY_SECTION, rest]));
}

/** The heap starts where the stack does. Moving both up leaves the room between to the stack. Gives the new start. */
function moveHeap(memory: WebAssembly.Memory, start: number): number {
  memory.grow(STACK_BYTES / PAGE_BYTES);
  const statics = new Uint32Array(memory.buffer, 0, start / 4);
  const programBreak = statics.indexOf(start);
  if (programBreak < 0) throw new TypeError('jq.wasm is not the expected build.');
  return (statics[programBreak] = start + STACK_BYTES);
}

/** A jq with memory of its own, and no files. */
export async function load(system: System): Promise<Program> {
  const calls = new Map(Object.entries(system));
  const imports: WebAssembly.ModuleImports = {};
  for (const letter of FILE_CALLS) imports[letter] = () => NO_SUCH_FILE;
  for (const [name, letter] of Object.entries(IMPORTS)) imports[letter] = calls.get(name) ?? 0;
  const { exports } = await WebAssembly.instantiate(await (compiled ??= compile()), { a: imports });
  const memory = exports.F;
  if (!(memory instanceof WebAssembly.Memory)) throw new TypeError('jq.wasm does not export its memory.');

  const call = (name: keyof typeof EXPORTS, ...values: number[]): number => {
    const target = exports[EXPORTS[name]];
    if (typeof target !== 'function') throw new TypeError(`jq.wasm does not export ${name}.`);
    return Number(Reflect.apply(target, undefined, values));
  };
  const push = (bytes: Uint8Array): number => {
    const address = call('allocateOnStack', bytes.length);
    new Uint8Array(memory.buffer, address).set(bytes);
    return address;
  };

  call('setStack', moveHeap(memory, call('getStack')));
  return {
    memory,
    main(args) {
      call('construct');
      return call('main', args.length, push(new Uint8Array(Uint32Array.of(...args.map(push), 0).buffer)));
    },
  };
}
