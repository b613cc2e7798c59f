import { type Bytes, encodeUtf8 } from '~/engine/bytes';
import type { Config } from '~/engine/steps';
import { plural } from '~/engine/wording';
import { HASHES } from '~/formats/crypto/hashes';
import { derivePbkdf2, deriveTraditional } from '~/formats/crypto/password/derive';
import { SECRET_BYTES } from './ciphers';
import { type CipherName, SALTED_CIPHERS } from './names';

type Digest = 'md5' | 'sha1' | 'sha224' | 'sha256' | 'sha384' | 'sha512';

export interface SaltedOptions {
  passphrase: string;
  cipher: CipherName | 'auto';
  derivation: 'auto' | 'evp' | 'pbkdf2';
  digest: Digest | 'auto';
  iterations?: number;
  keepPadding: boolean;
}

/** One way that the data may have been encrypted. With no `iterations`, the derivation is EVP_BytesToKey. */
export interface Reading {
  cipher: CipherName;
  digest: Digest;
  iterations?: number;
}

const DEFAULT_ITERATIONS = 10_000;

/** Every reading that the options leave open, the likelier first. */
export function listReadings({ cipher, derivation, digest, iterations }: SaltedOptions): Reading[] {
  const digests = (...guesses: Digest[]) => (digest === 'auto' ? guesses : [digest]);
  const counts = iterations === undefined ? [DEFAULT_ITERATIONS, 100_000, 1000] : [iterations];
  const mayBeEvp = derivation === 'evp' || (derivation === 'auto' && iterations === undefined);
  const derivations = [
    ...(mayBeEvp ? digests('md5', 'sha256', 'sha1', 'sha512').map((digest) => ({ digest })) : []),
    ...(derivation === 'evp' ? [] : counts).flatMap((iterations) =>
      digests('sha256', 'sha512', 'sha1').map((digest) => ({ digest, iterations })),
    ),
  ];
  const ciphers = cipher === 'auto' ? SALTED_CIPHERS : [cipher];
  return derivations.flatMap((derived) => ciphers.map((cipher) => ({ cipher, ...derived })));
}

/** What CryptoJS and OpenSSL do by default, as far as the options do not say otherwise. */
export function isUsual({ cipher, digest, iterations }: Reading, options: SaltedOptions): boolean {
  return (
    (cipher === 'aes-256-cbc' || cipher === options.cipher) &&
    (digest === 'sha256' || digest === options.digest || (digest === 'md5' && iterations === undefined)) &&
    (iterations === undefined || iterations === (options.iterations ?? DEFAULT_ITERATIONS))
  );
}

export function describeDerivation({ digest, iterations }: Reading): string {
  const { name } = HASHES[digest];
  return iterations ? `PBKDF2 with ${name}, ${plural(iterations, 'iteration')}` : `EVP_BytesToKey with ${name}`;
}

export const describeReading = (reading: Reading) => `${reading.cipher} and ${describeDerivation(reading)}`;

export function configOf({ cipher, digest, iterations }: Reading): Config {
  return { cipher, digest, ...(iterations ? { derivation: 'pbkdf2', iterations } : { derivation: 'evp' }) };
}

/** Gives a reading's key and IV, and runs each derivation once. */
export function createDeriver(passphrase: string, salt: Bytes): (reading: Reading) => Promise<Bytes> {
  const secrets = new Map<string, Bytes>();
  return async (reading) => {
    const { iterations, digest } = reading;
    const secret =
      secrets.get(describeDerivation(reading)) ??
      (iterations
        ? await derivePbkdf2(encodeUtf8(passphrase), { salt, iterations }, HASHES[digest], SECRET_BYTES)
        : deriveTraditional(passphrase, salt, SECRET_BYTES, HASHES[digest]));
    secrets.set(describeDerivation(reading), secret);
    return secret;
  };
}
