import { encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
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

/** The fields that `jwt-decode` and `jwt-verify` put beside a token's parts. */
const WRAPPER_FIELDS = new Set([
  'header',
  'payload',
  'signaturePresent',
  'valid',
  'algorithm',
  'signature',
  'time',
  'reasons',
]);

/** A decoded token's own header and claims. Any other object is the claims. */
function unwrap(data: DataObject): { header?: DataObject; payload: DataObject } {
  const [header, payload] = [data.get('header'), data.get('payload')];
  const isDecoded =
    header instanceof Map && header.has('alg') && [...data.keys()].every((key) => WRAPPER_FIELDS.has(key));
  if (!isDecoded || payload === undefined) return { payload: data };
  if (payload instanceof Map) return { header, payload };
  throw new OperationError('The payload of this decoded token is not a JSON object, so it has no claims to sign.');
}

async function chooseKey({ key, keyEncoding, algorithm }: SignOptions, id: Data | undefined): Promise<Key> {
  const keys = await readKeys(key, keyEncoding);
  const misfits = keys.map((candidate) => findMisfit(candidate, algorithm));
  const usable = keys.filter(({ isPrivate }, index) => isPrivate && !misfits[index]);
  const chosen = usable.find(({ jwk }) => jwk?.kid === id) ?? usable[0];
  if (chosen) return chosen;
  throw refuseKey((misfits.every(Boolean) && misfits[0]) || 'This is a public key. Signing takes the private key.');
}

export async function signToken(json: string, options: SignOptions, { warn, note }: Context): Promise<string> {
  const { algorithm, expiresIn } = options;
  const { header: decoded, payload } = unwrap(readObject(json, 'payload', warn));
  if (decoded) note('Input', 'a decoded token');
  if (expiresIn !== undefined) {
    const now = Math.floor(Date.now() / 1000);
    payload.set('iat', new DataNumber(String(now))).set('exp', new DataNumber(String(now + expiresIn)));
  }
  // Read for its warnings about milliseconds.
  readTimes(payload, warn);

  const given = options.header.trim() ? readObject(options.header, 'header', warn, 'header') : [];
  const extra = new Map<string, Data>([...(decoded ?? []), ...given]);
  if ((extra.get('alg') ?? algorithm) !== algorithm) warn(`The header's "alg" was set to ${algorithm}.`);
  const header = new Map<string, Data>(decoded ? extra : [['alg', algorithm], ['typ', 'JWT'], ...extra]).set(
    'alg',
    algorithm,
  );

  const key = await chooseKey(options, header.get('kid'));
  // A decoded token names the key that signed it before.
  const needsKid = !header.has('kid') || (decoded !== undefined && !new Map(given).has('kid'));
  if (key.jwk?.kid !== undefined && needsKid) header.set('kid', key.jwk.kid);
  if (key.secret && !key.jwk && options.keyEncoding === 'utf8' && options.key !== options.key.trim()) {
    warn('The space or line break around the secret counts as part of it.');
  }

  const signed = `${encodePart(header)}.${encodePart(payload)}`;
  const token = `${signed}.${encodeBase64(await sign(signed, key, algorithm, warn), { urlSafe: true })}`;
  checkSize(token.length, MOST_TOKEN_BYTES, 'The token');
  return token;
}
