import type { Bytes } from '~/engine/bytes';
import type { Values } from '~/engine/options';
import { readCipherText, readSizedHex, writeCipherText } from './cipher-text';
import type { xorOptions } from './operations';

export function xor(input: Bytes, options: Values<typeof xorOptions>): Bytes | string {
  const key = readSizedHex(options.key, 'key', (size) => size > 0, 'The key is one or more bytes');
  const data = readCipherText(input, options.inputEncoding, 'inputEncoding');
  return writeCipherText(
    data.map((byte, index) => byte ^ (key[index % key.length] ?? 0)),
    options.outputEncoding,
  );
}
