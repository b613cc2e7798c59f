import { host } from '#host';
import type { Bytes, ByteSource, ByteStream } from '~/engine/bytes';
import { checkSize, limits } from '~/engine/limits';
import { explainFileError } from './diagnostics';

const fs = process.getBuiltinModule('node:fs');

/** A multiple of three, for Base64. */
const CHUNK_BYTES = 3 << 18;

export type OnRead = (done: number, total: number | undefined) => void;

function readAt(descriptor: number, buffer: Bytes, position: number): Promise<Bytes> {
  return new Promise((resolve, reject) => {
    fs.read(descriptor, buffer, 0, buffer.length, position, (error, length) =>
      error ? reject(error) : resolve(buffer.subarray(0, length)),
    );
  });
}

/**
 * A regular file, which can be read twice and in any order. It ends at the size that it had when it was named, so two
 * passes over a growing log see the same lines. `action` is for messages: "read the file".
 */
export function diskFile(path: string, size: number, onRead: OnRead, action: string): ByteSource {
  /** Reads one chunk ahead, on another thread, so that reading and work overlap. */
  async function* chunks(start: number, end: number, allocate: (length: number) => Bytes): ByteStream {
    let descriptor: number | undefined;
    let next: Promise<Bytes> | undefined;
    try {
      const opened = (descriptor = fs.openSync(path, 'r'));
      const read = (at: number) =>
        at < end ? readAt(opened, allocate(Math.min(CHUNK_BYTES, end - at)), at) : undefined;
      for (let at = start, chunk = await read(at); chunk?.length; chunk = await next) {
        next = read((at += chunk.length));
        next?.catch(() => undefined);
        onRead(at, size);
        yield chunk;
      }
    } catch (error) {
      throw explainFileError(error, action);
    } finally {
      await next?.catch(() => undefined);
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  const stream = (start = 0, end = size) => chunks(start, Math.min(end, size), (length) => new Uint8Array(length));

  async function read(start: number, end: number): Promise<Bytes> {
    const bytes = new Uint8Array(Math.max(0, Math.min(end, size) - start));
    let filled = 0;
    let descriptor: number | undefined;
    try {
      descriptor = fs.openSync(path, 'r');
      for (let length = 1; length > 0 && filled < bytes.length; filled += length) {
        length = (await readAt(descriptor, bytes.subarray(filled, filled + 2 ** 30), start + filled)).length;
      }
      return bytes.subarray(0, filled);
    } catch (error) {
      throw explainFileError(error, action);
    } finally {
      if (descriptor !== undefined) fs.closeSync(descriptor);
    }
  }

  /** Node's own file-backed blob is slow to read, and wraps its size at 4 GiB. */
  async function blob(): Promise<Blob> {
    checkSize(size, limits.wholeBytes);
    return host.collectBlob(stream());
  }

  return {
    size,
    [Symbol.asyncIterator]: () => stream()[Symbol.asyncIterator](),
    whole() {
      checkSize(size, limits.wholeBytes);
      return read(0, size);
    },
    borrowed() {
      const buffers = [0, 1].map(() => new Uint8Array(Math.min(CHUNK_BYTES, size)));
      return chunks(0, size, (length) => buffers.reverse()[0]?.subarray(0, length) ?? new Uint8Array(length));
    },
    seekable: { size, read, stream, blob, modified: () => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs },
  };
}
