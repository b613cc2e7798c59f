import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { rc4 } from './rc4';

test('agrees with OpenSSL over several pieces, when neither the drop nor the length is in whole words', () => {
  const key = Buffer.from('000102030405060708090a0b0c0d0e0f', 'hex');
  // head -c 200001 /dev/zero | openssl enc -rc4 -K <key> | tail -c +4 | sha256sum
  expect(
    createHash('sha256')
      .update(rc4(key, new Uint8Array(199_998), 3))
      .digest('hex'),
  ).toBe('65c33b29c4fc5b3885e79e8936a88316a241d6fa86dfc4f18ab4f4f9bc8cf313');
});
