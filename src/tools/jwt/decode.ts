import { toData } from '~/formats/data/plain-data';
import { writeJson } from '~/formats/json/write';
import { readTimes } from './times';
import { parseToken, type Token, type Warn } from './token';

export function writeDecoded({ header, payload, signature }: Token): string {
  return writeJson(toData({ header, payload, signaturePresent: signature !== '' }));
}

export function decodeToken(text: string, payloadOnly: boolean, warn: Warn): string {
  const token = parseToken(text, warn);
  // Read for its warnings about milliseconds.
  readTimes(token.payload, warn);
  return payloadOnly ? writeJson(toData(token.payload)) : writeDecoded(token);
}
