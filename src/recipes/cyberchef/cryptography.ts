import { encodeUtf8 } from '~/engine/bytes';
import { OperationError } from '~/engine/errors';
import type { Step } from '~/engine/steps';
import { encodeHex } from '~/formats/hex/hex';
import type { Arguments, Translation } from './arguments';
import { KEY_IS_SECRET, UTF8 } from './differences';
import { readAsHex, readAsHexLater } from './keys';
import { replacePattern } from './replacing';

const HMAC_HASHES = {
  MD2: 'md2',
  MD4: 'md4',
  MD5: 'md5',
  SHA1: 'sha1',
  SHA224: 'sha224',
  SHA256: 'sha256',
  SHA384: 'sha384',
  SHA512: 'sha512',
  'SHA512/224': 'sha512-224',
  'SHA512/256': 'sha512-256',
  RIPEMD160: 'ripemd160',
  Whirlpool: 'whirlpool',
};

export const MODES = {
  CBC: { mode: 'cbc' },
  CFB: { mode: 'cfb' },
  OFB: { mode: 'ofb' },
  CTR: { mode: 'ctr' },
  GCM: { mode: 'gcm' },
  ECB: { mode: 'ecb' },
  'CBC/NoPadding': { mode: 'cbc', padding: 'none' },
  'ECB/NoPadding': { mode: 'ecb', padding: 'none' },
};

export const ENCODINGS = { Raw: 'raw', Hex: 'hex' };
const AAD = 'Additional Authenticated Data';
const TAG_DIGITS = 32;
const TAG_HEADING = '\n\nTag: ';
export const TO_HEX: Step = { id: 'hex-encode' };
export const FROM_HEX: Step = { id: 'hex-decode' };

export function hash(args: Arguments, algorithm: string): Step[] {
  args.differs(UTF8);
  return [{ id: 'hash', config: { algorithm } }];
}

/** For HMAC and XOR an empty key does what one zero byte does, and Toolroll takes an empty one for a missing one. */
function readPaddedKey(args: Arguments): string {
  const key = readAsHex(args, 'Key');
  args.differs(UTF8, key === '' ? 'The key is empty, so it was set to 00, which does the same.' : KEY_IS_SECRET);
  return key || '00';
}

export function readKey(args: Arguments, label = 'Key'): string {
  const key = readAsHex(args, label);
  args.differs(key === '' ? 'The recipe holds no key. Give the step one, in hex.' : KEY_IS_SECRET);
  return key;
}

/** Outside GCM, CyberChef uses the first 16 bytes of a longer one. */
function ivFor(mode: string, iv: string): string {
  if (mode === 'gcm') return iv;
  return mode === 'ecb' ? '' : iv.slice(0, 32);
}

function aesEncrypt(args: Arguments): Step[] {
  const key = readKey(args);
  const iv = readAsHex(args, 'IV');
  const cipher = args.choice('Mode', MODES);
  const input = args.choice('Input', ENCODINGS);
  const output = args.choice('Output', ENCODINGS, 'Hex');
  const aad = readAsHex(args, AAD);
  const ivAt = args.choice('Include IV in output', { Off: 'none', Prepend: 'start', Append: 'end' });
  if (input === 'raw') args.differs(UTF8);

  // The IV and the heading of the tag are put in while the ciphertext is hex, where any byte can be written.
  const isGcm = cipher.mode === 'gcm';
  const heading = output === 'hex' ? TAG_HEADING : encodeHex(encodeUtf8(TAG_HEADING));
  const before = ivAt === 'start' ? iv : '';
  const after = (ivAt === 'end' ? iv : '') + (isGcm ? heading : '');
  const additions = [
    ...(before ? [replacePattern('^', before)] : []),
    ...(after ? [replacePattern(isGcm ? `.{${TAG_DIGITS}}$` : '$', `${after}$&`)] : []),
  ];

  const encoding = additions.length > 0 ? 'hex' : output;
  return [
    ...(input === 'hex' ? [FROM_HEX] : []),
    { id: 'aes-encrypt', config: { ...cipher, key, iv: ivFor(cipher.mode, iv), encoding, ...(isGcm && { aad }) } },
    ...additions,
    ...(encoding === output ? [] : [FROM_HEX]),
  ];
}

