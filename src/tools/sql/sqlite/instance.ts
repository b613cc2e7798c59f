// SQLite's own WebAssembly build, without the package's JavaScript. That brings a file system and starts workers for
// storage, and converts the arguments of each call, which costs several times what binding a value does.
import wasmUrl from '@sqlite.org/sqlite-wasm/sqlite3.wasm?url';
import { host } from '#host';

type Call = (...words: number[]) => number;

/** The part of https://sqlite.org/c3ref/funclist.html that is used. A pointer is an offset into the memory. */
type Name =
  | `bind_${'double' | 'int' | 'null' | 'parameter_count' | 'parameter_name' | 'text'}`
  | `column_${'blob' | 'bytes' | 'count' | 'double' | 'text' | 'type'}`
  | `column_${'decltype' | 'name' | 'origin_name' | 'table_name'}`
  | `result_${'double' | 'error' | 'text'}`
  | `value_${'bytes' | 'double' | 'text' | 'type'}`
  | `create_${'function' | 'window_function'}`
  | `err${'code' | 'msg' | 'or_offset'}`
  | 'aggregate_context'
  | 'finalize'
  | 'free'
  | 'get_autocommit'
  | 'keyword_check'
  | 'malloc'
  | 'open_v2'
  | 'prepare_v2'
  | 'progress_handler'
  | 'reset'
  | 'set_authorizer'
  | 'step'
  | 'total_changes'
  | 'vfs_find';

export interface Api extends Record<`sqlite3_${Name}`, Call> {
  sqlite3_bind_int64(statement: number, index: number, value: bigint): number;
  sqlite3_column_int64(statement: number, index: number): bigint;
  sqlite3_result_int64(context: number, value: bigint): void;
  sqlite3_deserialize(db: number, schema: number, data: number, size: bigint, room: bigint, flags: number): number;
  __wasm_call_ctors(): void;
  __indirect_function_table: WebAssembly.Table;
}

export interface Instance {
  api: Api;
  /** Growing the memory replaces this, so it is good only until the next call. */
  heap: () => Uint8Array<ArrayBuffer>;
  /** A C function pointer. Its parameters are `callback.length` words. */
  pointerTo: (callback: (...words: number[]) => number | void, result: 'int' | 'void') => number;
}

const PAGE_BYTES = 65_536;
const FIRST_PAGES = 256;
const MOST_PAGES = 32_768;
const ENOSYS = 52;
/** Of `xRandomness` in `sqlite3_vfs`. */
const RANDOMNESS_OFFSET = 56;
const I32 = 0x7f;

let compiled: Promise<WebAssembly.Module> | undefined;

const isApi = (exports: object): exports is Api => 'sqlite3_step' in exports;

/** A table takes only WebAssembly's own functions, so this passes one through a module that exports its import. */
function toWasmFunction(callback: (...words: number[]) => unknown, result: 'int' | 'void'): unknown {
  const section = (id: number, ...bytes: number[]) => [id, bytes.length, ...bytes];
  const parameters = Array.from({ length: callback.length }, () => I32);
  const name = [1, 'f'.charCodeAt(0)];
  const bytes = [
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, 1, 0x60, parameters.length, ...parameters, ...(result === 'int' ? [1, I32] : [0])),
    ...section(2, 1, ...name, ...name, 0, 0),
    ...section(7, 1, ...name, 0, 0),
  ];
  return new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array(bytes)), { f: { f: callback } }).exports.f;
}

/** All that SQLite is given of the world: memory and the clock. */
function systemOf(memory: WebAssembly.Memory): Record<string, WebAssembly.ImportValue> {
  const words = () => new Int32Array(memory.buffer);
  return {
    memory,
    emscripten_date_now: () => Date.now(),
    emscripten_get_now: () => performance.now(),
    emscripten_get_heap_max: () => MOST_PAGES * PAGE_BYTES,
    emscripten_resize_heap(wanted: number) {
      const [has, needs] = [memory.buffer.byteLength / PAGE_BYTES, Math.ceil((wanted >>> 0) / PAGE_BYTES)];
      try {
        memory.grow(Math.max(needs, Math.min(MOST_PAGES, Math.ceil(has * 1.5))) - has);
        return 1;
      } catch {
        return 0;
      }
    },
    environ_sizes_get(count: number, size: number) {
      for (const pointer of [count, size]) words()[pointer / 4] = 0;
      return 0;
    },
    environ_get: () => 0,
    _tzset_js: () => undefined,
    _localtime_js(seconds: bigint, fields: number) {
      const at = new Date(Number(seconds) * 1000);
      const time = [at.getSeconds(), at.getMinutes(), at.getHours()];
      words().set([...time, at.getDate(), at.getMonth(), at.getFullYear() - 1900], fields / 4);
      return 0;
    },
  };
}

/** A SQLite with a memory of its own, which goes when the instance does. Every call for a file fails. */
export async function createInstance(): Promise<Instance> {
  compiled ??= host
    .readAsset({ url: wasmUrl, path: '@sqlite.org/sqlite-wasm/dist/sqlite3.wasm' })
    .then((bytes) => WebAssembly.compile(bytes));
  const module = await compiled;
  const memory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: MOST_PAGES });
  const system = systemOf(memory);
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    (imports[group] ??= {})[name] = system[name] ?? (() => (group === 'env' ? -ENOSYS : ENOSYS));
  }
  const { exports: api } = await WebAssembly.instantiate(module, imports);
  if (!isApi(api)) throw new TypeError('This is not SQLite.');
  api.__wasm_call_ctors();

  let view = new Uint8Array(memory.buffer);
  const heap = () => (view.length > 0 ? view : (view = new Uint8Array(memory.buffer)));
  const pointerTo: Instance['pointerTo'] = (callback, result) => {
    const index = api.__indirect_function_table.grow(1);
    api.__indirect_function_table.set(index, toWasmFunction(callback, result));
    return index;
  };

  // Without /dev/urandom, random() would be seeded by the second.
  const seed = (_: number, size: number, out: number) =>
    crypto.getRandomValues(heap().subarray(out, out + size)).length;
  const field = api.sqlite3_vfs_find(0) + RANDOMNESS_OFFSET;
  new DataView(memory.buffer).setUint32(field, pointerTo(seed, 'int'), true);
  return { api, heap, pointerTo };
}
