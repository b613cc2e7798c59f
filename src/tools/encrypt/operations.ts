import { defineOperation } from '~/engine/operation';
import { aesOptions, chachaOptions, decryptOptions, oldCipherOptions, passphrase, xorOptions } from './options';

const MESSAGE = 'The launch moves to Tuesday.';
const PASSPHRASE = { passphrase: 'correct horse battery staple' };
const IN_HEX = { keyEncoding: 'hex', ivEncoding: 'hex' };
const RAW_KEY = {
  ...IN_HEX,
  key: '000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f',
  iv: '000102030405060708090a0b',
  encoding: 'base64',
};
const AES_SEALED = 'E2qzO6mEt3XuKbfm3p8dHqOi6BSkDjoPXAacqzLvnA3XcYf9Ln9bFl6l85E=';
const CHACHA_SEALED = '3ZNtIEV20C7U6x+e92trEOkE3ccFAcjKgvZW6znLNon8SJk2jkZtUbfXFYA=';

const encrypt = defineOperation({
  id: 'encrypt',
  title: 'Encrypt with a passphrase',
  summary: 'Seal text or a file with Argon2id and AES-256-GCM, as one line of text.',
  keywords: ['password', 'protect', 'seal'],
  input: 'bytes',
  options: { passphrase },
  inverse: 'decrypt',
  random: true,
  slow: true,
  examples: [{ input: MESSAGE, config: PASSPHRASE, output: /^toolroll\.v1\.[\w-]{104}$/ }],
  run: async (bytes, options, context) => (await import('./container')).seal(bytes, options.passphrase, context),
});

const decrypt = defineOperation({
  id: 'decrypt',
  title: 'Decrypt with a passphrase',
  summary: 'Open what Toolroll, openssl enc or CryptoJS encrypted with a passphrase.',
  keywords: ['password', 'unseal', 'openssl', 'cryptojs', 'salted'],
  input: 'bytes',
  output: 'bytes',
  options: decryptOptions,
  inverse: 'encrypt',
  slow: true,
  examples: [
    {
      input:
        'toolroll.v1.AAEAAAME6st4jpzU0dkfei89Dh1WOsEhEAoGo6TmK5kdM_a_c2my28hOZVvV7apvFK-GY8Tdyl98f1bFx03BL023OjMeJC7Y22jfXnAP',
      config: PASSPHRASE,
      output: MESSAGE,
    },
    { input: 'U2FsdGVkX1/FxuQ+l14RzkofaSTja8fU5JDj/lAlGuk=', config: { passphrase: 'tulip' }, output: 'meet at noon' },
  ],
  detect({ bytes, text = '' }) {
    if (/^\s*toolroll\.v\d+\.[\w\s-]{66}/.test(text)) return { label: 'Encrypted by Toolroll', confidence: 1 };
    const isSalted =
      /^\s*(U2FsdGVkX1[\w+/% \\-]{13}|53616c7465645f5f[\da-f]{18}|53616C7465645F5F[\dA-F]{18})/.test(text) ||
      (text === '' && bytes.length > 16 && String.fromCharCode(...bytes.subarray(0, 8)) === 'Salted__');
    return isSalted ? { label: 'Encrypted by OpenSSL or CryptoJS', confidence: 1 } : undefined;
  },
  run: async (bytes, options, context) => (await import('./decrypt')).decrypt(bytes, options, context),
});

const aesEncrypt = defineOperation({
  id: 'aes-encrypt',
  title: 'AES encrypt',
  summary: 'Encrypt with a raw key and IV. In GCM the 16-byte tag follows the ciphertext.',
  keywords: ['gcm', 'cbc', 'ctr', 'cfb', 'ecb', 'rijndael'],
  input: 'bytes',
  output: ({ encoding }) => (encoding === 'raw' ? 'bytes' : 'text'),
  options: aesOptions,
  inverse: 'aes-decrypt',
  examples: [{ input: MESSAGE, config: { ...RAW_KEY, mode: 'gcm', aad: '' }, output: AES_SEALED }],
  run: async (bytes, options, context) => (await import('./aes')).encryptAes(bytes, options, context),
});

const aesDecrypt = defineOperation({
  id: 'aes-decrypt',
  title: 'AES decrypt',
  summary: 'Decrypt with a raw key and IV. In GCM the last 16 bytes are the tag.',
  keywords: ['gcm', 'cbc', 'ctr', 'cfb', 'ecb', 'rijndael'],
  input: 'bytes',
  output: 'bytes',
  options: aesOptions,
  inverse: 'aes-encrypt',
  examples: [{ input: AES_SEALED, config: { ...RAW_KEY, mode: 'gcm', aad: '' }, output: MESSAGE }],
  run: async (bytes, options, context) => (await import('./aes')).decryptAes(bytes, options, context),
});

