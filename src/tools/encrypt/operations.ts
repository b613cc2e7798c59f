import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';

const MESSAGE = 'The launch moves to Tuesday.';
const PASSPHRASE = { passphrase: 'correct horse battery staple' };
const RAW_KEY = {
  key: '000102030405060708090a0b0c0d0e0f101112131415161718191a1b1c1d1e1f',
  iv: '000102030405060708090a0b',
  encoding: 'base64',
};
const AES_SEALED = 'E2qzO6mEt3XuKbfm3p8dHqOi6BSkDjoPXAacqzLvnA3XcYf9Ln9bFl6l85E=';
const CHACHA_SEALED = '3ZNtIEV20C7U6x+e92trEOkE3ccFAcjKgvZW6znLNon8SJk2jkZtUbfXFYA=';

const passphrase = text({ label: 'Passphrase', secret: true, required: true });
const keyOption = (placeholder: string) => text({ label: 'Key', secret: true, required: true, placeholder });
const aad = text({
  label: 'Additional data',
  help: 'In hex. It is authenticated, but neither encrypted nor included.',
  placeholder: 'Hex',
  advanced: true,
});

function encodingOption(label: string) {
  return choice({
    label,
    choices: [
      ['raw', 'Bytes'],
      ['hex', 'Hex'],
      ['base64', 'Base64'],
    ],
  });
}

export const aesOptions = {
  mode: choice({
    label: 'Mode',
    help: 'Only GCM can tell a wrong key or altered data for certain. CFB feeds back 128 bits.',
    choices: [
      ['gcm', 'GCM'],
      ['cbc', 'CBC'],
      ['ctr', 'CTR'],
      ['cfb', 'CFB'],
      ['ofb', 'OFB'],
      ['ecb', 'ECB'],
    ],
  }),
  key: keyOption('16, 24 or 32 bytes, hex'),
  iv: text({
    label: 'IV',
    help: 'In hex: 16 bytes, or usually 12 for GCM. Never encrypt twice with one key and IV.',
    placeholder: 'Hex',
    when: { mode: ['gcm', 'cbc', 'ctr', 'cfb', 'ofb'] },
  }),
  padding: choice({
    label: 'Padding',
    choices: [
      ['pkcs7', 'PKCS #7'],
      ['none', 'None'],
    ],
    when: { mode: ['cbc', 'ecb'] },
  }),
  encoding: encodingOption('Ciphertext'),
  aad: { ...aad, when: { mode: ['gcm'] } },
  ivAt: choice({
    label: 'IV is sent',
    help: 'Encrypting adds it to the ciphertext there, and decrypting takes it from there.',
    advanced: true,
    choices: [
      ['apart', 'Separately'],
      ['start', 'Before the ciphertext'],
      ['end', 'After the ciphertext'],
    ],
  }),
  ivBytes: integer({
    label: 'IV bytes',
    help: 'Unset, it is 12 for GCM, none for ECB and 16 for the other modes.',
    min: 1,
    max: 1024,
    advanced: true,
    when: { ivAt: ['start', 'end'] },
  }),
};

export const chachaOptions = {
  key: keyOption('32 bytes, hex'),
  iv: text({
    label: 'Nonce',
    help: 'In hex: 12 bytes, or 24 for XChaCha20. Never encrypt twice with one key and nonce.',
    placeholder: '12 or 24 bytes, hex',
    required: true,
  }),
  encoding: encodingOption('Ciphertext'),
  aad,
};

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
  summary: 'Open what "Encrypt with a passphrase" sealed.',
  keywords: ['password', 'unseal'],
  input: 'text',
  output: 'bytes',
  options: { passphrase },
  inverse: 'encrypt',
  slow: true,
  examples: [
    {
      input:
        'toolroll.v1.AAEAAAME6st4jpzU0dkfei89Dh1WOsEhEAoGo6TmK5kdM_a_c2my28hOZVvV7apvFK-GY8Tdyl98f1bFx03BL023OjMeJC7Y22jfXnAP',
      config: PASSPHRASE,
      output: MESSAGE,
    },
  ],
  detect: ({ text = '' }) =>
    /^\s*toolroll\.v\d+\.[\w\s-]{66}/.test(text) ? { label: 'Encrypted by Toolroll', confidence: 1 } : undefined,
  run: async (sealed, options, context) => (await import('./container')).open(sealed, options.passphrase, context),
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

export const xorOptions = {
  key: keyOption('Hex'),
  inputEncoding: encodingOption('Input as'),
  outputEncoding: encodingOption('Output as'),
  scheme: choice({
    label: 'Key stream',
    help: 'What each byte is combined with. The second and third undo each other.',
    advanced: true,
    choices: [
      ['repeat', 'The key, repeated'],
      ['input', 'The key, then the input'],
      ['output', 'The key, then the output'],
      ['next', 'The next byte, with no key'],
    ],
  }),
  keepZeros: boolean({ label: 'Keep zeros', help: 'Leave bytes that are zero or would become zero.', advanced: true }),
};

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

export const operations = [encrypt, decrypt, aesEncrypt, aesDecrypt, chachaEncrypt, chachaDecrypt, xor];
