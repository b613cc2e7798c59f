import type { Bytes } from '~/engine/bytes';
import { measurePadding } from '../padding';
import { CIPHERS } from './ciphers';
import { weighContent } from './evidence';
import type { Reading } from './readings';

const HEAD_BYTES = 512;

/** What a reading makes of the two ends of the data. */
export interface Trial {
  reading: Reading;
  head: Bytes;
  /** The bytes to take off the end, or nothing if the size or the padding is wrong. */
  padding: number | undefined;
  /** For the content and the padding together. */
  bits: number;
}

/** CryptoJS pads in every mode of AES, and OpenSSL only in those that need it. */
const mayBePadded = ({ cipher, digest, iterations }: Reading, body: Bytes) =>
  cipher.startsWith('aes') && digest === 'md5' && iterations === undefined && body.length % 16 === 0;

export function tryReading(reading: Reading, secret: Bytes, body: Bytes, keepPadding: boolean): Trial {
  const { blockBytes, decrypt } = CIPHERS[reading.cipher];
  const spare = body.length % (blockBytes ?? 1);
  const start = decrypt(body.subarray(0, Math.min(HEAD_BYTES, body.length - spare)), secret);

  function findPadding(): number | undefined {
    if (spare > 0) return undefined;
    if (keepPadding) return 0;
    // The last block depends only on the one before it.
    if (blockBytes) return measurePadding(decrypt(body.slice(-2 * blockBytes), secret), 'pkcs7', blockBytes);
    return body.length <= HEAD_BYTES && mayBePadded(reading, body) ? (measurePadding(start, 'pkcs7', 16) ?? 0) : 0;
  }

  const padding = findPadding();
  const head = start.subarray(0, body.length - (padding ?? 0));
  return { reading, head, padding, bits: weighContent(head, body) + 8 * (padding ?? 0) };
}

/** The whole message, by a trial whose padding is right. */
export function finishTrial(trial: Trial, secret: Bytes, body: Bytes, keepPadding: boolean): Bytes {
  const { blockBytes, decrypt } = CIPHERS[trial.reading.cipher];
  const padded = decrypt(body, secret);
  const isOptional = !blockBytes && !keepPadding && mayBePadded(trial.reading, body);
  const padding = isOptional ? measurePadding(padded, 'pkcs7', 16) : trial.padding;
  return padded.subarray(0, padded.length - (padding ?? 0));
}
