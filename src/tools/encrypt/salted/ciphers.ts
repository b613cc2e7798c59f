import { cbc, cfb, ctr, ecb } from '@noble/ciphers/aes.js';
import { chacha20 } from '@noble/ciphers/chacha.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { DES_BLOCK_BYTES, runDes } from '~/formats/crypto/des';
import { rc4 } from '~/formats/crypto/rc4';
import { runOfb } from '../ofb';
import type { CipherName } from './names';

/** The longest key and IV. Both derivations give a shorter pair as the start of a longer one. */
export const SECRET_BYTES = 48;

const AES_BLOCK_BYTES = 16;
const CRYPTOJS_DROP_BYTES = 768;

export interface SaltedCipher {
  /** Only where the mode needs whole blocks, and so padding. */
  blockBytes?: number;
  /** `secret` is the key and then the IV. The padding is left on. */
  decrypt(data: Bytes, secret: Bytes): Bytes;
}

type Decrypt = (data: Bytes, key: Bytes, iv: Bytes) => Uint8Array;

function define(keyBytes: number, ivBytes: number, decrypt: Decrypt, blockBytes?: number): SaltedCipher {
  return {
    blockBytes,
    decrypt: (data, secret) =>
      asBytes(decrypt(data, secret.slice(0, keyBytes), secret.slice(keyBytes, keyBytes + ivBytes))),
  };
}

const AES_MODES = {
  cbc: (data, key, iv) => cbc(key, iv, { disablePadding: true }).decrypt(data),
  ecb: (data, key) => ecb(key, { disablePadding: true }).decrypt(data),
  ctr: (data, key, iv) => ctr(key, iv).decrypt(data),
  cfb: (data, key, iv) => cfb(key, iv).decrypt(data),
  ofb: (data, key, iv) => runOfb(key, iv, data),
} satisfies Record<string, Decrypt>;

const aes = (bits: number, mode: keyof typeof AES_MODES) =>
  define(bits / 8, AES_BLOCK_BYTES, AES_MODES[mode], mode === 'cbc' || mode === 'ecb' ? AES_BLOCK_BYTES : undefined);

const des = (keyBytes: number, mode: 'cbc' | 'ecb') =>
  define(keyBytes, DES_BLOCK_BYTES, (data, key, iv) => runDes('decrypt', mode, data, key, iv), DES_BLOCK_BYTES);

/** OpenSSL's IV is a little-endian counter of 4 bytes, and then the nonce. noble's counter cannot run over. */
const decryptChacha: Decrypt = (data, key, iv) => {
  const counter = new DataView(iv.buffer).getUint32(0, true);
  if (counter + data.length / 64 < 2 ** 32 - 2) return chacha20(key, iv.slice(4), data, undefined, counter);
  throw new OperationError("ChaCha20's counter runs over in this data, which cannot be read here. Use OpenSSL.");
};

export const CIPHERS: Record<CipherName, SaltedCipher> = {
  'aes-256-cbc': aes(256, 'cbc'),
  'aes-256-ctr': aes(256, 'ctr'),
  'aes-256-cfb': aes(256, 'cfb'),
  'aes-256-ofb': aes(256, 'ofb'),
  'aes-256-ecb': aes(256, 'ecb'),
  'aes-192-cbc': aes(192, 'cbc'),
  'aes-192-ctr': aes(192, 'ctr'),
  'aes-192-cfb': aes(192, 'cfb'),
  'aes-192-ofb': aes(192, 'ofb'),
  'aes-192-ecb': aes(192, 'ecb'),
  'aes-128-cbc': aes(128, 'cbc'),
  'aes-128-ctr': aes(128, 'ctr'),
  'aes-128-cfb': aes(128, 'cfb'),
  'aes-128-ofb': aes(128, 'ofb'),
  'aes-128-ecb': aes(128, 'ecb'),
  chacha20: define(32, 16, decryptChacha),
  'des-ede3-cbc': des(24, 'cbc'),
  'des-ede3-ecb': des(24, 'ecb'),
  'des-ede-cbc': des(16, 'cbc'),
  'des-cbc': des(8, 'cbc'),
  'des-ecb': des(8, 'ecb'),
  rc4: define(16, 0, (data, key) => rc4(key, data)),
  'cryptojs-rc4': define(32, 0, (data, key) => rc4(key, data)),
  'cryptojs-rc4drop': define(32, 0, (data, key) => rc4(key, data, CRYPTOJS_DROP_BYTES)),
};
