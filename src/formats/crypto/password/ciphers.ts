// The block ciphers that keys are encrypted with, each in CBC mode with the padding of PKCS #7.
import { cbc } from '@noble/ciphers/aes.js';
import { asBytes, type Bytes, concatBytes } from '~/engine/bytes';
import { runDes } from '../des';
import { forge, fromBinary, toBinary, toBuffer } from '../forge';

export interface Cipher {
  /** As OpenSSL spells it. */
  name: string;
  /** Its identifier in PBES2 (RFC 8018, appendix B.2). */
  id?: string;
  keyLength: number;
  blockSize: number;
  /** Leaves the padding on. */
  decrypt(data: Bytes, key: Bytes, iv: Bytes): Bytes;
}

export interface WritableCipher extends Cipher {
  encrypt(data: Bytes, key: Bytes, iv: Bytes): Bytes;
}

/** forge checks only a padding's last byte, so it is told to leave the padding alone. */
const keepPadding = () => true;

const aes = (bits: number, arc: number) => ({
  name: `AES-${bits}-CBC`,
  id: `2.16.840.1.101.3.4.1.${arc}`,
  keyLength: bits / 8,
  blockSize: 16,
  decrypt: (data: Bytes, key: Bytes, iv: Bytes) => asBytes(cbc(key, iv, { disablePadding: true }).decrypt(data)),
  encrypt: (data: Bytes, key: Bytes, iv: Bytes) => asBytes(cbc(key, iv).encrypt(data)),
});

function des(name: string, keyLength: number, id?: string): WritableCipher {
  const pad = (data: Bytes, count = 8 - (data.length % 8)) => concatBytes([data, new Uint8Array(count).fill(count)]);
  return {
    name,
    id,
    keyLength,
    blockSize: 8,
    decrypt: (data, key, iv) => runDes('decrypt', 'cbc', data, key, iv),
    encrypt: (data, key, iv) => runDes('encrypt', 'cbc', pad(data), key, iv),
  };
}

export const rc2 = (bits: number): Cipher => ({
  name: `RC2-${bits}-CBC`,
  keyLength: bits / 8,
  blockSize: 8,
  decrypt(data, key, iv) {
    const cipher = forge.rc2.createDecryptionCipher(toBinary(key), bits);
    cipher.start(toBinary(iv));
    cipher.update(toBuffer(data));
    cipher.finish(keepPadding);
    return fromBinary(cipher.output.getBytes());
  },
});

export const AES_256 = aes(256, 42);
export const DES = des('DES-CBC', 8, '1.3.14.3.2.7');
export const TWO_KEY_DES = des('DES-EDE-CBC', 16);
export const TRIPLE_DES = des('DES-EDE3-CBC', 24, '1.2.840.113549.3.7');
export const CIPHERS: Cipher[] = [aes(128, 2), aes(192, 22), AES_256, DES, TWO_KEY_DES, TRIPLE_DES];

/** Nothing if the padding is wrong, as it nearly always is under a wrong key. */
export function decryptPadded(cipher: Cipher, data: Bytes, key: Bytes, iv: Bytes): Bytes | undefined {
  const padded = cipher.decrypt(data, key, iv);
  const count = padded.at(-1) ?? 0;
  const isPadded = count > 0 && count <= cipher.blockSize && padded.subarray(-count).every((byte) => byte === count);
  return isPadded ? padded.subarray(0, -count) : undefined;
}
