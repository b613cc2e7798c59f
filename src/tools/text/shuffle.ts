import { chacha20 } from '@noble/ciphers/chacha.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { encodeUtf8 } from '~/engine/bytes';
import { randomBytes } from '~/formats/crypto/random';

const BLOCK_BYTES = 64;
const BATCH_BYTES = 64 * BLOCK_BYTES;

/** ChaCha20's key stream as 32-bit numbers, which is the same for a seed on every machine. */
function* wordsOf(key: Uint8Array): Generator<number, never> {
  const [nonce, zeros] = [new Uint8Array(12), new Uint8Array(BATCH_BYTES)];
  for (let block = 0; ; block += BATCH_BYTES / BLOCK_BYTES) {
    const view = new DataView(chacha20(key, nonce, zeros, undefined, block).buffer);
    for (let at = 0; at < BATCH_BYTES; at += 4) yield view.getUint32(at, true);
  }
}

/** Fisher and Yates's shuffle, in place. An empty seed is a random one. */
export function shuffle(items: string[], seed: string): string[] {
  const words = wordsOf(seed === '' ? randomBytes(32) : sha256(encodeUtf8(seed)));
  for (let count = items.length; count > 1; count--) {
    // Numbers past the last whole multiple of the count would favour the first items, so they are drawn again.
    const limit = 2 ** 32 - (2 ** 32 % count);
    let word = words.next().value;
    while (word >= limit) word = words.next().value;
    const chosen = word % count;
    [items[chosen], items[count - 1]] = [items[count - 1] ?? '', items[chosen] ?? ''];
  }
  return items;
}
