import { host } from '#host';
import {
  type Bytes,
  type ByteSource,
  type ByteStream,
  collectBytes,
  concatBytes,
  decodeUtf8,
  encodeUtf8,
  toSource,
} from './bytes';
import type { Context } from './context';
import { betweenCharacters, type CharsetOf, decodeStream } from './decode-stream';
import { checkSize, limits } from './limits';

/**
 * Text of any size, decoded as a whole one would be. It is read once, by one of these methods, unless its `bytes` are
 * seekable or it is `held`. A reader that leaves its loop stops the reading.
 */
export interface TextSource {
  /** All of it, where it is a string already. */
  readonly held?: string;
  /** What it is decoded from. */
  readonly bytes?: ByteSource;
  /** The bytes are UTF-8 that needs no checking, as a step's result is. */
  readonly isDecoded: boolean;
  /** Batches of whole lines, each with its own ending, which only the last line can lack. None is empty. */
  batches(): AsyncIterable<string>;
  /** The same as UTF-8, in blocks of up to about `size` bytes. A block is only good until the next. */
  blocks(size?: number): ByteStream;
  /** UTF-8 that is cut between characters, however long the lines are. A chunk is only good until the next. */
  chunks(): ByteStream;
  /** For what needs all of the text, within the limit of a string. */
  whole(): Promise<string>;
  /** All of it as UTF-8, which may be longer than a string. */
  utf8(): Promise<Bytes>;
}

const LF = 0x0a;
const CR = 0x0d;

/** A longer string goes to V8's space for large objects, which is slower to fill and to free. */
const BLOCK_BYTES = 1 << 16;

/** `encode` first measures its text, which takes up to nine times as long as writing it here and copying. */
let scratch: Bytes | undefined;
const encoder = new TextEncoder();

/** For bytes known to be UTF-8. */
export function decodeBlock(block: Bytes): string {
  return host.decodeAscii?.(block) ?? decodeUtf8(block);
}

export function encodeText(text: string, warn: Context['warn']): Bytes {
  const isShort = text.length <= 2 * BLOCK_BYTES;
  const buffer = isShort ? (scratch ??= new Uint8Array(6 * BLOCK_BYTES)) : undefined;
  const bytes = buffer?.slice(0, encoder.encodeInto(text, buffer).written) ?? encodeUtf8(text);
  // Only pure ASCII takes one byte for each unit, and it has no surrogates to look for.
  if (bytes.length !== text.length && !text.isWellFormed()) {
    warn('The text holds half of a surrogate pair, which UTF-8 cannot hold. It became U+FFFD.');
  }
  return bytes;
}

/** The offset after the last line ending. A CR at the very end may be half of one. */
function endOfLines(bytes: Bytes): number {
  let at = bytes.length - (bytes.at(-1) === CR ? 2 : 1);
  while (at >= 0 && bytes[at] !== LF && bytes[at] !== CR) at--;
  return at + 1;
}

/** Cuts UTF-8 after line endings, and never inside a CRLF. */
async function* inLineBlocks(chunks: ByteStream, size = BLOCK_BYTES): ByteStream {
  const open: Bytes[] = [];
  let openBytes = 0;
  const close = (end: Bytes) => {
    openBytes = 0;
    return open.length === 0 ? end : concatBytes([...open.splice(0), end]);
  };

  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length;) {
      const piece = chunk.subarray(start, start + size);
      const end = endOfLines(piece);
      if (end > 0) {
        // Only the line that was open is copied.
        const length = open.length > 0 ? piece.subarray(0, end).indexOf(LF) + 1 || end : end;
        yield close(piece.subarray(0, length));
        start += length;
      } else {
        if (open.at(-1)?.at(-1) === CR) yield close(new Uint8Array());
        checkSize((openBytes += piece.length), limits.textBytes, 'A line');
        open.push(piece.slice());
        start += piece.length;
      }
    }
  }
  if (open.length > 0) yield close(new Uint8Array());
}

interface Decoding extends Pick<TextSource, 'isDecoded'> {
  charsetOf?: CharsetOf;
  /** Decodes it in one piece, which spares a copy. */
  utf8?: () => Promise<Bytes>;
}

export function toTextSource(data: string | ByteSource, context: Context, decoding: Decoding): TextSource {
  const chunks = () => {
    if (typeof data === 'string') return betweenCharacters(toSource(encodeText(data, context.warn)));
    return decoding.isDecoded ? betweenCharacters(data.borrowed()) : decodeStream(data, context, decoding.charsetOf);
  };
  async function* copies(): ByteStream {
    for await (const chunk of chunks()) yield chunk.slice();
  }

  return {
    ...(typeof data === 'string' ? { held: data } : { bytes: data }),
    isDecoded: decoding.isDecoded,
    chunks,
    utf8: decoding.utf8 ?? (() => collectBytes(copies())),
    blocks: (size) => inLineBlocks(chunks(), size),
    async *batches() {
      if (typeof data !== 'string') for await (const block of inLineBlocks(chunks())) yield decodeBlock(block);
      else if (data !== '') yield data;
    },
    async whole() {
      if (typeof data === 'string') return data;
      checkSize(data.size ?? 0, limits.textBytes, 'The text');
      return decodeBlock(await collectBytes(copies(), limits.textBytes));
    },
  };
}

/** An operation's result, from its pieces. Text that was held gives a string, as exact as the input. */
export async function textResult(
  input: TextSource,
  pieces: AsyncIterable<string>,
  { warn }: Pick<Context, 'warn'>,
): Promise<string | ByteStream> {
  async function* encoded(): ByteStream {
    for await (const piece of pieces) if (piece !== '') yield encodeText(piece, warn);
  }
  if (input.held === undefined) return encoded();
  let text = '';
  for await (const piece of pieces) text += piece;
  return text;
}

/** For a change that treats each line by itself, and so may be given any number of them at once. */
export function mapBatches(
  input: TextSource,
  change: (batch: string) => string,
  context: Pick<Context, 'warn'>,
): Promise<string | ByteStream> {
  async function* changed(): AsyncIterable<string> {
    for await (const batch of input.batches()) yield change(batch);
  }
  return textResult(input, changed(), context);
}