function aesDecrypt(args: Arguments): Step[] {
  const key = readKey(args);
  const readIv = readAsHexLater(args, 'IV');
  // Before June 2026 there was no IV Length, and the mode came third.
  const isOld = args.nextIsText();
  const ivBytes = isOld ? 16 : args.integer('IV Length', 16, 1, 1024);
  const cipher = args.choice('Mode', MODES);
  const input = args.choice('Input', ENCODINGS, 'Hex');
  const output = args.choice('Output', ENCODINGS);
  const tag = readAsHex(args, 'GCM Tag');
  // In some versions it was plain text.
  const aad = args.nextIsText() ? encodeHex(encodeUtf8(args.text(AAD))) : readAsHex(args, AAD);
  const ivAt = args.choice('IV from input', { Off: 'apart', 'From start': 'start', 'From end': 'end' });

  let iv = ivAt === 'apart' ? readIv() : '';
  if (isOld && iv === '' && cipher.mode === 'cbc') {
    args.differs('The IV is empty, which CyberChef now refuses. It was set to zeros, as old recipes mean it.');
    iv = '00'.repeat(16);
  }
  const source = ivAt === 'apart' ? { iv: ivFor(cipher.mode, iv) } : { ivAt, ivBytes };
  const config = { ...cipher, key, ...source };
  const last = output === 'hex' ? [TO_HEX] : [];
  if (cipher.mode !== 'gcm') return [{ id: 'aes-decrypt', config: { ...config, encoding: input } }, ...last];

  // Toolroll reads the tag from the end of the ciphertext.
  if (tag.length !== TAG_DIGITS) throw new OperationError('"GCM Tag" must be 16 bytes.');
  const end = ivAt === 'end' ? `(?:[\\da-f]\\W*){${ivBytes * 2}}$` : '$';
  return [
    ...(input === 'raw' ? [TO_HEX] : []),
    replacePattern(end, `${tag}$&`, 'i'),
    { id: 'aes-decrypt', config: { ...config, aad, encoding: 'hex' } },
    ...last,
  ];
}

/** CyberChef's hashes and ciphers. */
export const cryptography: Record<string, Translation> = {
  MD5: (args) => hash(args, 'md5'),
  SHA1(args) {
    args.only('Rounds', 80);
    return hash(args, 'sha1');
  },
  SHA2(args) {
    const sizes = { 512: '512', 384: '384', 256: '256', 224: '224', '512/256': '512-256', '512/224': '512-224' };
    const size = args.choice('Size', sizes, '512');
    // Each family has its own count, and CyberChef counts each round of SHA-512 twice.
    const isSmall = size === '256' || size === '224';
    if (!isSmall) args.pass(1);
    args.only('Rounds', isSmall ? 64 : 160);
    if (isSmall) args.pass(1);
    return hash(args, `sha${size}`);
  },
  SHA3: (args) => hash(args, `sha3-${args.choice('Size', { 512: 512, 384: 384, 256: 256, 224: 224 }, '512')}`),
  HMAC(args) {
    const key = readPaddedKey(args);
    return [
      { id: 'hmac', config: { key, keyEncoding: 'hex', algorithm: args.choice('Hashing function', HMAC_HASHES) } },
    ];
  },
  XOR(args) {
    const key = readPaddedKey(args);
    const scheme = args.choice('Scheme', {
      Standard: 'repeat',
      'Input differential': 'input',
      'Output differential': 'output',
      Cascade: 'next',
    });
    return [{ id: 'xor', config: { key, scheme, keepZeros: args.boolean('Null preserving', false) } }];
  },
  'AES Encrypt': aesEncrypt,
  'AES Decrypt': aesDecrypt,
};