const chachaEncrypt = defineOperation({
  id: 'chacha20-encrypt',
  title: 'ChaCha20 encrypt',
  summary: 'Encrypt with ChaCha20-Poly1305. The 16-byte tag follows the ciphertext.',
  keywords: ['poly1305', 'xchacha20', 'aead'],
  input: 'bytes',
  output: ({ encoding }) => (encoding === 'raw' ? 'bytes' : 'text'),
  options: chachaOptions,
  inverse: 'chacha20-decrypt',
  examples: [{ input: MESSAGE, config: { ...RAW_KEY, aad: '' }, output: CHACHA_SEALED }],
  run: async (bytes, options) => (await import('./chacha')).encryptChacha(bytes, options),
});

const chachaDecrypt = defineOperation({
  id: 'chacha20-decrypt',
  title: 'ChaCha20 decrypt',
  summary: 'Decrypt ChaCha20-Poly1305. The last 16 bytes are the tag.',
  keywords: ['poly1305', 'xchacha20', 'aead'],
  input: 'bytes',
  output: 'bytes',
  options: chachaOptions,
  inverse: 'chacha20-encrypt',
  examples: [{ input: CHACHA_SEALED, config: { ...RAW_KEY, aad: '' }, output: MESSAGE }],
  run: async (bytes, options) => (await import('./chacha')).decryptChacha(bytes, options),
});

const OLD_KEY = {
  ...IN_HEX,
  padding: 'pkcs7',
  algorithm: '3des',
  mode: 'cbc',
  key: '000102030405060708090a0b0c0d0e0f1011121314151617',
  iv: '0001020304050607',
  encoding: 'base64',
};
const OLD_SEALED = 'dyV7MHN+6dYTSKRSYwmv+1ebtXEjrjR564pGGy8h7gE=';
const OLD_KEYWORDS = ['triple des', '3des', 'tdea', 'desede', 'rc4', 'arcfour', 'salsa20', 'xsalsa20', 'legacy'];

const cipherEncrypt = defineOperation({
  id: 'cipher-encrypt',
  title: 'Encrypt with an old cipher',
  summary: 'Triple DES, DES, Blowfish, RC2, RC4, Salsa20 or bare ChaCha20, for old systems only.',
  keywords: OLD_KEYWORDS,
  input: 'bytes',
  output: ({ encoding }) => (encoding === 'raw' ? 'bytes' : 'text'),
  options: oldCipherOptions,
  inverse: 'cipher-decrypt',
  examples: [{ input: MESSAGE, config: OLD_KEY, output: OLD_SEALED }],
  run: async (bytes, options, context) => (await import('./old-ciphers')).encryptOld(bytes, options, context),
});

const cipherDecrypt = defineOperation({
  id: 'cipher-decrypt',
  title: 'Decrypt an old cipher',
  summary: 'Triple DES, DES, Blowfish, RC2, RC4, Salsa20 or bare ChaCha20, for old systems only.',
  keywords: OLD_KEYWORDS,
  input: 'bytes',
  output: 'bytes',
  options: oldCipherOptions,
  inverse: 'cipher-encrypt',
  examples: [{ input: OLD_SEALED, config: OLD_KEY, output: MESSAGE }],
  run: async (bytes, options, context) => (await import('./old-ciphers')).decryptOld(bytes, options, context),
});

const xor = defineOperation({
  id: 'xor',
  title: 'XOR',
  summary: 'Combine each byte with a repeating key. It obscures data, but does not protect it.',
  keywords: ['obfuscate', 'exclusive or'],
  input: 'bytes',
  output: ({ outputEncoding }) => (outputEncoding === 'raw' ? 'bytes' : 'text'),
  options: xorOptions,
  inverse: 'xor',
  examples: [
    {
      input: MESSAGE,
      config: { key: '2a5c', inputEncoding: 'raw', outputEncoding: 'base64' },
      output: 'fjRPfEY9XzJJNAoxRSpPLwooRXx+KU8vTj1Tcg==',
    },
  ],
  run: async (bytes, options) => (await import('./xor')).xor(bytes, options),
});

export const operations = [
  encrypt,
  decrypt,
  aesEncrypt,
  aesDecrypt,
  chachaEncrypt,
  chachaDecrypt,
  cipherEncrypt,
  cipherDecrypt,
  xor,
];
