import { host } from '#host';
import { type Bytes, type ByteStream, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import type { TextSource } from '~/engine/text-source';

/**
 * A text's UTF-8 as strings of one unit for each byte. Plain text is found in those as it is in the text itself,
 * since no character's bytes occur inside another's, and decoding takes longer than such a search.
 */
export interface Undecoded {
  batches(): AsyncIterable<string>;
  /** As `batches`, but most lines without this text are left out. A last line with no ending never is. */
  batchesWith(text: string): AsyncIterable<string>;
  encode(text: string): string;
  decode(units: string): string;
  result(pieces: AsyncIterable<string>): ByteStream;
}

const LF = 0x0a;
const SEARCHED_BYTES = 1 << 20;

/** Copies the lines that `seek` finds a place in. Where they do not fit, that would not pay, and it gives the block. */
function gatherLines(block: Bytes, seek: (from: number) => number, gathered: Bytes): Bytes {
  let filled = 0;
  for (let at = seek(0); at !== -1; at = seek(at)) {
    while (at > 0 && block[at - 1] !== LF) at--;
    for (let byte = 0; byte !== LF; gathered[filled++] = byte) {
      if (filled === gathered.length) return block;
      byte = block[at++] ?? LF;
    }
  }
  return gathered.subarray(0, filled);
}

/** Nothing for text that is decoded already, or where the platform has no quick way. */
export function undecoded(input: TextSource): Undecoded | undefined {
  const strings = host.byteStrings;
  if (!strings || input.held !== undefined) return undefined;
  return {
    async *batches() {
      for await (const block of input.blocks()) yield strings.from(block);
    },
    async *batchesWith(text) {
      const needle = encodeUtf8(text);
      const gathered = new Uint8Array(SEARCHED_BYTES / 8);
      for await (const block of input.blocks(SEARCHED_BYTES)) {
        const search = strings.searchOf(block);
        const lines = block.at(-1) === LF ? gatherLines(block, (from) => search(needle, from), gathered) : block;
        if (lines.length > 0) yield strings.from(lines);
      }
    },
    encode: (text) => strings.from(encodeUtf8(text)),
    decode: (units) => (/[\x80-\xff]/.test(units) ? decodeUtf8(strings.toBytes(units)) : units),
    async *result(pieces) {
      for await (const piece of pieces) if (piece !== '') yield strings.toBytes(piece);
    },
  };
}
