import { encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Values } from '~/engine/options';
import { encodeBase64 } from '~/formats/base64/base64';
import { type Data, DataNumber, type DataObject } from '~/formats/data/model';
import { writeJson } from '~/formats/json/write';
import { findMisfit, sign } from './algorithms';
import { type Key, readKeys, refuseKey } from './keys';
import type { signOptions } from './options';
import { MOST_TOKEN_BYTES } from './segments';
import { readTimes } from './times';
import { readClaims, type Warn } from './token';

export type SignOptions = Values<typeof signOptions>;

const encodePart = (data: Data) => encodeBase64(encodeUtf8(writeJson(data, '')), { urlSafe: true });

function readObject(json: string, name: string, warn: Warn, option?: string): DataObject {
  try {
    const data = readClaims(json, warn);
    if (data instanceof Map) return data;
    throw new OperationError(`The ${name} must be a JSON object, in braces.`);
  } catch (error) {
    if (error instanceof OperationError && option) Object.assign(error, { option, fixes: undefined });
    throw error;
  }
}

function chooseKey({ key, keyEncoding, algorithm }: SignOptions, id: Data | undefined): Key {
  const keys = readKeys(key, keyEncoding);
  const misfits = keys.map((candidate) => findMisfit(candidate, algorithm));
  const usable = keys.filter(({ isPrivate }, index) => isPrivate && !misfits[index]);
  const chosen = usable.find(({ jwk }) => jwk?.kid === id) ?? usable[0];
  if (chosen) return chosen;
  throw refuseKey((misfits.every(Boolean) && misfits[0]) || 'This is a public key. Signing takes the private key.');
}

export async function signToken(json: string, options: SignOptions, warn: Warn): Promise<string> {
  const { algorithm, expiresIn } = options;
  const payload = readObject(json, 'payload', warn);
  if (expiresIn !== undefined) {
    const now = Math.floor(Date.now() / 1000);
    payload.set('iat', new DataNumber(String(now))).set('exp', new DataNumber(String(now + expiresIn)));
  }
  // Read for its warnings about milliseconds.
  readTimes(payload, warn);

  const extra = options.header.trim() ? readObject(options.header, 'header', warn, 'header') : new Map<string, Data>();
  if ((extra.get('alg') ?? algorithm) !== algorithm) warn(`The header's "alg" was set to ${algorithm}.`);
  const header = new Map<string, Data>([['alg', algorithm], ['typ', 'JWT'], ...extra]).set('alg', algorithm);

  const key = chooseKey(options, header.get('kid'));
  if (key.jwk?.kid !== undefined && !header.has('kid')) header.set('kid', key.jwk.kid);
  if (key.secret && !key.jwk && options.keyEncoding === 'utf8' && options.key !== options.key.trim()) {
    warn('The space or line break around the secret counts as part of it.');
  }

  const signed = `${encodePart(header)}.${encodePart(payload)}`;
  const token = `${signed}.${encodeBase64(await sign(signed, key, algorithm, warn), { urlSafe: true })}`;
  checkSize(token.length, MOST_TOKEN_BYTES, 'The token');
  return token;
}
