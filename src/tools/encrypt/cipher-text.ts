import type { Bytes } from '~/engine/bytes';
import { decodeText } from '~/engine/decode-text';
import { type Fix, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import { decodeHex, encodeHex } from '~/formats/hex/hex';

export type Encoding = 'raw' | 'hex' | 'base64';

/** A tag covers the whole message, so it is held in memory; and twice this, as hex, still fits a string. */
export const MOST_MESSAGE_BYTES = 240_000_000;
export const TAG_BYTES = 16;

/** Offers the other readings that the input allows, since a wrong encoding looks just like a wrong key. */
export function encodingFixes(input: Bytes, encoding: Encoding, option = 'encoding'): Fix[] {
  const head = String.fromCharCode(...input.subarray(0, 1000));
  const likely = /^[\da-f\s:]+$/i.test(head) ? 'hex' : /^[\w+/=\s-]+$/.test(head) ? 'base64' : 'raw';
  const label = { hex: 'Read the input as hex', base64: 'Read the input as Base64', raw: 'Read the input as bytes' };
  return likely === encoding ? [] : [{ label: label[likely], config: { [option]: likely } }];
}

export function readCipherText(input: Bytes, encoding: Encoding, option = 'encoding'): Bytes {
  checkSize(input.length, (MOST_MESSAGE_BYTES + TAG_BYTES) * (encoding === 'raw' ? 1 : 2));
  if (encoding === 'raw') return input;
  try {
    return (encoding === 'hex' ? decodeHex : decodeBase64)(decodeText(input).text);
  } catch (error) {
    if (error instanceof OperationError) error.fixes = encodingFixes(input, encoding, option);
    throw error;
  }
}

export function writeCipherText(bytes: Bytes, encoding: Encoding): Bytes | string {
  if (encoding === 'raw') return bytes;
  return encoding === 'hex' ? encodeHex(bytes) : encodeBase64(bytes);
}
