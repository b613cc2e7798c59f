import { Z_BUF_ERROR, Z_NEED_DICT, Z_NO_FLUSH, Z_OK, Z_STREAM_END, ZStream } from 'pako';
import { zlibInflate, zlibInflateInit2, zlibInflateReset } from 'pako';
import { type Bytes, type ByteStream, concatBytes, peek } from '~/engine/bytes';
import { type Fix, OperationError } from '~/engine/errors';
import { formatSize, plural } from '~/engine/wording';

// `DecompressionStream` stops at a gzip file's second member, and cannot say where the data ended.

export type Container = 'gzip' | 'zlib' | 'raw';

export interface Decompression {
  warn: (message: string) => void;
  /** Offered when the input does not start as the container does. */
  fixes?: Fix[];
  limit?: { bytes: number; ratio: number };
}

/** Output stops once it is past both. A large real file has a low ratio, and a bomb has one near 1,000. */
const EXPANSION_LIMIT = { bytes: 8_000_000_000, ratio: 100 };
const CHUNK_BYTES = 1 << 18;
const WINDOW_BITS = { gzip: 31, zlib: 15, raw: -15 };
const NAMES = { gzip: 'gzip', zlib: 'zlib', raw: 'raw deflate' };

/** RFC 1952, section 2.3.1. */
function isGzip(head: Bytes): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** RFC 1950, section 2.2. */
function isZlib([method = 0, flags = 0]: Bytes): boolean {
  return (method & 0x8f) === 8 && (method * 256 + flags) % 31 === 0;
}

function containerOf(head: Bytes): Container | undefined {
  if (isGzip(head)) return 'gzip';
  return isZlib(head) ? 'zlib' : undefined;
}

function checkHeader(head: Bytes, container: Container, fixes?: Fix[]): void {
  const name = NAMES[container];
  if (head.length === 0) throw new OperationError(`The input is empty: it holds no ${name} data.`, { fixes });
  const actual = containerOf(head);
  if (container === 'raw' || container === actual) return;

  const advice = actual
    ? `It looks like ${actual}: use ${actual === 'gzip' ? 'gunzip' : 'inflate'}.`
    : `It does not start with a ${name} header.`;
  throw new OperationError(`This is not ${name} data. ${advice}`, { fixes });
}

function damage(container: Container, status: number, reason: string): OperationError {
  if (status === Z_NEED_DICT) return new OperationError('This zlib data cannot be read without its preset dictionary.');
  const fault = /(data|length) check/.test(reason) ? 'its checksum or length does not match its content' : reason;
  return new OperationError(`The ${NAMES[container]} data is damaged: ${fault}.`);
}

/** Inflates a stream in chunks of a bounded size, checking each member's checksum. */
export async function* decompress(source: ByteStream, container: Container, settings: Decompression): ByteStream {
  const { warn, fixes, limit = EXPANSION_LIMIT } = settings;
  const [head, stream] = await peek(source, 2);
  checkHeader(head, container, fixes);

  const zlib = new ZStream();
  zlibInflateInit2(zlib, WINDOW_BITS[container]);
  zlib.output = new Uint8Array(CHUNK_BYTES);
  let isInside = true;
  let read = 0;
  let written = 0;

  /** Gives back the bytes that follow the member's end. */
  function* inflate(input: Bytes): Generator<Bytes, Bytes> {
    Object.assign(zlib, { input, next_in: 0, avail_in: input.length });
    do {
      Object.assign(zlib, { next_out: 0, avail_out: CHUNK_BYTES });
      const status = zlibInflate(zlib, Z_NO_FLUSH);
      isInside = status !== Z_STREAM_END;
      if (isInside && status !== Z_OK && status !== Z_BUF_ERROR) throw damage(container, status, zlib.msg);

      written += zlib.next_out;
      if (written > Math.max(limit.bytes, (read + zlib.next_in) * limit.ratio)) {
        throw new OperationError(
          `The data passes the expansion limit: over ${formatSize(limit.bytes)}, and over ${limit.ratio} times its size.`,
        );
      }
      if (zlib.next_out > 0) yield zlib.output.slice(0, zlib.next_out);
    } while (isInside && zlib.avail_out === 0);
    read += zlib.next_in;
    return input.subarray(zlib.next_in);
  }

  let rest = new Uint8Array();
  let trailing = 0;
  for await (const chunk of stream) {
    rest = rest.length === 0 ? chunk : concatBytes([rest, chunk]);
    while (rest.length > 0) {
      if (isInside) {
        rest = yield* inflate(rest);
      } else if (trailing === 0 && rest.length < 2) {
        break;
      } else if (trailing === 0 && container === 'gzip' && isGzip(rest)) {
        zlibInflateReset(zlib);
        isInside = true;
      } else {
        trailing += rest.length;
        rest = new Uint8Array();
      }
    }
  }

  if (isInside) throw new OperationError(`The ${NAMES[container]} data is cut short. Check that all of it was copied.`);
  trailing += rest.length;
  if (trailing > 0) warn(`Ignored ${plural(trailing, 'byte')} after the end of the ${NAMES[container]} data.`);
}

export async function* skipBytes(stream: ByteStream, count: number): ByteStream {
  let left = count;
  for await (const chunk of stream) {
    if (left < chunk.length) yield chunk.subarray(left);
    left = Math.max(0, left - chunk.length);
  }
}
