import type { JWK } from 'jose';
import { type Bytes, decodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { isRecord } from '~/engine/steps';
import { decodeBase64 } from '~/formats/base64/base64';
import { type DerKey, readDerKey } from '~/formats/crypto/der-key';
import { readPem } from '~/formats/crypto/pem';
import { toPlain } from '~/formats/data/plain-data';
import { decodeKey } from '~/formats/digest/digest-text';
import { readJson } from '~/formats/json/read';

export type KeyEncoding = 'utf8' | 'hex' | 'base64';

export interface Key {
  /** "secret", "RSA", or a curve's name. */
  type: string;
  isPrivate: boolean;
  secret?: Bytes;
  der?: Bytes;
  jwk?: JWK;
}

const MOST_KEY_BYTES = 1_000_000;
const MOST_KEYS = 100;

/** `alg`, `use` and `kid` choose a key. The rest are the key, and WebCrypto checks them. */
const JWK_MEMBERS = [
  'kty',
  'crv',
  'kid',
  'alg',
  'use',
  'k',
  'n',
  'e',
  'x',
  'y',
  'd',
  'p',
  'q',
  'dp',
  'dq',
  'qi',
] as const;

export const refuseKey = (message: string) => new OperationError(message, { option: 'key' });

function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function fromDer({ algorithm, curve, isPrivate, der }: DerKey): Key {
  return { type: curve ?? algorithm, isPrivate, der };
}

function fromJwk(raw: unknown): Key {
  const jwk: JWK = {};
  for (const name of JWK_MEMBERS) if (isRecord(raw) && typeof raw[name] === 'string') jwk[name] = raw[name];
  if (!jwk.kty) throw refuseKey('A JWK must be an object with a "kty".');
  if (jwk.kty !== 'oct') return { type: jwk.crv ?? jwk.kty, isPrivate: jwk.d !== undefined, jwk };

  const secret = attempt(() => decodeBase64(jwk.k ?? ''));
  if (!secret?.length) throw refuseKey('An "oct" JWK must hold its secret in "k", as Base64url.');
  return { type: 'secret', isPrivate: true, secret, jwk };
}

function readJwks(text: string): Key[] {
  let parsed: unknown;
  try {
    parsed = toPlain(readJson(text));
  } catch (error) {
    if (!(error instanceof OperationError)) throw error;
    const { message, line, column } = error;
    throw new OperationError(`The key looks like a JWK, but is not JSON. ${message}`, { line, column, option: 'key' });
  }
  // A set, a bare list, or the pair that `key-pair` writes.
  const members = isRecord(parsed) ? (parsed.keys ?? (parsed.kty ? [parsed] : Object.values(parsed))) : parsed;
  if (!Array.isArray(members) || members.length === 0) throw refuseKey('A JWKS must list at least one key in "keys".');
  return members.map(fromJwk);
}

function readPemKeys(text: string): Key[] {
  const blocks = [...readPem(text, 'key')];
  const keys = blocks.flatMap(({ der }) => (der && readDerKey(der)) ?? []);
  if (keys.length > 0) return keys.map(fromDer);
  throw refuseKey(
    blocks.some(({ der }) => !der)
      ? 'This private key is encrypted. Decrypt it first: openssl pkey -in FILE'
      : 'This PEM holds no key that can be read. Give a public key, a private key or a certificate.',
  );
}

/** Keys that announce themselves. Text that only resembles one is refused, so that it cannot pass for a secret. */
function readStructured(text: string): Key[] | undefined {
  if (/["']kty\\?["']|^\s*\{\s*"keys"/.test(text)) return readJwks(text);
  if (/^\s*(ssh-(rsa|dss|ed25519)|ecdsa-sha2-\S+) AAAA|BEGIN (OPENSSH|SSH2)/.test(text)) {
    throw refuseKey('This is an SSH key. Give the key as PEM or as a JWK.');
  }
  return /(BEGIN|END) [A-Z\d ]{0,20}(KEY|CERTIFICATE)/.test(text) ? readPemKeys(text) : undefined;
}

function findKeys(text: string, encoding: KeyEncoding): Key[] {
  const structured = readStructured(text);
  if (structured) return structured;

  // Whoever knows a public key could forge tokens if it served as a secret, so it is recognised in any encoding.
  for (const candidate of ['base64', 'hex'] as const) {
    const bytes = attempt(() => decodeKey(text, candidate));
    const bare = bytes && readDerKey(bytes);
    const keys = bare ? [fromDer(bare)] : bytes && readStructured(decodeUtf8(bytes));
    if (keys) return keys;
  }

  const secret = decodeKey(text, encoding, () => undefined);
  if (secret.length === 0) throw refuseKey('The secret is empty.');
  return [{ type: 'secret', isPrivate: true, secret }];
}

/** Every key in a secret, PEM, a JWK or a JWKS. There is at least one. */
export function readKeys(text: string, encoding: KeyEncoding): Key[] {
  checkSize(text.length, MOST_KEY_BYTES, 'The key');
  const keys = findKeys(text, encoding);
  if (keys.length > MOST_KEYS) throw refuseKey(`There are more keys than the limit of ${MOST_KEYS}.`);
  return keys;
}
