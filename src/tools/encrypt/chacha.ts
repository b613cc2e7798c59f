import { chacha20poly1305, xchacha20poly1305 } from '@noble/ciphers/chacha.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { decodeHex } from '~/formats/hex/hex';
import { encodingFixes, MOST_MESSAGE_BYTES, readCipherText, writeCipherText } from './cipher-text';
import { type KeyTexts, readSized } from './key-text';

interface ChachaOptions extends KeyTexts {
  encoding: 'raw' | 'hex' | 'base64';
  aad: string;
}

function createCipher(options: ChachaOptions) {
  const key = readSized(options, 'key', (size) => size === 32, 'A ChaCha20 key is 32 bytes');
  const isNonceSize = (size: number) => size === 12 || size === 24;
  const nonce = readSized(options, 'iv', isNonceSize, 'The nonce is 12 bytes, or 24 for XChaCha20');
  const create = nonce.length === 12 ? chacha20poly1305 : xchacha20poly1305;
  return create(key, nonce, decodeHex(options.aad, { option: 'aad' }));
}

export function encryptChacha(message: Bytes, options: ChachaOptions): Bytes | string {
  checkSize(message.length, MOST_MESSAGE_BYTES);
  return writeCipherText(asBytes(createCipher(options).encrypt(message)), options.encoding);
}

export function decryptChacha(input: Bytes, options: ChachaOptions): Bytes {
  const cipher = createCipher(options);
  const data = readCipherText(input, options.encoding);
  try {
    return asBytes(cipher.decrypt(data));
  } catch {
    throw new OperationError(
      'The tag does not match. The key, the nonce or the additional data is wrong, or the data was cut or altered.',
      { fixes: encodingFixes(input, options.encoding) },
    );
  }
}
