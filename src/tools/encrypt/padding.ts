import { type Bytes, concatBytes } from '~/engine/bytes';

export type Padding = 'pkcs7' | 'zeros' | 'x923' | 'iso7816' | 'none';

function filler(padding: Padding, count: number): Bytes {
  const bytes = new Uint8Array(count).fill(padding === 'pkcs7' ? count : 0);
  if (padding === 'x923') bytes[count - 1] = count;
  if (padding === 'iso7816') bytes[0] = 0x80;
  return bytes;
}

export function pad(data: Bytes, padding: Padding, blockBytes: number): Bytes {
  const count = blockBytes - (data.length % blockBytes);
  if (padding === 'none' || (padding === 'zeros' && count === blockBytes)) return data;
  return concatBytes([data, filler(padding, count)]);
}

/** How many bytes at the end are padding, or nothing if it is wrong. */
export function measurePadding(data: Bytes, padding: Padding, blockBytes: number): number | undefined {
  if (padding === 'none') return 0;
  const last = data.subarray(-blockBytes);
  const zeros = last.length - 1 - last.findLastIndex((byte) => byte !== 0);
  if (padding === 'zeros') return zeros;

  const count = padding === 'iso7816' ? zeros + 1 : (last.at(-1) ?? 0);
  if (count < 1 || count > last.length) return undefined;
  return filler(padding, count).every((byte, index) => byte === last.at(index - count)) ? count : undefined;
}
