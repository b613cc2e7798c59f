// hash-wasm's CRC-32 needs an instance for each stream that is open, which an archive of small entries cannot afford.

/** Eight tables, so that a step takes eight bytes. */
const TABLES = new Int32Array(8 * 256);
for (let index = 0; index < TABLES.length; index++) {
  let value = index < 256 ? index : (TABLES[index - 256] ?? 0);
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? (value >>> 1) ^ 0xedb88320 : value >>> 1;
  TABLES[index] = value;
}

const entry = (table: number, byte: number) => TABLES[(table << 8) | (byte & 0xff)] ?? 0;

/** One byte's step on the bare register. */
export function crc32Step(register: number, byte: number): number {
  return entry(0, register ^ byte) ^ (register >>> 8);
}

/** The CRC-32 of gzip and ZIP. `previous` is that of the bytes before. */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let register = ~previous;
  let at = 0;
  for (const end = bytes.length - 7; at < end; at += 8) {
    const low = register ^ view.getInt32(at, true);
    const high = view.getInt32(at + 4, true);
    register = entry(7, low) ^ entry(6, low >>> 8) ^ entry(5, low >>> 16) ^ entry(4, low >>> 24);
    register ^= entry(3, high) ^ entry(2, high >>> 8) ^ entry(1, high >>> 16) ^ entry(0, high >>> 24);
  }
  for (; at < bytes.length; at++) register = crc32Step(register, view.getUint8(at));
  return ~register >>> 0;
}
