import { OperationError } from '~/engine/errors';
import type { Config, Step } from '~/engine/steps';
import { type Translation, unsupported } from './arguments';
import { KEY_IS_SECRET, UTF8 } from './differences';
import { readAsHex } from './keys';

const DIGESTS = { SHA1: 'sha1', SHA224: 'sha224', SHA256: 'sha256', SHA384: 'sha384', SHA512: 'sha512', MD5: 'md5' };

const derive = (config: Config): Step[] => [{ id: 'derive-key', config: { ...config, inputEncoding: 'hex' } }];

/** CyberChef's key derivations. */
export const derivations: Record<string, Translation> = {
  'Derive PBKDF2 key'(args) {
    const secret = readAsHex(args, 'Passphrase');
    const bits = args.integer('Key size', 128, 8, 130_560);
    if (bits % 8 !== 0) throw unsupported('Key size', bits);
    const iterations = args.integer('Iterations', 1, 1, 10_000_000);
    const digest = args.choice('Hashing function', DIGESTS);
    const salt = readAsHex(args, 'Salt');
    if (salt === '')
      throw new OperationError('Without a "Salt", CyberChef draws one that it never shows. Give it one.');
    args.differs(KEY_IS_SECRET, 'Without that secret, the step takes its input for the passphrase.');
    return derive({ algorithm: 'pbkdf2', secret, length: bits / 8, iterations, digest, salt });
  },
  'Derive HKDF key'(args) {
    const [salt, info] = [readAsHex(args, 'Salt'), readAsHex(args, 'Info')];
    const digest = args.choice('Hashing function', DIGESTS, 'SHA256');
    const extraction = args.choice('Extract mode', {
      'with salt': { algorithm: 'hkdf', salt },
      'no salt': { algorithm: 'hkdf' },
      skip: { algorithm: 'hkdf-expand' },
    });
    args.differs(UTF8);
    return derive({ ...extraction, info, digest, length: args.integer('L (number of output octets)', 16, 1, 16_320) });
  },
  Scrypt(args) {
    const salt = readAsHex(args, 'Salt');
    const cost = args.integer('Iterations (N)', 16_384, 2, 2 ** 20);
    const logN = Math.log2(cost);
    if (!Number.isInteger(logN)) throw unsupported('Iterations (N)', cost);
    const blockSize = args.integer('Memory factor (r)', 8, 1, 64);
    const parallelism = args.integer('Parallelization factor (p)', 1, 1, 64);
    const length = args.integer('Key length', 64, 1, 16_320);
    return derive({ algorithm: 'scrypt', salt, logN, blockSize, parallelism, length });
  },
};
