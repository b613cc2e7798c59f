import { cbc, cfb, ctr, ecb } from '@noble/ciphers/aes.js';
import { asBytes, type Bytes, concatBytes } from '~/engine/bytes';
import type { Context } from '~/engine/context';
import { type Fix, OperationError } from '~/engine/errors';
import { checkSize } from '~/engine/limits';
import { plural } from '~/engine/wording';
import { decodeHex, encodeHex } from '~/formats/hex/hex';
import { encodingFixes, MOST_MESSAGE_BYTES, readCipherText, TAG_BYTES, writeCipherText } from './cipher-text';
import { runGcm } from './gcm';
import { type KeyTexts, keyFixes, readSized } from './key-text';
import { runOfb } from './ofb';

interface AesOptions extends KeyTexts {
  mode: 'gcm' | 'cbc' | 'ctr' | 'cfb' | 'ofb' | 'ecb';
  iv: string;
  padding: 'pkcs7' | 'none';
  encoding: 'raw' | 'hex' | 'base64';
  aad: string;
  ivAt: 'apart' | 'start' | 'end';
  ivBytes?: number;
}

type Cipher = (direction: 'encrypt' | 'decrypt', data: Bytes) => Promise<Bytes>;

const BLOCK_BYTES = 16;

const isKeySize = (size: number) => [16, 24, 32].includes(size);
const worksInBlocks = ({ mode }: AesOptions) => mode === 'cbc' || mode === 'ecb';

function sentIvBytes({ mode, ivBytes }: AesOptions): number {
  return ivBytes ?? (mode === 'gcm' ? 12 : mode === 'ecb' ? 0 : BLOCK_BYTES);
}

function attachIv(data: Bytes, options: AesOptions): Bytes {
  if (options.ivAt === 'apart' || options.mode === 'ecb') return data;
  const bytes = sentIvBytes(options);
  const iv = readSized(options, 'iv', (size) => size === bytes, `"IV bytes" makes the IV ${bytes} bytes`);
  return concatBytes(options.ivAt === 'start' ? [iv, data] : [data, iv]);
}

function detachIv(sent: Bytes, options: AesOptions): { iv: string; data: Bytes } {
  if (options.ivAt === 'apart') return { iv: options.iv, data: sent };
  const bytes = sentIvBytes(options);
  if (sent.length < bytes) throw new OperationError(`The input is too short to hold an IV of ${bytes} bytes.`);
  const cut = options.ivAt === 'start' ? bytes : sent.length - bytes;
  const [first, last] = [sent.subarray(0, cut), sent.subarray(cut)];
  return options.ivAt === 'start' ? { iv: encodeHex(first), data: last } : { iv: encodeHex(last), data: first };
}

function createCipher(options: AesOptions, { warn, note }: Context): Cipher {
  const { mode } = options;
  const name = mode.toUpperCase();
  const key = readSized(options, 'key', isKeySize, 'An AES key is 16, 24 or 32 bytes');
  note('Cipher', `AES-${key.length * 8}-${name}`);

  if (mode === 'gcm') {
    const iv = readSized(options, 'iv', (size) => size >= 8, 'The IV for GCM is usually 12 bytes and at least 8');
    const aad = decodeHex(options.aad, { option: 'aad' });
    return (direction, data) => runGcm(direction, data, { key, iv, aad });
  }

  if (options.aad) warn(`${name} authenticates nothing, so the additional data was not used.`);
  const padding = { disablePadding: options.padding === 'none' };
  if (mode === 'ecb') {
    warn(
      'ECB has no IV and turns equal blocks into equal blocks, so patterns show. Use it only to match another system.',
    );
    return async (direction, data) => asBytes(ecb(key, padding)[direction](data));
  }

  const iv = readSized(options, 'iv', (size) => size === BLOCK_BYTES, `The IV for ${name} is 16 bytes`);
  if (mode === 'ofb') return async (_direction, data) => runOfb(key, iv, data);
  const cipher = mode === 'cbc' ? cbc(key, iv, padding) : { ctr, cfb }[mode](key, iv);
  return async (direction, data) => asBytes(cipher[direction](data));
}

export async function encryptAes(message: Bytes, options: AesOptions, context: Context): Promise<Bytes | string> {
  checkSize(message.length, MOST_MESSAGE_BYTES);
  const cipher = createCipher(options, context);
  if (worksInBlocks(options) && options.padding === 'none' && message.length % BLOCK_BYTES !== 0) {
    throw new OperationError(
      `Without padding the input must be whole 16-byte blocks, but it is ${plural(message.length, 'byte')}.`,
      { fixes: [{ label: 'Use PKCS #7 padding', config: { padding: 'pkcs7' } }] },
    );
  }
  return writeCipherText(attachIv(await cipher('encrypt', message), options), options.encoding);
}

export async function decryptAes(input: Bytes, options: AesOptions, context: Context): Promise<Bytes> {
  const { iv, data } = detachIv(readCipherText(input, options.encoding), options);
  if (options.ivAt !== 'apart' && options.iv && (options.ivEncoding !== 'hex' || options.iv.toLowerCase() !== iv)) {
    context.warn(`The IV was taken from the ${options.ivAt} of the input, so the one given was not used.`);
  }
  const cipher = createCipher(options.ivAt === 'apart' ? options : { ...options, iv, ivEncoding: 'hex' }, context);
  const name = options.mode.toUpperCase();
  const size = plural(data.length, 'byte');
  const misread = encodingFixes(input, options.encoding);
  const refuse = (message: string, fixes: Fix[] = []) =>
    new OperationError(message, { fixes: misread.length > 0 ? misread : fixes });

  const isPadded = worksInBlocks(options) && options.padding === 'pkcs7';
  if (options.mode === 'gcm' && data.length < TAG_BYTES) {
    throw refuse(`GCM ciphertext ends with a 16-byte tag, but this is only ${size}.`);
  }
  if (worksInBlocks(options) && (data.length % BLOCK_BYTES !== 0 || (isPadded && data.length === 0))) {
    throw refuse(`${name} ciphertext is one or more 16-byte blocks, but this is ${size}.`);
  }
  if (options.mode !== 'gcm') {
    context.note(
      'Integrity',
      isPadded ? 'Only the padding was checked' : `Not checked: ${name} cannot tell a wrong key`,
    );
  }

  return cipher('decrypt', data).catch(() => {
    throw refuse(
      isPadded
        ? 'The padding is wrong after decrypting. The key is wrong, or the data was altered or never padded.'
        : 'The tag does not match. The key, the IV or the additional data is wrong, or the data was altered.',
      keyFixes(options, 'key', isKeySize),
    );
  });
}
