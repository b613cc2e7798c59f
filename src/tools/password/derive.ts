import { expand, hkdf } from '@noble/hashes/hkdf.js';
import { asBytes, type Bytes, encodeUtf8 } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import type { Values } from '~/engine/options';
import { formatCount } from '~/engine/wording';
import { decodeBase64, encodeBase64 } from '~/formats/base64/base64';
import { HASHES } from '~/formats/crypto/hashes';
import { derivePbkdf2 } from '~/formats/crypto/password/derive';
import { decodeHex, encodeHex } from '~/formats/hex/hex';
import { checkPassword, deriveScrypt } from './hashes';
import type { deriveOptions } from './options';

type Options = Values<typeof deriveOptions>;

/** PBKDF2 repeats all its iterations for each block of the key. */
const MOST_PBKDF2_WORK = 20_000_000;

function readOption(options: Options, option: 'salt' | 'info' | 'secret'): Bytes {
  const text = options[option];
  if (options.inputEncoding === 'utf8') return encodeUtf8(text);
  return (options.inputEncoding === 'hex' ? decodeHex : decodeBase64)(text, { option });
}

async function derive(secret: Bytes, options: Options, { warn }: Context): Promise<Uint8Array> {
  const { algorithm, length, iterations } = options;
  const hash = HASHES[options.digest];
  const digestBytes = hash.digest.outputLen;

  if (algorithm === 'hkdf' || algorithm === 'hkdf-expand') {
    if (length > 255 * digestBytes) {
      const most = formatCount(255 * digestBytes);
      throw new OperationError(`HKDF with ${hash.name} gives at most ${most} bytes.`, { option: 'length' });
    }
    const info = readOption(options, 'info');
    if (algorithm === 'hkdf') return hkdf(hash.digest, secret, readOption(options, 'salt'), info, length);
    if (secret.length >= digestBytes) return expand(hash.digest, secret, info, length);
    throw new OperationError(
      `Expanding takes a key of at least ${digestBytes} bytes. For a shorter one, use all of HKDF.`,
    );
  }

  const salt = readOption(options, 'salt');
  if (salt.length === 0) warn('There is no salt, so a table made in advance can find the password.');
  if (algorithm === 'scrypt') {
    return deriveScrypt(secret, salt, [options.logN, options.blockSize, options.parallelism], length, 'logN');
  }
  if (iterations * Math.ceil(length / digestBytes) > MOST_PBKDF2_WORK) {
    const limit = `${formatCount(MOST_PBKDF2_WORK)} iterations in all, for each ${digestBytes} bytes of the key`;
    throw new OperationError(`This is over the limit of ${limit}.`, { option: 'iterations' });
  }
  return derivePbkdf2(secret, { salt, iterations }, hash, length);
}

export async function deriveKey(input: Bytes, options: Options, context: Context): Promise<string | Bytes> {
  const secret = options.secret === '' ? input : readOption(options, 'secret');
  checkPassword(secret, context);
  const key = asBytes(await derive(secret, options, context));
  if (options.encoding === 'raw') return key;
  return options.encoding === 'hex' ? encodeHex(key) : encodeBase64(key);
}
