import { Inflate } from 'pako';
import { type Bytes, concatBytes } from '~/engine/bytes';
import { checkSize } from '~/engine/limits';
import { at, type Dict, listOf, numberAt, type PdfObject, resolve, type Stream, toChars } from './objects';

const MOST_DECODED_BYTES = 1_000_000_000;

/** False where the data is damaged or ends early. Its checksum is checked. */
function runInflate(data: Bytes, onChunk: (chunk: Uint8Array) => void): boolean {
  const inflater = new Inflate({ windowBits: 15, chunkSize: Math.min(1 << 16, data.length * 8 + 64) });
  let size = 0;
  let isEnded = false;
  inflater.onData = (chunk) => {
    checkSize((size += chunk.length), MOST_DECODED_BYTES, 'Once expanded, a part of this file');
    onChunk(chunk);
  };
  inflater.onEnd = (status) => void (isEnded = status === 0);
  inflater.push(data, false);
  return isEnded;
}

export function inflate(data: Bytes): Bytes | undefined {
  const chunks: Uint8Array[] = [];
  return runInflate(data, (chunk) => chunks.push(chunk)) ? concatBytes(chunks) : undefined;
}

function paeth(left: number, above: number, corner: number): number {
  const [fromLeft, fromAbove] = [Math.abs(above - corner), Math.abs(left - corner)];
  const fromCorner = Math.abs(left + above - 2 * corner);
  return fromLeft <= fromAbove && fromLeft <= fromCorner ? left : fromAbove <= fromCorner ? above : corner;
}

/** Undoes PNG's row filters (PNG specification, section 9), which PDF calls predictors. */
export function unfilterRows(data: Bytes, rowBytes: number, pixelBytes: number): Bytes | undefined {
  if (!Number.isInteger(rowBytes) || rowBytes < 1) return undefined;
  const rows = Math.floor(data.length / (rowBytes + 1));
  const plain = new Uint8Array(rows * rowBytes);
  for (let row = 0, from = 0, to = 0; row < rows; row++) {
    const filter = data[from++] ?? 0;
    if (filter > 4) return undefined;
    for (let column = 0; column < rowBytes; column++, to++) {
      const left = column < pixelBytes ? 0 : (plain[to - pixelBytes] ?? 0);
      const above = row === 0 ? 0 : (plain[to - rowBytes] ?? 0);
      let guess = filter === 1 ? left : filter === 2 ? above : filter === 3 ? (left + above) >> 1 : 0;
      if (filter === 4) {
        guess = paeth(left, above, row === 0 || column < pixelBytes ? 0 : (plain[to - rowBytes - pixelBytes] ?? 0));
      }
      plain[to] = (data[from++] ?? 0) + guess;
    }
  }
  return plain;
}

function unpredict(data: Bytes | undefined, parameters: PdfObject): Bytes | undefined {
  const predictor = numberAt(parameters, 'Predictor') ?? 1;
  if (!data || predictor === 1) return data;
  const bits = (numberAt(parameters, 'Colors') ?? 1) * (numberAt(parameters, 'BitsPerComponent') ?? 8);
  const rowBytes = Math.ceil((bits * (numberAt(parameters, 'Columns') ?? 1)) / 8);
  return predictor < 10 ? undefined : unfilterRows(data, rowBytes, Math.ceil(bits / 8));
}

/** ISO 32000-2, section 7.4.4.2. An entry of the table is a span of what has been written. */
function decodeLzw(data: Bytes, earlyChange: number): Bytes | undefined {
  const written: number[] = [];
  let table: [start: number, end: number][] = [];
  for (let index = 0, held = 0, bits = 0; index < data.length; index++) {
    held = (held << 8) | (data[index] ?? 0);
    const width = Math.min(12, 32 - Math.clz32(257 + table.length + earlyChange));
    if ((bits += 8) < width) continue;
    const code = (held >>> (bits -= width)) & ((1 << width) - 1);
    if (code === 257) break;
    if (code === 256) {
      table = [];
      continue;
    }
    const start = written.length;
    const span = table[code - 258];
    if (code < 256) written.push(code);
    else if (!span || start > MOST_DECODED_BYTES / 10) return undefined;
    else for (let from = span[0]; from < span[1]; from++) written.push(written[from] ?? 0);
    if (table.length < 4096) table.push([start, written.length + 1]);
  }
  return Uint8Array.from(written);
}

function decodeAscii85(data: Bytes): Bytes {
  const digits = toChars(data)
    .replace(/~[^]*|[\0\s]/g, '')
    .replaceAll('z', '!!!!!');
  const view = new DataView(new ArrayBuffer(Math.ceil(digits.length / 5) * 4));
  for (let group = 0; group * 5 < digits.length; group++) {
    let value = 0;
    for (const digit of digits.slice(group * 5, group * 5 + 5).padEnd(5, 'u'))
      value = value * 85 + digit.charCodeAt(0) - 33;
    view.setUint32(group * 4, value);
  }
  return new Uint8Array(view.buffer, 0, Math.floor((digits.length * 4) / 5));
}

function decodeAsciiHex(data: Bytes): Bytes {
  const pairs = toChars(data)
    .replace(/>[^]*|[\0\s]/g, '')
    .match(/..?/g);
  return Uint8Array.from(pairs ?? [], (pair) => parseInt(pair.padEnd(2, '0'), 16));
}

function decodeRuns(data: Bytes): Bytes {
  const runs: Bytes[] = [];
  for (let index = 0, length; (length = data[index++] ?? 128) !== 128; index += length < 128 ? length + 1 : 1) {
    runs.push(
      length < 128 ? data.subarray(index, index + length + 1) : new Uint8Array(257 - length).fill(data[index] ?? 0),
    );
  }
  return concatBytes(runs);
}

const DECODERS = new Map<PdfObject, (data: Bytes, parameters: PdfObject) => Bytes | undefined>([
  ['FlateDecode', (data, parameters) => unpredict(inflate(data), parameters)],
  ['LZWDecode', (data, parameters) => unpredict(decodeLzw(data, numberAt(parameters, 'EarlyChange') ?? 1), parameters)],
  ['ASCII85Decode', decodeAscii85],
  ['ASCIIHexDecode', decodeAsciiHex],
  ['RunLengthDecode', decodeRuns],
]);

export function filtersOf(dict: Dict): { name: PdfObject; parameters: PdfObject }[] {
  const asList = (value: PdfObject) => (value === null || Array.isArray(value) ? listOf(value) : [value]);
  const parameters = asList(at(dict, 'DecodeParms'));
  return asList(at(dict, 'Filter')).map((name, index) => ({
    name: resolve(name),
    parameters: parameters[index] ?? null,
  }));
}

/** Nothing where the data is damaged, or under a filter for pictures. */
export function decodeStream({ dict, data }: Stream): Bytes | undefined {
  if (data.length === 0) return data;
  return filtersOf(dict).reduce<Bytes | undefined>(
    (decoded, { name, parameters }) => decoded && DECODERS.get(name)?.(decoded, parameters),
    data,
  );
}

const verdicts = new WeakMap<Bytes, boolean>();

/** False for deflated data that fails its checksum. Other filters have none. */
export function isSound({ dict, data }: Stream): boolean {
  if (data.length === 0 || filtersOf(dict)[0]?.name !== 'FlateDecode') return true;
  const verdict = verdicts.get(data) ?? runInflate(data, () => undefined);
  verdicts.set(data, verdict);
  return verdict;
}
