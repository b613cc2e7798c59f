import { type Bytes, type ByteStream, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { splitLines } from '~/engine/lines';
import { decodeHex, hexPair } from '~/formats/hex/hex';

const MOST_READ_BYTES = 100_000_000;

/** The text column follows a bar in `hexdump -C`, and two spaces in `xxd`, 010 Editor and tcpdump. */
const CANONICAL_ROW = /^([\da-f]{4,16})((?: {1,2}[\da-f]{2})*)(?: +\|.*\|)?$/i;
const XXD_ROW = /^(?:0x)?([\da-f]{4,16})h?: ?((?: (?:[\da-f]{2})+)+)(?: {2}.*)?$/i;
/** Wireshark's may follow a single space, so only the count of 16 bytes tells where it starts. */
const WIRESHARK_ROW =
  /^([\da-f]{4,16}) {1,2}((?: {1,2}[\da-f]{2}){16}(?= |$)|(?: {1,2}[\da-f]{2}){1,15}(?= {3}|$))(?: +\S.{0,16})?$/i;

interface Layout {
  width: number;
  /** A wider gap follows this many bytes, unless it is 0. */
  group: number;
  upperCase: boolean;
  latin1: boolean;
  finalOffset: boolean;
}

const SOFT_HYPHEN = 0xad;

function createRowWriter({ width, group, upperCase, latin1 }: Layout) {
  const spell = (hex: string) => (upperCase ? hex.toUpperCase() : hex);
  const pairs = Array.from({ length: 256 }, (_, byte) => `${spell(hexPair(byte))} `);
  const letters = Array.from({ length: 256 }, (_, byte) => {
    const shows = (byte >= 0x20 && byte < 0x7f) || (latin1 && byte >= 0xa0 && byte !== SOFT_HYPHEN);
    return shows ? String.fromCharCode(byte) : '.';
  });
  const writeOffset = (offset: number) => (offset > 0 ? '\n' : '') + spell(offset.toString(16).padStart(8, '0'));

  function writeRow(row: Bytes, offset: number): string {
    let hex = '';
    let text = '';
    for (let index = 0; index < width; index++) {
      const byte = row[index];
      hex += (index % (group || width) === 0 ? ' ' : '') + (byte === undefined ? '   ' : pairs[byte]);
      if (byte !== undefined) text += letters[byte];
    }
    return `${writeOffset(offset)} ${hex} |${text}|`;
  }
  return { writeOffset, writeRow };
}

export async function* writeHexdump(stream: ByteStream, layout: Layout): ByteStream {
  const { width } = layout;
  const { writeOffset, writeRow } = createRowWriter(layout);
  let rest = new Uint8Array();
  let offset = 0;
  for await (const chunk of stream) {
    rest = concatBytes([rest, chunk]);
    while (rest.length >= width) {
      let text = '';
      for (; rest.length >= width && text.length < 1 << 16; offset += width, rest = rest.subarray(width)) {
        text += writeRow(rest, offset);
      }
      yield encodeUtf8(text);
    }
  }
  if (rest.length > 0) yield encodeUtf8(writeRow(rest, offset));
  const size = offset + rest.length;
  if (layout.finalOffset && size > 0) yield encodeUtf8(writeOffset(size));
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
    const [, start, hex = ''] = XXD_ROW.exec(line) ?? CANONICAL_ROW.exec(line) ?? WIRESHARK_ROW.exec(line) ?? [];
    if (start === undefined) throw refuse('This is not a line of a hex dump: an offset, then bytes in hex.');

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
