import { bcrypt, bcryptVerify, scrypt } from 'hash-wasm';
import type { Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { formatCount, plural } from '~/engine/wording';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import { deriveArgon2, describeArgon2Cost } from '~/formats/crypto/argon2';
import { equalBytes } from '~/formats/crypto/compare';
import { randomBytes } from '~/formats/crypto/random';
import { hashOptions } from './options';

export interface PasswordCheck {
  valid: boolean;
  algorithm: string;
  cost: string;
}

const SALT_BYTES = 16;
const HASH_BYTES = 32;
const MOST_PASSWORD_BYTES = 4096;
const BCRYPT_BYTES = 72;
const MOST_SCRYPT_MEMORY = 2 ** 30;
const MOST_SCRYPT_WORK = 2 ** 31;
const MOST_SCRYPT_FACTOR = 64;

// PHC strings. The lengths admit a salt of at least 8 bytes and a hash of at least 4, as Argon2 requires.
const ARGON2 = /^\$(argon2(?:id|i|d))\$v=19\$((?:[mtp]=\d{1,15},?){3})\$([\w+/]{11,344})=*\$([\w+/]{6,1366})=*$/;
const SCRYPT = /^\$scrypt\$ln=(\d{1,9}),r=(\d{1,9}),p=(\d{1,9})\$([\w+/.]{0,344})=*\$([\w+/.]{11,1366})=*$/;
const BCRYPT = /^\$2[aby]\$(\d\d)\$[A-Za-z\d./]{53}$/;

const refuseHash = (message: string) => new OperationError(message, { option: 'hash' });
const writeField = (bytes: Uint8Array) => encodeBase64(bytes).replace(/=+$/, '');

/** Passlib writes "." for "+". */
function readField(field = ''): Bytes {
  try {
    return decodeBase64(field.replaceAll('.', '+'));
  } catch {
    throw refuseHash('The Base64 in this hash is cut or altered. Copy the whole of it.');
  }
}

export function checkPassword(password: Bytes, { warn }: Context): void {
  if (password.length === 0) throw new OperationError('The password is empty. Give it as the input.');
  if (password.length > MOST_PASSWORD_BYTES) {
    throw new OperationError(`The password is over the limit of ${formatCount(MOST_PASSWORD_BYTES)} bytes.`);
  }
  if (password.at(-1) === 0x0a) warn('The input ends with a line break, which counts as part of the password.');
}

function checkForBcrypt(password: Bytes): void {
  if (password.includes(0)) throw new OperationError('bcrypt stops at a NUL byte, and this password holds one.');
}

/** `option` is the one to blame for the cost. */
export function deriveScrypt(
  password: Bytes,
  salt: Bytes,
  [logN = 0, r = 0, p = 0]: number[],
  hashLength: number,
  option = 'hash',
) {
  const refusal = (message: string) => new OperationError(message, { option });
  const memory = 128 * r * 2 ** logN;
  if (Math.min(logN, r, p) < 1 || Math.max(r, p) > MOST_SCRYPT_FACTOR) {
    throw refusal(`scrypt's ln must be at least 1, and its r and p within the limit of 1 to ${MOST_SCRYPT_FACTOR}.`);
  }
  if (memory > MOST_SCRYPT_MEMORY || memory * p > MOST_SCRYPT_WORK) {
    throw refusal('This scrypt cost is over the limit of 1 GiB of memory, or of 2 GiB of memory times p.');
  }
  const cost = { costFactor: 2 ** logN, blockSize: r, parallelism: p };
  return scrypt({ password, salt, ...cost, hashLength, outputType: 'binary' });
}

export async function hashPassword(password: Bytes, options: Values<typeof hashOptions>, context: Context) {
  checkPassword(password, context);
  const salt = randomBytes(SALT_BYTES);

  if (options.algorithm === 'bcrypt') {
    checkForBcrypt(password);
    if (password.length > BCRYPT_BYTES) {
      throw new OperationError(
        `bcrypt reads only ${BCRYPT_BYTES} bytes, and this password is ${plural(password.length, 'byte')}. Use Argon2id.`,
      );
    }
    return bcrypt({ password, salt, costFactor: options.cost, outputType: 'encoded' });
  }
  if (options.algorithm === 'scrypt') {
    const hash = await deriveScrypt(password, salt, [options.logN, 8, 1], HASH_BYTES);
    return `$scrypt$ln=${options.logN},r=8,p=1$${writeField(salt)}$${writeField(hash)}`;
  }

  const cost = { memoryKib: options.memory * 1024, passes: options.iterations, lanes: options.parallelism };
  const hash = await deriveArgon2(password, { ...cost, variant: 'argon2id', salt, length: HASH_BYTES }, 'memory');
  return `$argon2id$v=19$m=${cost.memoryKib},t=${cost.passes},p=${cost.lanes}$${writeField(salt)}$${writeField(hash)}`;
}

async function verifyArgon2(password: Bytes, [, name, parameters = '', salt, hash]: string[]): Promise<PasswordCheck> {
  const read = (letter: string) => Number(new RegExp(`${letter}=(\\d+)`).exec(parameters)?.[1] ?? 0);
  const cost = { memoryKib: read('m'), passes: read('t'), lanes: read('p') };
  const variant = name === 'argon2i' || name === 'argon2d' ? name : 'argon2id';
  const expected = readField(hash);
  const actual = await deriveArgon2(
    password,
    { ...cost, variant, salt: readField(salt), length: expected.length },
    'hash',
  );
  return { valid: equalBytes(actual, expected), algorithm: variant, cost: describeArgon2Cost(cost) };
}

async function verifyScrypt(password: Bytes, [, logN, r, p, salt, hash]: string[]): Promise<PasswordCheck> {
  const expected = readField(hash);
  const actual = await deriveScrypt(password, readField(salt), [logN, r, p].map(Number), expected.length);
  return { valid: equalBytes(actual, expected), algorithm: 'scrypt', cost: `ln=${logN}, r=${r}, p=${p}` };
}

async function verifyBcrypt(password: Bytes, [hash = '', digits]: string[], { warn }: Context): Promise<PasswordCheck> {
  const { min = 0, max = 0 } = hashOptions.cost;
  const cost = Number(digits);
  if (cost < min || cost > max)
    throw refuseHash(`The bcrypt cost of ${cost} is outside the limit of ${min} to ${max}.`);
  checkForBcrypt(password);
  if (password.length > BCRYPT_BYTES) warn(`bcrypt reads only the first ${BCRYPT_BYTES} bytes of the password.`);

  const valid = await bcryptVerify({ password: password.subarray(0, BCRYPT_BYTES), hash });
  return { valid, algorithm: 'bcrypt', cost: `cost ${cost}` };
}

export async function verifyPassword(password: Bytes, hash: string, context: Context): Promise<PasswordCheck> {
  checkPassword(password, context);
  const forms = [
    [ARGON2, verifyArgon2],
    [SCRYPT, verifyScrypt],
    [BCRYPT, verifyBcrypt],
  ] as const;
  for (const [pattern, verify] of forms) {
    const fields = pattern.exec(hash.trim());
    if (fields) return verify(password, fields, context);
  }
  throw refuseHash(
    'This is not a whole Argon2 ($argon2id$v=19$…), bcrypt ($2a$, $2b$ or $2y$, 60 characters) or scrypt ($scrypt$ln=…) hash. In a shell, put it in single quotes.',
  );
}
