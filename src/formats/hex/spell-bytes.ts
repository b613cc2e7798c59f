import { type ByteStream, encodeUtf8 } from '~/engine/bytes';
import { expandEscapes } from '../text/field-escapes';

const MOST_CHUNK_BYTES = 8 << 20;

export interface Spacing {
  separator: string;
  /** 0 for one line. */
  bytesPerLine: number;
}

/**
 * Writes each byte of a stream as its spelling, which is ASCII and at its longest for 0xFF.
 * A line keeps its last separator, less any space, as a list in code needs.
 */
export async function* spellBytes(
  stream: ByteStream,
  spell: (byte: number) => string,
  { separator, bytesPerLine }: Spacing = { separator: '', bytesPerLine: 0 },
): ByteStream {
  // Filled as bytes turn up, since a pipeline may call this for each of a million short lines.
  const spellings = Array<string | undefined>(256);
  const between = encodeUtf8(expandEscapes(separator));
  const lineBreak = encodeUtf8(`${expandEscapes(separator).trimEnd()}\n`);
  const widest = spell(0xff).length + between.length + Math.sign(bytesPerLine);
  const nothing = new Uint8Array();
  let column = 0;

  function write(bytes: Uint8Array) {
    const text = new Uint8Array(bytes.length * widest);
    let size = 0;
    for (let index = 0; index < bytes.length; index++, column++) {
      const gap = column === 0 ? nothing : column === bytesPerLine ? lineBreak : between;
      if (gap === lineBreak) column = 0;
      for (let at = 0; at < gap.length; at++) text[size++] = gap[at] ?? 0;
      const byte = bytes[index] ?? 0;
      const spelling = (spellings[byte] ??= spell(byte));
      for (let at = 0; at < spelling.length; at++) text[size++] = spelling.charCodeAt(at);
    }
    return text.subarray(0, size);
  }

  const step = Math.ceil(MOST_CHUNK_BYTES / widest);
  for await (const chunk of stream) {
    for (let start = 0; start < chunk.length; start += step) yield write(chunk.subarray(start, start + step));
  }
}
