import { ed25519 } from '@noble/curves/ed25519.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { NULL, writeIdentified } from '~/formats/crypto/der';
import { requireItems } from '~/formats/crypto/finder/find';
import { HASHES } from '~/formats/crypto/hashes';
import { ED25519, P256, P384, P521 } from '~/formats/crypto/keys/curves';
import { type Key, makeCurveKey } from '~/formats/crypto/keys/key';
import { Password } from '~/formats/crypto/password/password';
import { randomBytes } from '~/formats/crypto/random';
import { requireWebCrypto } from '~/formats/crypto/web-crypto';
import { idOfScheme } from '~/formats/crypto/x509/algorithm';
import { bitLength } from '~/formats/number/big-integer';
import { numbersOf, privateKeysOf, type Warn } from './choose';
import type { certificateOptions } from './options';

type Options = Values<typeof certificateOptions>;

export interface Signer {
  key: Key;
  isNew: boolean;
  /** The algorithm identifier of its signatures. */
  algorithm: Bytes;
  sign(message: Bytes): Uint8Array | Promise<Uint8Array>;
}

const refuseKey = (message: string) => new OperationError(message, { option: 'key' });

async function readPrivateKey(input: string | Bytes, password: string, warn: Warn): Promise<Key> {
  const finding = { password: new Password(password, 'password'), warn, option: 'key', skips: 'nothing' } as const;
  const [item, another] = privateKeysOf(await requireItems(input, finding), 'key');
  if (another) throw refuseKey('There are several private keys here. Give only one.');
  return numbersOf(item, 'key');
}

async function generateKey(algorithm: Options['algorithm'], warn: Warn): Promise<Key> {
  if (algorithm === 'p256' || algorithm === 'p384' || algorithm === 'ed25519') {
    const curve = { p256: P256, p384: P384, ed25519: ED25519 }[algorithm];
    return makeCurveKey(curve, { secret: asBytes(curve.ecdsa?.utils.randomSecretKey() ?? randomBytes(curve.size)) });
  }
  requireWebCrypto('Generating an RSA key');
  const size = { modulusLength: Number(algorithm.slice(3)), publicExponent: Uint8Array.of(1, 0, 1) };
  const pair = await crypto.subtle.generateKey({ name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256', ...size }, true, ['sign']);
  return readPrivateKey(new Uint8Array(await crypto.subtle.exportKey('pkcs8', pair.privateKey)), '', warn);
}

function signingOf(key: Key, warn: Warn): Pick<Signer, 'algorithm' | 'sign'> {
  if (!key.curve && key.secret && !key.pss) {
    const [secret, bits, hash] = [key.secret, bitLength(key.n), HASHES.sha256];
    if (bits < 512) throw refuseKey(`An RSA key of ${bits} bits is too small to sign with.`);
    if (bits < 2048) warn(`The RSA key has ${bits} bits. Browsers refuse fewer than 2048.`);
    return {
      algorithm: writeIdentified(idOfScheme('RSA', hash), NULL),
      sign: async (message) => (await import('~/formats/crypto/keys/rsa')).signRsa(message, key, secret, hash),
    };
  }
  if (key.curve === ED25519 && key.secret) {
    const { secret } = key;
    return { algorithm: writeIdentified(ED25519.id), sign: (message) => ed25519.sign(message, secret) };
  }
  if (!key.curve?.ecdsa || !key.secret) {
    throw refuseKey(
      `A key that is only for ${key.curve?.name ?? 'RSA-PSS'} cannot sign here. Give an RSA, EC or Ed25519 key.`,
    );
  }
  const [ecdsa, secret] = [key.curve.ecdsa, key.secret];
  const hash = key.curve === P521 ? HASHES.sha512 : key.curve === P384 ? HASHES.sha384 : HASHES.sha256;
  return {
    algorithm: writeIdentified(idOfScheme('ECDSA', hash)),
    sign: (message) => ecdsa.sign(hash.digest(message), secret, { prehash: false, format: 'der' }),
  };
}

/** For the key that was given, or else for a new one. */
export async function loadSigner(options: Options, warn: Warn): Promise<Signer> {
  const isNew = options.key.trim() === '';
  const key = await (isNew
    ? generateKey(options.algorithm, warn)
    : readPrivateKey(options.key, options.password, warn));
  return { key, isNew, ...signingOf(key, warn) };
}
