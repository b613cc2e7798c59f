import { OperationError } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import type { Translation } from './arguments';
import { FROM_HEX, hash } from './cryptography';
import { KEY_IS_SECRET, UTF8 } from './differences';
import { readAsHex } from './keys';
import { jq } from './queries';

const CRC32_NAMES = ['CRC-32', 'CRC-32/ISO-HDLC', 'CRC-32/ADCCP', 'CRC-32/V-42', 'CRC-32/XZ', 'CRC-32/PKZIP'];

function ofSize(size: number, initial: number, algorithm: string): Translation {
  return (args) => hash(args, args.choice('Size', { [size]: algorithm }, String(initial)));
}

function comparePassword(label: string): Translation {
  return (args) => {
    args.differs(KEY_IS_SECRET, 'The result is "Match" or "No match", and does not repeat the password.');
    return [
      { id: 'password-verify', config: { hash: args.text(label) } },
      jq('if .valid then "Match" else "No match" end'),
    ];
  };
}

/** CyberChef's rarer hashes, its checksums and its password hashes. */
export const digests: Record<string, Translation> = {
  MD2(args) {
    args.only('Rounds', 18);
    return hash(args, 'md2');
  },
  MD4: (args) => hash(args, 'md4'),
  Keccak: ofSize(256, 512, 'keccak256'),
  RIPEMD: ofSize(160, 320, 'ripemd160'),
  Whirlpool(args) {
    args.only('Variant', 'Whirlpool');
    args.only('Rounds', 10);
    return hash(args, 'whirlpool');
  },
  BLAKE2b(args) {
    const algorithm = args.choice('Size', { 256: 'blake2b-256' }, '512');
    const output = args.choice('Output Encoding', { Hex: 'hex', Base64: 'base64', Raw: 'raw' });
    if (readAsHex(args, 'Key') !== '') throw new OperationError('A "Key" is not supported.');
    args.differs(UTF8);
    if (output === 'raw') return [{ id: 'hash', config: { algorithm } }, FROM_HEX];
    return [{ id: 'hash', config: { algorithm, encoding: output } }];
  },
  BLAKE3(args) {
    const size = args.integer('Size (bytes)', 16, 1, 32);
    if (args.text('Key') !== '') throw new OperationError('A "Key" is not supported.');
    // A shorter BLAKE3 digest is the start of a longer one.
    const cut: Step = { id: 'head', config: { items: 'characters', count: size * 2 } };
    return size === 32 ? hash(args, 'blake3') : [...hash(args, 'blake3'), cut];
  },
  'NT Hash': () => [
    { id: 'charset-encode', config: { charset: 'utf-16le' } },
    { id: 'hash', config: { algorithm: 'md4' } },
    { id: 'upper-case' },
  ],
  'Adler-32 Checksum': (args) => hash(args, 'adler32'),
  'CRC-32 Checksum': (args) => hash(args, 'crc32'),
  'CRC Checksum'(args) {
    const algorithm = args.choice(
      'Algorithm',
      Object.fromEntries(CRC32_NAMES.map((name) => [name, 'crc32'])),
      'Custom',
    );
    // The parameters of a custom CRC.
    args.pass(6);
    return hash(args, algorithm);
  },
  Bcrypt(args) {
    args.differs('The hash starts with $2a$, not $2b$. A password over 72 bytes is an error, where CyberChef cuts it.');
    return [{ id: 'password-hash', config: { algorithm: 'bcrypt', cost: args.integer('Rounds', 10, 4, 16) } }];
  },
  'Bcrypt compare': comparePassword('Hash'),
  'Argon2 compare': comparePassword('Encoded hash'),
};
