import { type Bytes, type ByteSource, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { decodeBase64, encodeBase64 } from '../base64/base64';
import { decodeHex, encodeHex } from '../hex/hex';
import type { Algorithm } from './algorithms';
import { digestAll } from './digest';

export function decodeKey(key: string, encoding: 'utf8' | 'hex' | 'base64', warn?: (message: string) => void): Bytes {
  if (encoding === 'utf8') return encodeUtf8(key);
  return encoding === 'hex' ? decodeHex(key, { option: 'key' }) : decodeBase64(key, { option: 'key', warn });
}

export async function digestText(
  source: ByteSource,
  { algorithm, encoding }: { algorithm: Algorithm; encoding: 'hex' | 'base64' },
  hmacKey?: Bytes,
): Promise<string> {
  const digest = concatBytes(await digestAll(source, [algorithm], hmacKey));
  return encoding === 'hex' ? encodeHex(digest) : encodeBase64(digest);
}
