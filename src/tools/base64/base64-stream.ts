import { host } from '#host';
import { type Bytes, type ByteSource, type ByteStream, concatBytes, decodeUtf8 } from '~/engine/bytes';
import { encodeBase64 } from '~/formats/base64/base64';
import { Base64Decoder } from '~/formats/base64/decoder';

const LF = 0x0a;
/** Above this, one more whole copy of the data costs too much memory. */
const MOST_AT_ONCE = 100_000_000;

/** Cuts a stream afresh, so that each chunk but the last ends where `cutOf` says. */
async function* recut(stream: ByteStream, cutOf: (chunk: Bytes) => number): ByteStream {
  let rest = new Uint8Array();
  for await (const next of stream) {
    const chunk = rest.length === 0 ? next : concatBytes([rest, next]);
    const cut = cutOf(chunk);
    rest = chunk.slice(cut);
    if (cut > 0) yield chunk.subarray(0, cut);
  }
  if (rest.length > 0) yield rest;
}

function afterLastGroup(chunk: Bytes): number {
  return chunk.length - (chunk.length % 3);
}

function afterLastWholeCharacter(chunk: Bytes): number {
  const tail = chunk.subarray(-3);
  const lead = tail.findLastIndex((byte) => byte >= 0xc0);
  return lead === -1 ? chunk.length : chunk.length - tail.length + lead;
}

/** In Chromium, filling a buffer of known size takes under half the time of `encode`. */
function encodeAscii(text: string): Bytes {
  if (host.encodeAscii) return host.encodeAscii(text);
  const bytes = new Uint8Array(text.length);
  new TextEncoder().encodeInto(text, bytes);
  return bytes;
}

export async function* encodeStream(stream: ByteStream, urlSafe: boolean): ByteStream {
  for await (const chunk of recut(stream, afterLastGroup)) yield encodeAscii(encodeBase64(chunk, { urlSafe }));
}

/** Bytes that are in memory become a string in one native call, which spares a caller who wants one two conversions. */
export function encodeSource(source: ByteSource, urlSafe: boolean): string | ByteStream {
  const { held } = source;
  return held && held.length <= MOST_AT_ONCE ? encodeBase64(held, { urlSafe }) : encodeStream(source, urlSafe);
}

/** Puts a line feed between lines of `width` bytes, and none after the last. */
export async function* wrapStream(stream: ByteStream, width: number): ByteStream {
  let column = 0;
  for await (const chunk of stream) {
    // The chunk starts at the far end and moves forward line by line, which needs no view for each line.
    const spare = Math.ceil(chunk.length / width);
    const wrapped = new Uint8Array(spare + chunk.length);
    wrapped.set(chunk, spare);

    let length = 0;
    for (let start = spare; start < wrapped.length;) {
      if (column === width) {
        wrapped[length++] = LF;
        column = 0;
      }
      const count = Math.min(width - column, wrapped.length - start);
      wrapped.copyWithin(length, start, (start += count));
      length += count;
      column += count;
    }
    yield wrapped.subarray(0, length);
  }
}

export async function* decodeStream(stream: ByteStream, warn: (message: string) => void): ByteStream {
  const decoder = new Base64Decoder({ warn });
  for await (const chunk of recut(stream, afterLastWholeCharacter)) yield decoder.push(decodeUtf8(chunk));
  yield decoder.end();
}
