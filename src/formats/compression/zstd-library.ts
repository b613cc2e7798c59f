import { Zstd } from '@hpcc-js/wasm-zstd';

// The package's own streaming calls share one context and hide errors. Its bindings, which it keeps private, do neither.

interface Bindings {
  new (): {
    decompressChunk(output: number, capacity: number, input: number, size: number): number;
    delete(): void;
  };
  isError(result: number): number;
  getErrorName(result: number): string;
}

interface Region {
  ptr: number;
  size: number;
}

interface Heap {
  malloc(size: number): Region;
  free(region: Region): void;
  dataToHeap(bytes: Uint8Array): Region;
  heapToUint8Array(region: Region): Uint8Array;
}

function hasBindings(parts: object): parts is { _zstdClass: Bindings; _mainModule: Heap } {
  return '_zstdClass' in parts && '_mainModule' in parts;
}

export interface FrameDecoder {
  /** Takes whole blocks that expand to `capacity` bytes at most. Gives their content, or the library's word for a fault. */
  push(input: Uint8Array, capacity: number): Uint8Array | string;
  close(): void;
}

export async function createFrameDecoder(): Promise<FrameDecoder> {
  const parts: object = await Zstd.load();
  if (!hasBindings(parts)) throw new Error('This version of @hpcc-js/wasm-zstd is not supported.');
  const { _zstdClass: Context, _mainModule: heap } = parts;
  const context = new Context();
  return {
    push(bytes, capacity) {
      const [input, output] = [heap.dataToHeap(bytes), heap.malloc(capacity)];
      try {
        const size = context.decompressChunk(output.ptr, capacity, input.ptr, input.size);
        return Context.isError(size) ? Context.getErrorName(size) : heap.heapToUint8Array({ ptr: output.ptr, size });
      } finally {
        heap.free(output);
        heap.free(input);
      }
    },
    close: () => context.delete(),
  };
}
