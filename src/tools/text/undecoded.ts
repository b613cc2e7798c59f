import { host } from '#host';
import { type ByteStream, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { TextSource } from '~/engine/text-source';

/**
 * A text's UTF-8 as strings of one unit for each byte. Plain text is found in those as it is in the text itself,
 * since no character's bytes occur inside another's, and decoding takes longer than such a search.
 */
export interface Undecoded {
  batches(): AsyncIterable<string>;
  encode(text: string): string;
  decode(units: string): string;
  result(pieces: AsyncIterable<string>): ByteStream;
}

/** Nothing for text that is decoded already, or where the platform has no quick way. */
export function undecoded(input: TextSource): Undecoded | undefined {
  const strings = host.byteStrings;
  if (!strings || input.held !== undefined) return undefined;
  return {
    async *batches() {
      for await (const block of input.blocks()) yield strings.from(block);
    },
    encode: (text) => strings.from(encodeUtf8(text)),
    decode: (units) => (/[\x80-\xff]/.test(units) ? decodeUtf8(strings.toBytes(units)) : units),
    async *result(pieces) {
      for await (const piece of pieces) if (piece !== '') yield strings.toBytes(piece);
    },
  };
}
