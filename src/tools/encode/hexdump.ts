import { type Bytes, type ByteStream, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { splitLines } from '~/engine/lines';
import { decodeHex } from '~/formats/hex/hex';
import { hexPair } from '~/formats/hex/spell-bytes';

const MOST_READ_BYTES = 100_000_000;
const PAIRS = Array.from({ length: 256 }, (_, byte) => `${hexPair(byte)} `);

/** The ASCII column follows a bar in `hexdump -C`, and two spaces in `xxd`. */
const CANONICAL_ROW = /^([\da-f]{4,16})((?: {1,2}[\da-f]{2})*)(?: +\|.*\|)?$/i;
const XXD_ROW = /^([\da-f]{4,16}):((?: (?:[\da-f]{2})+)+)(?: {2}.*)?$/i;

function writeRow(row: Bytes, offset: number, width: number): string {
  let hex = '';
  let ascii = '';
  for (let index = 0; index < width; index++) {
    const byte = row[index];
    hex += (index % 8 === 0 ? ' ' : '') + (byte === undefined ? '   ' : PAIRS[byte]);
    if (byte !== undefined) ascii += byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : '.';
  }
  return `${offset > 0 ? '\n' : ''}${offset.toString(16).padStart(8, '0')} ${hex} |${ascii}|`;
}

export async function* writeHexdump(stream: ByteStream, width: number): ByteStream {
  let rest = new Uint8Array();
  let offset = 0;
  for await (const chunk of stream) {
    rest = concatBytes([rest, chunk]);
    while (rest.length >= width) {
      let text = '';
      for (; rest.length >= width && text.length < 1 << 16; offset += width, rest = rest.subarray(width)) {
        text += writeRow(rest, offset, width);
      }
      yield encodeUtf8(text);
    }
  }
  if (rest.length > 0) yield encodeUtf8(writeRow(rest, offset, width));
}

export function readHexdump(text: string): Bytes {
  const rows: Bytes[] = [];
  let next: number | undefined;
  let size = 0;
  let repeats = false;

  for (const [index, written] of splitLines(text).lines.entries()) {
    const line = written.trim();
    repeats ||= line === '*';
    if (line === '' || line === '*') continue;
    const refuse = (message: string) => new OperationError(message, { line: index + 1, column: 1 });
    const [, start, hex = ''] = XXD_ROW.exec(line) ?? CANONICAL_ROW.exec(line) ?? [];
    if (start === undefined) throw refuse('This is not a line of hexdump -C or xxd: an offset, then bytes in hex.');

    const offset = parseInt(start, 16);
    const gap = offset - (next ?? offset);
    const last = rows.at(-1);
    if (gap !== 0 && !(repeats && last && gap > 0 && gap % last.length === 0)) {
      throw refuse('This offset does not follow from the line before. A line may be missing.');
    }
    const row = decodeHex(hex);
    checkSize((size += gap + row.length), MOST_READ_BYTES, 'The dumped data');
    if (gap > 0 && last) rows.push(new Uint8Array(gap).map((_, at) => last[at % last.length] ?? 0));
    rows.push(row);
    next = offset + row.length;
    repeats = false;
  }
  if (repeats) throw new OperationError('The dump ends with *, and no offset says how often that line repeats.');
  return concatBytes(rows);
}
