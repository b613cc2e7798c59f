// The ways a password becomes a key. Each charges its cost to the password before it starts.
import { pbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt } from '@noble/hashes/scrypt.js';
import { asBytes, type Bytes, concatBytes, encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import { type DerElement, INTEGER, OCTET_STRING, readIdentified, readInteger, readSequence } from '../der';
import { forge, fromBinary, toBinary, toBuffer, toDigest } from '../forge';
import { findHash, type Hash, HASHES } from '../hashes';
import { hasWebCrypto } from '../web-crypto';
import { type Password, unsupported } from './password';

export const PBKDF2 = '1.2.840.113549.1.5.12';
export const SCRYPT = '1.3.6.1.4.1.11591.4.11';

/** What PKCS #12 derives (RFC 7292, appendix B.3). */
export const PURPOSES = { key: 1, iv: 2, mac: 3 };

export interface Salting {
  salt: Bytes;
  iterations: number;
}

const MOST_SALT_BYTES = 1024;
const MOST_SCRYPT_BYTES = 300_000_000;
/** How many times as slow as PBKDF2 an iteration in JavaScript is. */
const SCRIPT_COST = 5;

export const damagedEncryption = () => new OperationError('The settings of this encryption are damaged.');

export function readSalting(salt: DerElement | undefined, count: DerElement | undefined): Salting {
  const iterations = count ? Number(readInteger(count)) : 1;
  if (salt?.tag !== OCTET_STRING || salt.body.length > MOST_SALT_BYTES || !(iterations >= 1)) throw damagedEncryption();
  return { salt: salt.body, iterations };
}

export async function derivePbkdf2(
  secret: Bytes,
  { salt, iterations }: Salting,
  hash: Hash,
  length: number,
): Promise<Bytes> {
  // Browsers differ on an empty password or salt.
  if (!hasWebCrypto() || !/^SHA-(1|256|384|512)$/.test(hash.name) || secret.length === 0 || salt.length === 0) {
    return asBytes(pbkdf2(hash.digest, secret, salt, { c: iterations, dkLen: length }));
  }
  const key = await crypto.subtle.importKey('raw', secret, 'PBKDF2', false, ['deriveBits']);
  const algorithm = { name: 'PBKDF2', hash: hash.name, salt, iterations };
  return new Uint8Array(await crypto.subtle.deriveBits(algorithm, key, length * 8));
}

/** By an algorithm identifier for PBKDF2 (RFC 8018, appendix A.2) or scrypt (RFC 7914, section 7). */
export async function deriveByIdentifier(
  identifier: DerElement | undefined,
  password: Password,
  spelling: string,
  wantedLength?: number,
): Promise<Bytes> {
  const [id, parameters] = readIdentified(identifier);
  if (id !== PBKDF2 && id !== SCRYPT) throw unsupported(`the key derivation ${id}`);
  const [salt, count, ...rest] = readSequence(parameters?.whole);
  const salting = readSalting(salt, count);
  const numbers = rest.filter(({ tag }) => tag === INTEGER).map((element) => Number(readInteger(element)));
  const length = wantedLength ?? numbers[id === SCRYPT ? 2 : 0] ?? 0;
  if (length < 1 || length > 64) throw damagedEncryption();

  if (id === SCRYPT) {
    const [N, r = 0, p = 0] = [salting.iterations, ...numbers];
    if (N < 2 || !Number.isInteger(Math.log2(N)) || r < 1 || p < 1) throw damagedEncryption();
    password.spend(128 * r * (N + p) > MOST_SCRYPT_BYTES ? Infinity : N * r * p);
    return asBytes(scrypt(encodeUtf8(spelling), salting.salt, { N, r, p, dkLen: length }));
  }
  const prf = rest.find(({ tag }) => tag !== INTEGER);
  const hash = prf ? findHash(readIdentified(prf)[0]) : HASHES.sha1;
  if (!hash) throw unsupported(`the hash ${readIdentified(prf)[0]}`);
  password.spend(salting.iterations);
  return derivePbkdf2(encodeUtf8(spelling), salting, hash, length);
}

/** The key and IV of PBES1 (RFC 8018, section 5.1). */
export function derivePbkdf1(password: Password, spelling: string, { salt, iterations }: Salting, hash: Hash): Bytes {
  password.spend(iterations * SCRIPT_COST);
  let block = concatBytes([encodeUtf8(spelling), salt]);
  for (let round = 0; round < iterations; round++) block = asBytes(hash.digest(block));
  return block;
}

/**
 * The spellings that PKCS #12's own derivation may have been given. An empty password is two zero bytes to some
 * programs and none (`null`) to others, and OpenSSL before 1.1 took each byte of UTF-8 for a character.
 */
export function pkcs12Spellings({ text, spellings }: Password): (string | null)[] {
  return text === '' ? ['', null] : [...new Set([...spellings, toBinary(encodeUtf8(text))])];
}

/** RFC 7292, appendix B.2. */
export function derivePkcs12(
  password: Password,
  spelling: string | null,
  { salt, iterations, hash }: Salting & { hash: Hash },
  purpose: number,
  length: number,
): Bytes {
  password.spend(iterations * SCRIPT_COST);
  const derived = forge.pbe.generatePkcs12Key(spelling, toBuffer(salt), purpose, iterations, length, toDigest(hash));
  return fromBinary(derived.getBytes());
}

/** OpenSSL's `EVP_BytesToKey`, with one round. */
export function deriveTraditional(spelling: string, salt: Bytes, length: number, hash: Hash = HASHES.md5): Bytes {
  const secret = toBinary(encodeUtf8(spelling));
  return fromBinary(forge.pbe.opensslDeriveBytes(secret, toBinary(salt), length, toDigest(hash)));
}
