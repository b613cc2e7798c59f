import { chacha20, chacha20orig } from '@noble/ciphers/chacha.js';
import { salsa20, xsalsa20 } from '@noble/ciphers/salsa.js';
import { asBytes, type Bytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { plural } from '~/engine/wording';
import { DES_BLOCK_BYTES, runDes } from '~/formats/crypto/des';
import { rc4 } from '~/formats/crypto/rc4';
import { type BlockMode, blowfish, type Direction, rc2, runBlocks } from './block-ciphers';
import { type Encoding, encodingFixes, MOST_MESSAGE_BYTES, readCipherText, writeCipherText } from './cipher-text';
import { type KeyTexts, keyFixes, readSized } from './key-text';
import { measurePadding, pad, type Padding } from './padding';

interface OldCipherOptions extends KeyTexts {
  algorithm: keyof typeof ALGORITHMS;
  mode: BlockMode;
  effectiveBits: number | undefined;
  padding: Padding;
  drop: number;
  counter: number;
  encoding: Encoding;
}

const ALGORITHMS = {
  '3des': {
    fits: (size: number) => size === 16 || size === 24,
    rule: 'A Triple DES key is 16 or 24 bytes',
    flaw: 'Triple DES is withdrawn',
  },
  des: { fits: (size: number) => size === 8, rule: 'A DES key is 8 bytes', flaw: 'DES is broken' },
  rc4: {
    fits: (size: number) => size >= 1 && size <= 256,
    rule: 'An RC4 key is 1 to 256 bytes',
    flaw: 'RC4 is broken',
  },
  salsa20: {
    fits: (size: number) => size === 16 || size === 32,
    rule: 'A Salsa20 key is 16 or 32 bytes',
    flaw: 'Salsa20 alone cannot tell altered data',
  },
  blowfish: {
    fits: (size: number) => size >= 4 && size <= 56,
    rule: 'A Blowfish key is 4 to 56 bytes',
    flaw: 'The blocks of Blowfish are too small',
  },
  rc2: {
    fits: (size: number) => size >= 1 && size <= 128,
    rule: 'An RC2 key is 1 to 128 bytes',
    flaw: 'RC2 is broken',
  },
  chacha20: {
    fits: (size: number) => size === 16 || size === 32,
    rule: 'A ChaCha20 key is 16 or 32 bytes',
    flaw: 'ChaCha20 alone cannot tell altered data',
  },
};

const worksInBlocks = ({ algorithm, mode }: OldCipherOptions) =>
  ['3des', 'des', 'blowfish', 'rc2'].includes(algorithm) && ['cbc', 'ecb'].includes(mode);

/** forge's own CTR does not carry out of the counter's low 32 bits. */
function runDesCtr(data: Bytes, key: Bytes, iv: Bytes): Bytes {
  const counters = new Uint8Array(Math.ceil(data.length / DES_BLOCK_BYTES) * DES_BLOCK_BYTES);
  const view = new DataView(counters.buffer);
  let count = new DataView(iv.buffer, iv.byteOffset).getBigUint64(0);
  for (let start = 0; start < counters.length; start += DES_BLOCK_BYTES) view.setBigUint64(start, count++);
  const stream = runDes('encrypt', 'ecb', counters, key, iv);
  return data.map((byte, index) => byte ^ (stream[index] ?? 0));
}

function runCipher(direction: Direction, data: Bytes, options: OldCipherOptions, { note, warn }: Context): Bytes {
  const { algorithm, mode, drop, counter } = options;
  const key = readSized(options, 'key', ALGORITHMS[algorithm].fits, ALGORITHMS[algorithm].rule);

  if (algorithm === 'rc4') {
    note('Cipher', drop > 0 ? `RC4-drop${drop}` : 'RC4');
    return rc4(key, data, drop);
  }
  if (algorithm === 'salsa20') {
    const fits = (size: number) => size === 8 || (size === 24 && key.length === 32);
    const nonce = readSized(options, 'iv', fits, 'The IV is 8 bytes, or 24 for XSalsa20 with a 32-byte key');
    note('Cipher', nonce.length === 8 ? 'Salsa20' : 'XSalsa20');
    return asBytes((nonce.length === 8 ? salsa20 : xsalsa20)(key, nonce, data, undefined, counter));
  }
  if (algorithm === 'chacha20') {
    const fits = (size: number) => size === 8 || (size === 12 && key.length === 32);
    const nonce = readSized(options, 'iv', fits, 'The IV is 8 bytes, or 12 with a 32-byte key');
    note('Cipher', nonce.length === 8 ? 'ChaCha20, original' : 'ChaCha20, RFC 8439');
    return asBytes((nonce.length === 8 ? chacha20orig : chacha20)(key, nonce, data, undefined, counter));
  }

  const name = mode.toUpperCase();
  if (mode === 'ecb' && direction === 'encrypt') warn('ECB turns equal blocks into equal blocks, so patterns show.');
  const iv =
    mode === 'ecb'
      ? new Uint8Array()
      : readSized(options, 'iv', (size) => size === DES_BLOCK_BYTES, `The IV for ${name} is 8 bytes`);

  if (algorithm === 'blowfish') {
    note('Cipher', `Blowfish, ${name}`);
    return runBlocks(blowfish(key), direction, mode, data, iv);
  }
  if (algorithm === 'rc2') {
    const bits = options.effectiveBits ?? key.length * 8;
    // forge masks the last byte wrongly for any other number.
    if (bits % 8 !== 0)
      throw new OperationError('The effective bits must be a multiple of 8.', { option: 'effectiveBits' });
    note('Cipher', `RC2 with ${bits} effective bits, ${name}`);
    return runBlocks(rc2(key, bits), direction, mode, data, iv);
  }
  note('Cipher', `${{ 8: 'DES', 16: 'Two-key Triple DES' }[key.length] ?? 'Triple DES'}, ${name}`);
  return mode === 'ctr' ? runDesCtr(data, key, iv) : runDes(direction, mode, data, key, iv);
}

export function encryptOld(message: Bytes, options: OldCipherOptions, context: Context): Bytes | string {
  checkSize(message.length, MOST_MESSAGE_BYTES);
  const padding = worksInBlocks(options) ? options.padding : 'none';
  const data = pad(message, padding, DES_BLOCK_BYTES);
  if (worksInBlocks(options) && data.length % DES_BLOCK_BYTES !== 0) {
    throw new OperationError(
      `Without padding the input must be whole 8-byte blocks, but it is ${plural(data.length, 'byte')}.`,
      { fixes: [{ label: 'Use PKCS #7 padding', config: { padding: 'pkcs7' } }] },
    );
  }
  const encrypted = runCipher('encrypt', data, options, context);
  context.warn(`${ALGORITHMS[options.algorithm].flaw}. Use it only to match an old system.`);
  if (padding === 'zeros' && message.at(-1) === 0) {
    context.warn('The input ends in a zero byte, which decrypting will take for padding.');
  }
  return writeCipherText(encrypted, options.encoding);
}

export function decryptOld(input: Bytes, options: OldCipherOptions, context: Context): Bytes {
  const data = readCipherText(input, options.encoding);
  const fixes = encodingFixes(input, options.encoding);
  if (worksInBlocks(options) && data.length % DES_BLOCK_BYTES !== 0) {
    const size = plural(data.length, 'byte');
    throw new OperationError(`${options.mode.toUpperCase()} ciphertext is whole 8-byte blocks, but this is ${size}.`, {
      fixes,
    });
  }

  const padding = worksInBlocks(options) ? options.padding : 'none';
  const padded = runCipher('decrypt', data, options, context);
  const count = measurePadding(padded, padding, DES_BLOCK_BYTES);
  if (count === undefined) {
    throw new OperationError(
      'The padding is wrong after decrypting. The key is wrong, or the data was altered or padded in another way.',
      {
        fixes: [
          ...fixes,
          ...keyFixes(options, 'key', ALGORITHMS[options.algorithm].fits),
          { label: 'Keep the padding', config: { padding: 'none' } },
        ],
      },
    );
  }
  const isChecked = padding !== 'none' && padding !== 'zeros';
  context.note('Integrity', isChecked ? 'Only the padding was checked' : 'Not checked: a wrong key gives noise');
  if (!isChecked && options.encoding === 'raw' && data.length >= 8 && fixes.length > 0) {
    context.warn('The input looks like hex or Base64, but was decrypted as bytes.', fixes);
  }
  return padded.subarray(0, padded.length - count);
}
