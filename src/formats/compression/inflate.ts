import { Z_BUF_ERROR, Z_NEED_DICT, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from 'pako';
import { zlibInflate, zlibInflateInit2, zlibInflateReset } from 'pako';
import { type Bytes, type ByteStream, concatBytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { CHECKSUM_FAULT, cutShort, damaged, ignoredTail } from './faults';
import { COMPRESSION_NAMES, compressionOf } from './formats';

// `DecompressionStream` stops at a gzip file's second member, and cannot say where the data ended.

export type Container = 'gzip' | 'zlib' | 'raw';

const CHUNK_BYTES = 1 << 18;
const WINDOW_BITS = { gzip: 31, zlib: 15, raw: -15 };

function damage(name: string, status: number, reason: string): OperationError {
  if (status === Z_NEED_DICT) return new OperationError('This zlib data cannot be read without its preset dictionary.');
  return damaged(name, /(data|length) check/.test(reason) ? CHECKSUM_FAULT : reason);
}

/** Inflates a stream in chunks of a bounded size, checking each member's checksum. */
export async function* inflate(stream: ByteStream, container: Container, warn: (message: string) => void): ByteStream {
  const name = COMPRESSION_NAMES[container];
  const zlib = new ZStream();
  zlibInflateInit2(zlib, WINDOW_BITS[container]);
  zlib.output = new Uint8Array(CHUNK_BYTES);
  let isInside = true;

  /** Gives back the bytes that follow the member's end. */
  function* push(input: Bytes): Generator<Bytes, Bytes> {
    Object.assign(zlib, { input, next_in: 0, avail_in: input.length });
    do {
      Object.assign(zlib, { next_out: 0, avail_out: CHUNK_BYTES });
      const status = zlibInflate(zlib, Z_NO_FLUSH);
      isInside = status !== Z_STREAM_END;
      if (isInside && status !== Z_OK && status !== Z_BUF_ERROR) throw damage(name, status, zlib.msg);
      if (zlib.next_out > 0) yield zlib.output.slice(0, zlib.next_out);
    } while (isInside && zlib.avail_out === 0);
    return input.subarray(zlib.next_in);
  }

  let rest = new Uint8Array();
  let trailing = 0;
  for await (const chunk of stream) {
    rest = rest.length === 0 ? chunk : concatBytes([rest, chunk]);
    while (rest.length > 0) {
      if (isInside) {
        rest = yield* push(rest);
      } else if (trailing === 0 && rest.length < 2) {
        break;
      } else if (trailing === 0 && container === 'gzip' && compressionOf(rest) === 'gzip') {
        zlibInflateReset(zlib);
        isInside = true;
      } else {
        trailing += rest.length;
        rest = new Uint8Array();
      }
    }
  }

  if (isInside) throw cutShort(name);
  trailing += rest.length;
  if (trailing > 0) warn(ignoredTail(name, trailing));
}
