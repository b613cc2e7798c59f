import { checkSize, limits } from './limits';

/** Bytes over an ordinary buffer, which is what `Blob` and WebCrypto accept. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Chunks of any size. A chunk is never changed once it is yielded, so a reader may keep it. */
export type ByteStream = AsyncIterable<Bytes>;

/** A streaming operation's input. It is read once: by chunks, or whole where that is quicker. */
export interface ByteSource extends ByteStream {
  /** Unknown when the bytes come from a pipe or another streaming step. */
  readonly size: number | undefined;
  /** All the bytes, where they are in memory already. */
  readonly held?: Bytes;
  whole(): Promise<Bytes>;
  /** For a reader that keeps nothing: a chunk is only good until the next, so one buffer can serve a whole file. */
  borrowed(): ByteStream;
  /** For a file, or bytes in memory. Such a source can also be read more than once. */
  readonly seekable?: Seekable;
}

/** Bytes that can be read in any order. Ranges are cut to the size. */
export interface Seekable {
  readonly size: number;
  /** When a file was last written, in milliseconds since 1970. */
  modified?(): number | undefined;
  read(start: number, end: number): Promise<Bytes>;
  stream(start?: number, end?: number): ByteStream;
  blob(): Promise<Blob>;
}

/** A multiple of three, so that Base64 has nothing to carry between a file's chunks. */
const CHUNK_BYTES = 3 << 20;

const CHUNK_UNITS = 1 << 16;

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function encodeUtf8(text: string): Bytes {
  return encoder.encode(text);
}

/** Long texts as UTF-8, in chunks that share one buffer. */
export async function* encodeInChunks(texts: readonly string[]): ByteStream {
  const buffer = new Uint8Array(CHUNK_UNITS * 3);
  for (const text of texts) {
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = start + CHUNK_UNITS;
      if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--;
      yield buffer.subarray(0, encoder.encodeInto(text.slice(start, end), buffer).written);
    }
  }
}

/** For bytes known to be UTF-8. Users' files go through `decodeText`. */
export function decodeUtf8(bytes: Uint8Array): string {
  return decoder.decode(bytes);
}

/** The same bytes, copied only if they sit in shared memory. */
export function asBytes(view: Uint8Array): Bytes {
  const { buffer, byteOffset, length } = view;
  return buffer instanceof ArrayBuffer ? new Uint8Array(buffer, byteOffset, length) : new Uint8Array(view);
}

export function concatBytes(chunks: readonly Uint8Array[]): Bytes {
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

export async function readBlob(blob: Blob): Promise<Bytes> {
  return new Uint8Array(await blob.arrayBuffer());
}

export async function collectBytes(stream: ByteStream, limit = limits.wholeBytes): Promise<Bytes> {
  const chunks: Bytes[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length), limit, 'The data');
    chunks.push(chunk);
  }
  return chunks.length === 1 && chunks[0] ? chunks[0] : concatBytes(chunks);
}

/** Reads a blob one chunk ahead of its consumer, so that reading and work overlap. */
async function* chunksOf(data: Bytes | Blob, size: number, onProgress?: (fraction: number) => void): ByteStream {
  const read = async (start: number) =>
    data instanceof Blob ? readBlob(data.slice(start, start + CHUNK_BYTES)) : data.subarray(start, start + CHUNK_BYTES);

  let next = read(0);
  for (let start = 0; start < size; start += CHUNK_BYTES) {
    const chunk = await next;
    next = read(start + CHUNK_BYTES);
    // A consumer that stops early never awaits this read.
    next.catch(() => undefined);
    yield chunk;
    onProgress?.((start + chunk.length) / size);
  }
}

/** A stream's errors name no cause, and not every browser fills a given buffer, so plain reads take over if it stops. */
async function* borrowedChunksOf(blob: Blob, onProgress?: (fraction: number) => void): ByteStream {
  let done = 0;
  let reader: ReadableStreamBYOBReader | undefined;
  try {
    reader = blob.stream().getReader({ mode: 'byob' });
    for (let buffer = new ArrayBuffer(CHUNK_BYTES); done < blob.size;) {
      const { value } = await reader.read(new Uint8Array(buffer));
      if (!value?.length) break;
      done += value.length;
      buffer = value.buffer;
      yield value;
      onProgress?.(done / blob.size);
    }
  } catch {
    // The rest is read below.
  } finally {
    reader?.cancel().catch(() => undefined);
  }
  const left = blob.size - done;
  yield* chunksOf(blob.slice(done), left, (fraction) => onProgress?.((done + fraction * left) / blob.size));
}

export function toSeekable(data: Bytes | Blob): Seekable {
  const size = data instanceof Blob ? data.size : data.length;
  return {
    size,
    modified: () => (data instanceof File ? data.lastModified : undefined),
    read: async (start, end) => (data instanceof Blob ? readBlob(data.slice(start, end)) : data.subarray(start, end)),
    stream: (start = 0, end = size) =>
      toSource(data instanceof Blob ? data.slice(start, end) : data.subarray(start, end)),
    blob: async () => (data instanceof Blob ? data : new Blob([data])),
  };
}

const isSource = (stream: ByteStream): stream is ByteSource => 'borrowed' in stream;

export function toSource(data: Bytes | Blob | ByteStream, onProgress?: (fraction: number) => void): ByteSource {
  if (!(data instanceof Blob || data instanceof Uint8Array)) {
    if (isSource(data)) return data;
    return {
      size: undefined,
      whole: () => collectBytes(data),
      borrowed: () => data,
      [Symbol.asyncIterator]: () => data[Symbol.asyncIterator](),
    };
  }
  const size = data instanceof Blob ? data.size : data.length;
  return {
    size,
    held: data instanceof Blob ? undefined : data,
    seekable: toSeekable(data),
    async whole() {
      checkSize(size, limits.wholeBytes);
      return data instanceof Blob ? readBlob(data) : data;
    },
    borrowed: () =>
      data instanceof Blob && size > CHUNK_BYTES
        ? borrowedChunksOf(data, onProgress)
        : chunksOf(data, size, onProgress),
    [Symbol.asyncIterator]: () => chunksOf(data, size, onProgress)[Symbol.asyncIterator](),
  };
}

/**
 * The first `length` bytes of a stream, and the whole stream again. There are fewer if it is shorter, or if `isEnough`
 * says so sooner. The stream may reuse a buffer for its chunks.
 */
export async function peek(
  stream: ByteStream,
  length: number,
  isEnough?: (head: Bytes) => boolean,
): Promise<[head: Bytes, stream: ByteStream]> {
  const iterator = stream[Symbol.asyncIterator]();
  let rest: Bytes = new Uint8Array();
  let head = new Uint8Array();
  let size = 0;
  while (size < length && !isEnough?.(head.subarray(0, size))) {
    const next = await iterator.next();
    if (next.done) break;
    const piece = next.value.subarray(0, length - size);
    if (size + piece.length > head.length) {
      const grown = new Uint8Array(Math.min(length, (size + piece.length) * 2));
      grown.set(head);
      head = grown;
    }
    head.set(piece, size);
    size += piece.length;
    rest = next.value.subarray(piece.length);
  }

  async function* replay(): ByteStream {
    try {
      yield* [head.subarray(0, size), rest].filter((chunk) => chunk.length > 0);
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head.subarray(0, size), replay()];
}
