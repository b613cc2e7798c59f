import { Z_BUF_ERROR, Z_NEED_DICT, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from 'pako';
import { zlibInflate, zlibInflateInit2, zlibInflateReset } from 'pako';
import type { ByteStream } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { ByteReader } from './byte-reader';
import { CHECKSUM_FAULT, cutShort, damaged, ignoredTail } from './faults';
import { COMPRESSION_NAMES } from './formats';

// `DecompressionStream` stops at a gzip file's second member, and cannot say where the data ended.

export type Container = 'gzip' | 'zlib' | 'raw';

const CHUNK_BYTES = 1 << 18;
const WINDOW_BITS = { gzip: 31, zlib: 15, raw: -15 };
const GZIP_START = [0x1f, 0x8b, 8];

function damage(name: string, status: number, reason: string): OperationError {
  if (status === Z_NEED_DICT) return new OperationError('This zlib data cannot be read without its preset dictionary.');
  return damaged(name, /(data|length) check/.test(reason) ? CHECKSUM_FAULT : reason);
}

/** A member whose signature is cut or has a wrong byte counts too, so that it is an error and no ignored tail. */
function startsMember(next: Uint8Array): boolean {
  const matches = GZIP_START.filter((byte, index) => next[index] === byte).length;
  return matches >= 2 || (matches === 1 && next.length === 1);
}

/** Inflates in chunks of a bounded size, checking each member's checksum. */
export async function* inflate(reader: ByteReader, container: Container, warn: (message: string) => void): ByteStream {
  const name = COMPRESSION_NAMES[container];
  const zlib = new ZStream();
  zlibInflateInit2(zlib, WINDOW_BITS[container]);
  zlib.output = new Uint8Array(CHUNK_BYTES);

  for (;;) {
    const input = await reader.look();
    Object.assign(zlib, { input, next_in: 0, avail_in: input.length, next_out: 0, avail_out: CHUNK_BYTES });
    const status = zlibInflate(zlib, Z_NO_FLUSH);
    if (status !== Z_STREAM_END && status !== Z_OK && status !== Z_BUF_ERROR) throw damage(name, status, zlib.msg);
    reader.advance(zlib.next_in);
    if (zlib.next_out > 0) yield zlib.output.slice(0, zlib.next_out);

    if (status === Z_STREAM_END) {
      if (container !== 'gzip' || !startsMember(await reader.look(GZIP_START.length))) break;
      zlibInflateReset(zlib);
    } else if (input.length === 0 && zlib.next_out === 0) {
      throw cutShort(name);
    }
  }
  const { size } = await reader.drain();
  if (size > 0) warn(ignoredTail(name, size));
}
