import { type Bytes, concatBytes } from '~/engine/bytes';
import { forge, fromBinary, toBinary, toBuffer } from './forge';

export type DesMode = 'cbc' | 'ecb' | 'cfb' | 'ofb';

export const DES_BLOCK_BYTES = 8;

/** forge builds its strings a character at a time, which takes far more memory than the bytes do. */
const PIECE_BYTES = 4096;

/**
 * DES with a key of 8 bytes, and Triple DES with one of 16 or 24. No padding is added or removed, and in CBC and ECB the
 * data must be whole blocks. The caller checks the key's size, since forge takes any for DES.
 */
export function runDes(direction: 'encrypt' | 'decrypt', mode: DesMode, data: Bytes, key: Bytes, iv: Bytes): Bytes {
  // With two keys, the first serves as the third too.
  const keys = key.length === 16 ? concatBytes([key, key.subarray(0, 8)]) : key;
  const create = direction === 'encrypt' ? 'createCipher' : 'createDecipher';
  const cipher = forge.cipher[create](`${key.length === 8 ? 'DES' : '3DES'}-${mode.toUpperCase()}`, toBinary(keys));
  cipher.start({ iv: toBinary(iv) });

  const blocks = new Uint8Array(Math.ceil(data.length / DES_BLOCK_BYTES) * DES_BLOCK_BYTES);
  blocks.set(data);
  for (let start = 0; start < blocks.length; start += PIECE_BYTES) {
    cipher.update(toBuffer(blocks.subarray(start, start + PIECE_BYTES)));
    blocks.set(fromBinary(cipher.output.getBytes()), start);
  }
  return blocks.subarray(0, data.length);
}
