// Which encrypted tokens can be opened, and with which keys (RFC 7518, sections 4 and 5).
import { OperationError } from '~/engine/errors';
import { formatCount, plural, quote } from '~/engine/wording';
import { isRecord } from '~/engine/steps';
import type { DataObject } from '~/formats/data/model';
import { toPlain } from '~/formats/data/plain-data';
import { bitLength } from '~/formats/number/big-integer';
import type { Key } from './keys';

export const MOST_ROUNDS = 2_000_000;
const LEAST_RSA_BITS = 2048;

const ALGORITHM =
  /^(dir|RSA-OAEP(-256|-384|-512)?|ECDH-ES(\+A(128|256)KW)?|A(128|256)(GCM)?KW|PBES2-HS(256\+A128|512\+A256)KW)$/;
const CIPHER_KEY_BYTES = new Map([
  ['A128GCM', 16],
  ['A256GCM', 32],
  ['A128CBC-HS256', 32],
  ['A256CBC-HS512', 64],
]);
const CURVES = ['P-256', 'P-384', 'P-521', 'X25519'];

export interface Scheme {
  algorithm: string;
  /** "secret", "RSA", or a curve's name. */
  keyType: string;
  /** Absent where a secret may have any length. */
  secretBytes?: number;
  /** For messages: "dir with A256GCM". */
  name: string;
}

function refuse(what: string, name: unknown): OperationError {
  if (typeof name !== 'string') return new OperationError(`The header names no ${what}.`);
  const reason = name.includes('A192')
    ? ': Chromium has no 192-bit AES'
    : name === 'RSA1_5'
      ? ': its padding is open to attack, so browsers left it out'
      : '';
  return new OperationError(`The ${what} ${quote(name)} is not supported${reason}.`);
}

/** Throws, by name, for whatever is not supported. What one engine lacks is refused in all, so that results agree. */
export function schemeOf(header: DataObject): Scheme {
  const field = (name: string) => toPlain(header.get(name) ?? null);
  const [algorithm, cipher, zip, rounds, ephemeral] = ['alg', 'enc', 'zip', 'p2c', 'epk'].map(field);
  if (typeof algorithm !== 'string' || !ALGORITHM.test(algorithm)) throw refuse('key algorithm', algorithm);
  if (typeof cipher !== 'string' || !CIPHER_KEY_BYTES.has(cipher)) throw refuse('cipher', cipher);
  if (zip !== null && zip !== 'DEF') throw refuse('compression', zip);
  if (header.has('crit')) throw refuse('critical extension', JSON.stringify(field('crit')).replace(/[[\]"]/g, ''));

  const common = { algorithm, name: algorithm };
  if (algorithm.startsWith('RSA')) return { ...common, keyType: 'RSA' };
  if (algorithm.startsWith('ECDH')) {
    const curve = isRecord(ephemeral) ? ephemeral.crv : undefined;
    if (typeof curve !== 'string' || !CURVES.includes(curve)) throw refuse('curve', curve);
    return { ...common, keyType: curve };
  }
  if (algorithm.startsWith('PBES2')) {
    if (Number(rounds) > MOST_ROUNDS) {
      throw new OperationError(
        `The token asks for more than the limit of ${formatCount(MOST_ROUNDS)} rounds of PBKDF2.`,
      );
    }
    return { ...common, keyType: 'secret' };
  }
  return algorithm === 'dir'
    ? { algorithm, name: `dir with ${cipher}`, keyType: 'secret', secretBytes: CIPHER_KEY_BYTES.get(cipher) }
    : { ...common, keyType: 'secret', secretBytes: Number(algorithm.slice(1, 4)) / 8 };
}

export function describeWantedKey({ keyType, secretBytes }: Scheme): string {
  if (keyType !== 'secret') return `the recipient's private ${keyType} key`;
  return secretBytes ? `a secret of ${secretBytes} bytes` : 'a password';
}

/** Why a key cannot open a token, or nothing if it may. */
export function findMisfit({ type, isPrivate, secret, numbers }: Key, scheme: Scheme): string | undefined {
  const takes = `${scheme.name} takes ${describeWantedKey(scheme)}`;
  if (type !== scheme.keyType) return `${takes}, but this key is ${secret ? 'a plain secret' : `of type ${type}`}.`;
  if (secret) {
    const fits = (scheme.secretBytes ?? secret.length) === secret.length;
    return fits ? undefined : `${takes}, but this one has ${plural(secret.length, 'byte')}.`;
  }
  if (!isPrivate || !numbers) return `${takes}. A public key or a certificate can only encrypt.`;
  const isWeak = !numbers.curve && bitLength(numbers.n) < LEAST_RSA_BITS;
  return isWeak ? `An RSA key of fewer than ${LEAST_RSA_BITS} bits is not supported.` : undefined;
}
