import { boolean, choice, integer, text } from '~/engine/options';
import { SALTED_CIPHERS } from './salted/names';

export const passphrase = text({ label: 'Passphrase', secret: true, required: true });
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

function spellingOption(label: string) {
  return choice({
    label,
    choices: [
      ['hex', 'Hex'],
      ['utf8', 'Text'],
      ['base64', 'Base64'],
    ],
  });
}

const keyEncoding = spellingOption('Key encoding');
const ivEncoding = spellingOption('IV encoding');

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
  key: keyOption('16, 24 or 32 bytes'),
  iv: text({
    label: 'IV',
    help: '16 bytes, or usually 12 for GCM. Never encrypt twice with one key and IV.',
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
  keyEncoding,
  ivEncoding: { ...ivEncoding, when: { mode: ['gcm', 'cbc', 'ctr', 'cfb', 'ofb'] } },
};

export const chachaOptions = {
  key: keyOption('32 bytes'),
  iv: text({
    label: 'Nonce',
    help: '12 bytes, or 24 for XChaCha20. Never encrypt twice with one key and nonce.',
    placeholder: '12 or 24 bytes',
    required: true,
  }),
  encoding: encodingOption('Ciphertext'),
  aad,
  keyEncoding,
  ivEncoding: spellingOption('Nonce encoding'),
};

export const decryptOptions = {
  passphrase,
  cipher: choice({
    label: 'Cipher',
    help: 'For OpenSSL and CryptoJS, whose ciphertext does not name it.',
    advanced: true,
    choices: [['auto', 'Guess'], ...SALTED_CIPHERS],
  }),
  derivation: choice({
    label: 'Derivation',
    help: 'OpenSSL uses PBKDF2 with -pbkdf2 or -iter. Otherwise it uses EVP_BytesToKey, as CryptoJS does.',
    advanced: true,
    choices: [
      ['auto', 'Guess'],
      ['evp', 'EVP_BytesToKey'],
      ['pbkdf2', 'PBKDF2'],
    ],
  }),
  digest: choice({
    label: 'Digest',
    help: "OpenSSL's -md: SHA-256 since 1.1.0, and MD5 before that and in CryptoJS.",
    advanced: true,
    choices: [
      ['auto', 'Guess'],
      ['md5', 'MD5'],
      ['sha1', 'SHA-1'],
      ['sha224', 'SHA-224'],
      ['sha256', 'SHA-256'],
      ['sha384', 'SHA-384'],
      ['sha512', 'SHA-512'],
    ],
  }),
  iterations: integer({
    label: 'Iterations',
    help: "OpenSSL's -iter. Unset, 10,000, 100,000 and 1,000 are tried.",
    min: 1,
    max: 10_000_000,
    advanced: true,
    when: { derivation: ['auto', 'pbkdf2'] },
  }),
  keepPadding: boolean({ label: 'Keep padding', help: "As OpenSSL's -nopad.", advanced: true }),
};

const BLOCK_CIPHERS = { algorithm: ['3des', 'des', 'blowfish', 'rc2'] };
const WITH_IV = { algorithm: [...BLOCK_CIPHERS.algorithm, 'salsa20', 'chacha20'] };

export const oldCipherOptions = {
  algorithm: choice({
    label: 'Cipher',
    choices: [
      ['3des', 'Triple DES'],
      ['des', 'DES'],
      ['rc4', 'RC4'],
      ['salsa20', 'Salsa20'],
      ['blowfish', 'Blowfish'],
      ['rc2', 'RC2'],
      ['chacha20', 'ChaCha20, no tag'],
    ],
  }),
  mode: choice({
    label: 'Mode',
    help: 'CFB feeds back 64 bits.',
    choices: [
      ['cbc', 'CBC'],
      ['ecb', 'ECB'],
      ['cfb', 'CFB'],
      ['ofb', 'OFB'],
      ['ctr', 'CTR'],
    ],
    when: BLOCK_CIPHERS,
  }),
  key: {
    ...keyOption('Sized for the cipher'),
    help: 'In bytes: 16 or 24 for Triple DES, 8 for DES, up to 256 for RC4, 16 or 32 for Salsa20 and ChaCha20, 4 to 56 for Blowfish, up to 128 for RC2.',
  },
  keyEncoding,
  iv: text({
    label: 'IV',
    help: '8 bytes, or 24 for XSalsa20, or 12 for ChaCha20. ECB and RC4 have none.',
    placeholder: '8 bytes',
    when: WITH_IV,
  }),
  ivEncoding: { ...ivEncoding, when: WITH_IV },
  padding: choice({
    label: 'Padding',
    help: "Java's PKCS5Padding is PKCS #7.",
    choices: [
      ['pkcs7', 'PKCS #7'],
      ['zeros', 'Zeros'],
      ['x923', 'ANSI X9.23'],
      ['iso7816', 'ISO 7816-4'],
      ['none', 'None'],
    ],
    when: { ...BLOCK_CIPHERS, mode: ['cbc', 'ecb'] },
  }),
  drop: integer({
    label: 'Drop',
    help: "How much of the key stream to skip. CryptoJS's RC4Drop counts words of 4 bytes, and skips 768 bytes by default.",
    unit: 'bytes',
    default: 0,
    min: 0,
    max: 1_000_000,
    when: { algorithm: ['rc4'] },
  }),
  counter: integer({
    label: 'Counter',
    help: 'The number of the first 64-byte block.',
    default: 0,
    min: 0,
    max: 4_000_000_000,
    when: { algorithm: ['salsa20', 'chacha20'] },
  }),
  effectiveBits: integer({
    label: 'Effective bits',
    help: "Unset, it is the key's own length, as in .NET and Java.",
    min: 8,
    max: 1024,
    when: { algorithm: ['rc2'] },
  }),
  encoding: encodingOption('Ciphertext'),
};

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
