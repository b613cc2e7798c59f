import { cbc } from '@noble/ciphers/aes.js';
import type { Bytes } from '~/engine/bytes';

/** AES in OFB, whose key stream is the IV encrypted again and again, which is what CBC makes of zeros. */
export function runOfb(key: Bytes, iv: Bytes, data: Bytes): Bytes {
  const stream = cbc(key, iv).encrypt(new Uint8Array(Math.ceil(data.length / iv.length) * iv.length));
  return data.map((byte, index) => byte ^ (stream[index] ?? 0));
}
