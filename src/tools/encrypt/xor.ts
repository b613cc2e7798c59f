import type { Bytes } from '~/engine/bytes';
import { readCipherText, writeCipherText } from './cipher-text';
import { readSized } from './key-text';

interface XorOptions {
  key: string;
  inputEncoding: 'raw' | 'hex' | 'base64';
  outputEncoding: 'raw' | 'hex' | 'base64';
  scheme: 'repeat' | 'input' | 'output' | 'next';
  keepZeros: boolean;
}

export function xor(input: Bytes, options: XorOptions): Bytes | string {
  const key = readSized(options, 'key', (size) => size > 0, 'The key is one or more bytes');
  const data = readCipherText(input, options.inputEncoding, 'inputEncoding');
  const { scheme, keepZeros } = options;

  const combined = data.map((byte, index) => {
    const at = index % key.length;
    const mask = (scheme === 'next' ? data[index + 1] : key[at]) ?? 0;
    if (keepZeros && (byte === 0 || byte === mask)) return byte;
    if (scheme === 'input') key[at] = byte;
    if (scheme === 'output') key[at] = byte ^ mask;
    return byte ^ mask;
  });
  return writeCipherText(combined, options.outputEncoding);
}
