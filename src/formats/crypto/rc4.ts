import { RC4Algo, WordArray } from 'crypto-es';
import type { Bytes } from '~/engine/bytes';

/** The library holds data as an array of numbers, so it gets a piece at a time: whole 32-bit words. */
const PIECE_BYTES = 1 << 16;

/** Only for old files and systems. WebCrypto, noble and node-forge all lack it. `drop` skips bytes of the key stream. */
export function rc4(key: Uint8Array, data: Uint8Array, drop = 0): Bytes {
  const cipher = RC4Algo.createEncryptor(WordArray.create(key));
  const end = drop + data.length;
  const bytes = new Uint8Array(Math.ceil(end / 4) * 4);
  bytes.set(data, drop);
  const view = new DataView(bytes.buffer);
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
    const { words } = cipher.process(WordArray.create(bytes.subarray(start, start + PIECE_BYTES)));
    for (const [index, word] of words.entries()) view.setInt32(start + index * 4, word);
  }
  return bytes.slice(drop, end);
}
