import { type Bytes, concatBytes } from '~/engine/bytes';
import { Base64Decoder, type Base64Reading } from './decoder';

export { encodeBase64 } from './groups';

/**
 * Reads either alphabet, with or without padding, across spaces and lines, and after a `data:` URI's header.
 * Anything else is an `OperationError` with its position.
 */
export function decodeBase64(text: string, reading: Base64Reading = {}): Bytes {
  const decoder = new Base64Decoder(reading);
  return concatBytes([decoder.push(text), decoder.end()]);
}
