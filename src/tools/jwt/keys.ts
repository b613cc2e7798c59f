import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import type { Item } from '~/formats/crypto/finder/item';
import type { JwkLabels } from '~/formats/crypto/keys/jwk';
import type { Key as Numbers } from '~/formats/crypto/keys/key';
import { decodeKey } from '~/formats/digest/digest-text';

export type KeyEncoding = 'utf8' | 'hex' | 'base64';

export interface KeyText {
  key: string;
  keyEncoding: KeyEncoding;
}

export interface Key {
  /** "secret", "RSA", or a curve's name. */
  type: string;
  isPrivate: boolean;
  secret?: Bytes;
  numbers?: Numbers;
  jwk?: JwkLabels;
}

const MOST_KEY_BYTES = 1_000_000;
const MOST_KEYS = 100;

const ENCODING_NAMES = { utf8: 'text', hex: 'hex', base64: 'Base64' };

const LIKE_JWK = /["']kty\\?["']|^\s*\{\s*"keys"/;
const LIKE_PEM = /(BEGIN|END) [A-Z\d ]{0,20}(KEY|CERTIFICATE)|^\s*(ssh|ecdsa)-\S+ AAAA/;

export const refuseKey = (message: string) => new OperationError(message, { option: 'key' });

function fromItem({ type, der, info, key, labels: jwk, withheld }: Item): Key[] {
  if (type === 'secret key') return [{ type: 'secret', isPrivate: true, secret: der, jwk }];
  if (!info) return [];
  const name = key?.curve?.name ?? info.curve ?? info.algorithm;
  return [{ type: name, isPrivate: type === 'private key' && !withheld, numbers: key, jwk }];
}

function decodeQuietly(text: string, encoding: KeyEncoding): string {
  try {
    return decodeUtf8(decodeKey(text, encoding));
  } catch {
    return '';
  }
}

async function findKeys(text: string, encoding: KeyEncoding): Promise<Key[]> {
  // Whoever knows a public key could forge tokens if it served as a secret, so it is looked for in any encoding.
  const { findItems } = await import('~/formats/crypto/finder/find');
  const items = await findItems(text, { option: 'key', skips: 'damaged' });
  // The certificates beside a JWK would get round its "kid" and "use".
  const jwks = items.filter(({ labels }) => labels);
  const keys = (jwks.length > 0 ? jwks : items).flatMap(fromItem);
  if (keys.length > 0) return keys;

  // Text that only resembles a key is refused, so that it cannot pass for a secret either.
  const readings = [text, decodeQuietly(text, 'base64'), decodeQuietly(text, 'hex')];
  if (readings.some((reading) => LIKE_JWK.test(reading))) {
    throw refuseKey('A JWK must be an object with a "kty", and a JWKS must list at least one in "keys".');
  }
  if (readings.some((reading) => LIKE_PEM.test(reading))) {
    throw refuseKey('This holds no key that can be read. Give a whole public key, private key or certificate.');
  }

  const secret = decodeKey(text, encoding, () => undefined);
  if (secret.length === 0) throw refuseKey('The secret is empty.');
  return [{ type: 'secret', isPrivate: true, secret }];
}

/** Every key in a secret, or in anything that holds keys. There is at least one. */
export async function readKeys(text: string, encoding: KeyEncoding): Promise<Key[]> {
  checkSize(text.length, MOST_KEY_BYTES, 'The key');
  const keys = await findKeys(text, encoding);
  if (keys.length > MOST_KEYS) throw refuseKey(`There are more keys than the limit of ${MOST_KEYS}.`);
  return keys;
}

/** The secrets that the usual slips would have meant, so that the one that was made can be named. */
export async function* slipsOf(given: KeyText): AsyncGenerator<{ key: Key; keyEncoding: KeyEncoding; advice: string }> {
  const readings: [string, KeyEncoding, advice: string][] = [
    [given.key.trim(), given.keyEncoding, 'without the space or line break around the secret'],
    ...(['utf8', 'base64', 'hex'] as const).map((other): [string, KeyEncoding, string] => [
      given.key,
      other,
      `with the secret read as ${ENCODING_NAMES[other]}`,
    ]),
  ];
  for (const [text, keyEncoding, advice] of readings) {
    if (text === given.key && keyEncoding === given.keyEncoding) continue;
    const [key] = await readKeys(text, keyEncoding).catch((error: unknown) => {
      if (error instanceof OperationError) return [];
      throw error;
    });
    if (key?.secret && !key.jwk) yield { key, keyEncoding, advice };
  }
}
