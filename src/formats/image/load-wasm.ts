import { host } from '#host';

export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loaded: Promise<T> | undefined;
  return () => (loaded ??= load());
}

interface Bindgen {
  __wbindgen_add_to_stack_pointer(bytes: number): number;
}

/**
 * Calls a wasm-bindgen codec, of which there can be only one instance. It fails by throwing past its own frames, which
 * leaves them on its stack: after some 800 damaged files there would be none left for a good one.
 */
export function restoringStack<T>({ __wbindgen_add_to_stack_pointer: move }: Bindgen, call: () => T): T {
  const before = move(0);
  try {
    return call();
  } finally {
    move(before - move(0));
  }
}

/**
 * What an Emscripten codec starts from. It is compiled once, and each picture gets a new instance: that gives its
 * memory back, and an instance that has failed stays broken.
 */
export function emscriptenOptions(url: string, path: string) {
  const compile = once(async () => WebAssembly.compile(await host.readAsset({ url, path })));
  return async (onMessage: (message: string) => void = () => undefined) => {
    const compiled = await compile();
    return {
      noInitialRun: true,
      instantiateWasm(imports: WebAssembly.Imports, ready: (instance: WebAssembly.Instance) => void) {
        const instance = new WebAssembly.Instance(compiled, imports);
        ready(instance);
        return instance.exports;
      },
      // By default a codec writes to the CLI's output, and sets its exit code.
      print: onMessage,
      printErr: onMessage,
      quit(_: number, error: Error) {
        throw error;
      },
    };
  };
}
