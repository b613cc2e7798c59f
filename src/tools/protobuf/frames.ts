// gRPC's PROTOCOL-HTTP2.md and PROTOCOL-WEB.md: a byte of flags and a big-endian length stand before each message.
import { type Bytes, collectBytes, decodeUtf8, toSource } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import { COMPRESSION_NAMES, compressionOf, isZlib } from '~/formats/compression/formats';
import type { Settings } from './options';
import { isMessage } from './readings';
import { LEN, Wire } from './wire';

const HEADER_BYTES = 5;
const COMPRESSED = 1;
/** gRPC-web's trailers, and the end of a Connect stream. */
const CLOSING = 0x82;
const MOST_EXPANDED_BYTES = 500_000_000;
const MOST_FRAMES = 2_000_000;

interface Frame {
  flags: number;
  content: Bytes;
}

/** The frames, or why the bytes are not frames. */
export function splitGrpc(bytes: Bytes): Frame[] | string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const frames: Frame[] = [];
  for (let at = 0; at < bytes.length;) {
    const name = () => `gRPC frame ${formatCount(frames.length + 1)}, at byte ${formatCount(at)},`;
    const flags = view.getUint8(at);
    const left = bytes.length - at - HEADER_BYTES;
    if (flags & ~(COMPRESSED | CLOSING)) return `${name()} has flags that gRPC does not use.`;
    if (left < 0) return `${name()} is cut short in its header.`;
    const length = view.getUint32(at + 1);
    if (length > left)
      return `${name()} is cut short: it states ${plural(length, 'byte')}, with ${formatCount(left)} left.`;
    if (frames.length === MOST_FRAMES) return `There are over ${formatCount(MOST_FRAMES)} frames. Split the input.`;
    frames.push({ flags, content: bytes.subarray(at + HEADER_BYTES, (at += HEADER_BYTES + length)) });
  }
  return frames;
}

export function splitDelimited(bytes: Bytes): Bytes[] | string {
  const wire = new Wire(bytes);
  const messages: Bytes[] = [];
  for (let at = 0; at < bytes.length; at = wire.next) {
    if (messages.length === MOST_FRAMES) return `There are over ${formatCount(MOST_FRAMES)} messages. Split the input.`;
    if (!wire.value(LEN, at))
      return `Message ${formatCount(messages.length + 1)}, at byte ${formatCount(at)}, is cut short.`;
    messages.push(wire.content());
  }
  return messages;
}

/** No message starts with 0 or 1, since no field has the number 0. */
function isGrpc(bytes: Bytes): boolean {
  const [first = 0xff] = bytes;
  return first <= COMPRESSED || ((first & CLOSING) !== 0 && typeof splitGrpc(bytes) !== 'string' && !isMessage(bytes));
}

async function expand(packed: Bytes, context: Context, most = MOST_EXPANDED_BYTES): Promise<Bytes> {
  const format = compressionOf(packed) ?? (isZlib(packed) ? 'zlib' : undefined);
  if (!format) throw new OperationError('A gRPC frame is compressed, but not by gzip, deflate or Zstandard.');
  context.note('Compression', COMPRESSION_NAMES[format]);
  const { decompress } = await import('~/formats/compression/decompress');
  return collectBytes(decompress(toSource(packed), format, { warn: context.warn }), most);
}

function orRefuse<Part>(parts: Part[] | string): Part[] {
  if (typeof parts !== 'string') return parts;
  throw new OperationError(parts);
}

async function readGrpc(bytes: Bytes, context: Context): Promise<Bytes[]> {
  const messages: Bytes[] = [];
  let room = MOST_EXPANDED_BYTES;
  for (const frame of orRefuse(splitGrpc(bytes))) {
    let { content } = frame;
    if (frame.flags & COMPRESSED && content.length > 0) {
      content = await expand(content, context, room);
      room -= content.length;
    }
    if (frame.flags & CLOSING) {
      const trailers = decodeUtf8(content.subarray(0, 4096)).trim().split(/\r?\n/).join('; ');
      context.note('Trailers', trailers);
      if (/grpc-status:\s*[1-9]|^\{\s*"error"/i.test(trailers))
        context.warn(`The call failed: ${quote(trailers, 300)}.`);
    } else messages.push(content);
  }
  context.note('Framing', `gRPC, ${plural(messages.length, 'message')}`);
  return messages;
}

/** The messages in a body, which may itself be compressed, as map tiles are. */
export async function readMessages(input: Bytes, framing: Settings['framing'], context: Context): Promise<Bytes[]> {
  const bytes = compressionOf(input) && !isMessage(input) ? await expand(input, context) : input;
  if (framing === 'delimited') return orRefuse(splitDelimited(bytes));
  return framing === 'grpc' || (framing === 'auto' && isGrpc(bytes)) ? readGrpc(bytes, context) : [bytes];
}
