// jose imports the keys, but WebCrypto signs and verifies: jose would write the header again from plain values, and
// stops at a token's first fault, where every reason is wanted.
import { importJWK } from 'jose/key/import';
import { type Bytes, concatBytes, encodeUtf8, toSource } from '~/engine/bytes';
import { quote } from '~/engine/wording';
import { equalBytes } from '~/formats/crypto/compare';
import { requireWebCrypto } from '~/formats/crypto/web-crypto';
import { digestAll } from '~/formats/digest/digest';
import { type Key, refuseKey } from './keys';
import { signOptions } from './options';
import type { Warn } from './token';

export type Algorithm = typeof signOptions.algorithm.default;

const LEAST_RSA_BITS = 2048;

export function findAlgorithm(name: string | undefined): Algorithm | undefined {
  return signOptions.algorithm.choices.find(({ value }) => value === name)?.value;
}

/** The type of key that an algorithm takes (RFC 7518, section 3.1, and RFC 8037). */
function keyTypeOf(algorithm: Algorithm): string {
  if (algorithm.startsWith('HS')) return 'secret';
  if (algorithm.startsWith('ES')) return algorithm === 'ES512' ? 'P-521' : `P-${algorithm.slice(2)}`;
  return algorithm.startsWith('Ed') ? 'Ed25519' : 'RSA';
}

/** Why a key cannot serve for an algorithm, or nothing if it can. */
export function findMisfit({ type, jwk }: Key, algorithm: Algorithm): string | undefined {
  const wanted = keyTypeOf(algorithm);
  if (wanted === 'secret' && type !== wanted) {
    return `${algorithm} takes a shared secret, but the key is of type ${type}. A public or private key is never used as an HMAC secret.`;
  }
  if (type !== wanted) {
    const actual = type === 'secret' ? 'plain text' : `of type ${type}`;
    return `${algorithm} takes a key of type ${wanted}, as PEM or a JWK, but this key is ${actual}.`;
  }
  if (jwk?.use !== undefined && jwk.use !== 'sig') return `The key's "use" is ${quote(jwk.use)}, not "sig".`;
  const isSameAlgorithm = jwk?.alg === algorithm || (wanted === 'Ed25519' && jwk?.alg?.startsWith('Ed'));
  return jwk?.alg === undefined || isSameAlgorithm ? undefined : `The key is for ${quote(jwk.alg)}, not ${algorithm}.`;
}

function parametersOf(algorithm: Algorithm, { algorithm: { name } }: CryptoKey): RsaPssParams & EcdsaParams {
  const bits = Number(algorithm.slice(2)) || 512;
  // Each algorithm reads only the members that it knows.
  return { name, hash: `SHA-${bits}`, saltLength: bits / 8 };
}

/** From the checked numbers, since engines differ in how loosely spelled a key they take. */
async function importKey({ numbers }: Key, algorithm: Algorithm, usage: 'sign' | 'verify') {
  if (!numbers) return undefined;
  const { writeJwk } = await import('~/formats/crypto/keys/jwk');
  return importJWK(writeJwk(usage === 'sign' ? numbers : { ...numbers, secret: undefined }), algorithm);
}

async function loadKey(key: Key, algorithm: Algorithm, usage: 'sign' | 'verify', warn: Warn): Promise<CryptoKey> {
  requireWebCrypto(`${usage === 'sign' ? 'Signing' : 'Verifying'} with ${algorithm}`);
  const imported = await importKey(key, algorithm, usage).catch(() => undefined);
  if (!(imported instanceof CryptoKey)) {
    throw refuseKey(
      `This ${key.type} key could not be loaded. It is incomplete or damaged, or too new for this browser.`,
    );
  }
  const bits = 'modulusLength' in imported.algorithm ? Number(imported.algorithm.modulusLength) : Infinity;
  if (bits < LEAST_RSA_BITS) warn(`The RSA key has ${bits} bits. Most libraries refuse fewer than ${LEAST_RSA_BITS}.`);
  return imported;
}

async function computeMac(message: string, secret: Bytes, algorithm: Algorithm): Promise<Bytes> {
  const hash = algorithm === 'HS256' ? 'sha256' : algorithm === 'HS384' ? 'sha384' : 'sha512';
  return concatBytes(await digestAll(toSource(encodeUtf8(message)), [hash], secret));
}

function warnIfShort(secret: Bytes, algorithm: Algorithm, warn: Warn): void {
  const least = Number(algorithm.slice(2)) / 8;
  if (secret.length < least)
    warn(`The secret is shorter than the ${least} bytes that ${algorithm} calls for, so it may be guessed.`);
}

/** The key must fit the algorithm. */
export async function sign(message: string, key: Key, algorithm: Algorithm, warn: Warn): Promise<Bytes> {
  if (key.secret) {
    warnIfShort(key.secret, algorithm, warn);
    return computeMac(message, key.secret, algorithm);
  }
  const loaded = await loadKey(key, algorithm, 'sign', warn);
  const signature = await crypto.subtle.sign(parametersOf(algorithm, loaded), loaded, encodeUtf8(message)).catch(() => {
    throw refuseKey(`This key is too small or too damaged to sign with ${algorithm}.`);
  });
  return new Uint8Array(signature);
}

/** The key must fit the algorithm. A private key verifies by its public half. */
export async function verify(message: string, signature: Bytes, key: Key, algorithm: Algorithm, warn: Warn) {
  if (key.secret) {
    const matches = equalBytes(await computeMac(message, key.secret, algorithm), signature);
    if (matches) warnIfShort(key.secret, algorithm, warn);
    return matches;
  }
  const loaded = await loadKey(key, algorithm, 'verify', warn);
  return crypto.subtle
    .verify(parametersOf(algorithm, loaded), loaded, signature, encodeUtf8(message))
    .catch(() => false);
}
