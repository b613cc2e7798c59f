import { Inflate } from 'pako';
import type { Bytes } from '~/engine/bytes';
import { damagedTiff } from './directory';

const [CLEAR, END, FIRST_FREE, TABLE_SIZE] = [256, 257, 258, 4096];

/** TIFF 6.0, section 13. An entry of the table is a stretch of what has been written. */
export function unpackLzw(data: Bytes, length: number): Bytes {
  // Before TIFF 6.0, libtiff wrote the low bit first, and widened its codes one step later.
  const isOld = data[0] === 0 && ((data[1] ?? 0) & 1) === 1;
  const output = new Uint8Array(length);
  const [starts, lengths] = [new Uint32Array(TABLE_SIZE), new Uint16Array(TABLE_SIZE)];
  let [free, width, previous] = [FIRST_FREE, 9, 0];

  for (let bit = 0, to = 0; to < length;) {
    if (bit + width > data.length * 8) throw damagedTiff();
    const at = Math.floor(bit / 8);
    const first = data[at] ?? 0;
    const middle = (data[at + 1] ?? 0) << 8;
    const last = data[at + 2] ?? 0;
    const window = isOld
      ? (first | middle | (last << 16)) >> (bit & 7)
      : ((first << 16) | middle | last) >> (24 - width - (bit & 7));
    const code = window & ((1 << width) - 1);
    bit += width;
    if (code === CLEAR) {
      [free, width, previous] = [FIRST_FREE, 9, 0];
      continue;
    }

    if (previous > 0 && free < TABLE_SIZE) {
      starts[free] = to - previous;
      lengths[free++] = previous + 1;
      if (free + (isOld ? 0 : 1) === 1 << width && width < 12) width++;
    }
    if (code === END || code >= free) throw damagedTiff();
    previous = code < CLEAR ? 1 : (lengths[code] ?? 0);
    if (code < CLEAR) output[to++] = code;
    else for (let from = starts[code] ?? 0, end = from + previous; from < end;) output[to++] = output[from++] ?? 0;
  }
  return output;
}

/** TIFF 6.0, section 9. */
export function unpackBits(data: Bytes, length: number): Bytes {
  const output = new Uint8Array(length);
  for (let from = 0, to = 0; to < length;) {
    const header = data[from++] ?? 0;
    if (header === 128) continue;
    const [count, taken] = header < 128 ? [header + 1, header + 1] : [257 - header, 1];
    if (from + taken > data.length) throw damagedTiff();
    if (header < 128) output.set(data.subarray(from, from + Math.min(count, length - to)), to);
    else output.fill(data[from] ?? 0, to, to + count);
    from += taken;
    to += count;
  }
  return output;
}

/** Reads on to the checksum, through up to `mostLength` bytes, since a last strip may be padded. */
export function unpackDeflate(data: Bytes, length: number, mostLength: number): Bytes {
  const output = new Uint8Array(length);
  const inflate = new Inflate({ chunkSize: Math.min(mostLength + 64, 65_536) });
  let [to, isSound] = [0, false];
  inflate.onData = (chunk) => {
    if (to < length) output.set(chunk.subarray(0, length - to), to);
    to += chunk.length;
    if (to > mostLength) throw damagedTiff();
  };
  inflate.onEnd = (status) => void (isSound = status === 0);
  inflate.push(data, true);
  if (!isSound || to < length) throw damagedTiff();
  return output;
}
