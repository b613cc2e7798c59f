import { gcm } from '@noble/ciphers/aes.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import { hasWebCrypto } from '~/formats/crypto/web-crypto';

interface GcmParameters {
  key: Bytes;
  iv: Bytes;
  aad: Bytes;
}

/**
 * AES-GCM with a 16-byte tag at the end. It rejects when a tag does not match. WebCrypto is many times as quick as
 * noble, but plain HTTP lacks it, Chromium has no 192-bit keys, and only 12-byte IVs work everywhere.
 */
export async function runGcm(direction: 'encrypt' | 'decrypt', data: Bytes, { key, iv, aad }: GcmParameters) {
  if (!hasWebCrypto() || key.length === 24 || iv.length !== 12) return asBytes(gcm(key, iv, aad)[direction](data));
  const imported = await crypto.subtle.importKey('raw', key, 'AES-GCM', false, [direction]);
  return new Uint8Array(await crypto.subtle[direction]({ name: 'AES-GCM', iv, additionalData: aad }, imported, data));
}
