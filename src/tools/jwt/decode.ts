import type { Context } from '~/engine/context';
import { toData } from '~/formats/data/plain-data';
import { writeJson } from '~/formats/json/write';
import { chooseToken, readWithin } from './choose';
import { readTimes } from './times';
import { parseToken, type Token } from './token';

export function writeDecoded({ header, payload, signature }: Token): string {
  return writeJson(toData({ header, payload, signaturePresent: signature !== '' }));
}

export async function decodeToken(
  text: string,
  { payloadOnly, which }: { payloadOnly: boolean; which: number | undefined },
  context: Context,
): Promise<string> {
  const { warn } = context;
  const token = await readWithin(text, chooseToken(text, { which }, context), (own) => parseToken(own, warn));
  // Read for its warnings about milliseconds.
  readTimes(token.payload, warn);
  return payloadOnly ? writeJson(toData(token.payload)) : writeDecoded(token);
}
