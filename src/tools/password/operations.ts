import { defineOperation } from '~/engine/operation';
import { boolean, choice, integer, text } from '~/engine/options';
import { deriveOptions, hashOptions } from './options';

const SAMPLE = 'correct horse battery staple';

export const passwordOptions = {
  length: integer({ label: 'Length', default: 16, min: 4, max: 256 }),
  count: integer({ label: 'How many', default: 1, min: 1, max: 10_000 }),
  lowercase: boolean({ label: 'Lower case', default: true }),
  uppercase: boolean({ label: 'Upper case', default: true }),
  digits: boolean({ label: 'Digits', default: true }),
  symbols: boolean({ label: 'Symbols', help: 'ASCII punctuation, without quotes and the backslash.' }),
  avoidAmbiguous: boolean({ label: 'Avoid look-alikes', help: 'Leave out 0, O, 1, l, I and |.' }),
};

export const password = defineOperation({
  id: 'password',
  title: 'Password',
  summary: 'Generate random passwords, each with at least one character of every chosen class.',
  keywords: ['generate', 'random', 'pin'],
  input: 'none',
  options: passwordOptions,
  random: true,
  examples: [
    { config: { length: 24, count: 8, lowercase: true, symbols: true }, output: /^(\S{24}\n){7}\S{24}$/ },
    { config: { length: 6, lowercase: false, uppercase: false }, output: /^\d{6}$/ },
  ],
  run: async (_, options, context) => (await import('./generate')).generatePasswords(options, context),
});

export const byteOptions = {
  count: integer({ label: 'Bytes', default: 16, min: 1, max: 4096 }),
  encoding: choice({
    label: 'Encoding',
    choices: [
      ['hex', 'Hex'],
      ['base64', 'Base64'],
      ['base64url', 'Base64url'],
    ],
  }),
};

const randomBytes = defineOperation({
  id: 'random-bytes',
  title: 'Random bytes',
  summary: 'Generate random bytes for a key, a salt or a token.',
  keywords: ['secret', 'api key', 'nonce', 'generate', 'number', 'openssl rand'],
  input: 'none',
  options: byteOptions,
  random: true,
  examples: [{ config: { count: 32, encoding: 'hex' }, output: /^[\da-f]{64}$/ }],
  run: async (_, options, context) => (await import('./generate')).generateBytes(options, context),
});

export const passwordHash = defineOperation({
  id: 'password-hash',
  title: 'Hash a password',
  summary: 'Hash a password for storage, with a random salt.',
  keywords: ['argon2id', 'bcrypt', 'scrypt', 'htpasswd', 'kdf'],
  input: 'bytes',
  options: hashOptions,
  random: true,
  slow: true,
  examples: [
    { input: SAMPLE, output: /^\$argon2id\$v=19\$m=65536,t=3,p=4\$[\w+/]{22}\$[\w+/]{43}$/ },
    { input: SAMPLE, config: { algorithm: 'bcrypt', cost: 4 }, output: /^\$2[ab]\$04\$[\w./]{53}$/ },
  ],
  run: async (bytes, options, context) => (await import('./hashes')).hashPassword(bytes, options, context),
});

export const passwordVerify = defineOperation({
  id: 'password-verify',
  title: 'Check a password',
  summary: 'Check a password against an Argon2, bcrypt or scrypt hash.',
  keywords: ['argon2', 'bcrypt', 'scrypt', 'verify', 'compare'],
  input: 'bytes',
  output: 'json',
  options: {
    hash: text({ label: 'Hash', secret: true, required: true, placeholder: '$argon2id$…, $2b$… or $scrypt$…' }),
  },
  isCheck: true,
  slow: true,
  examples: [
    {
      input: SAMPLE,
      config: {
        hash: '$argon2id$v=19$m=65536,t=3,p=4$/7jrCsx5+DxMo6znThpKfQ$npQvGEwlLvUmKi0/mzdZHz6qI6nwtnCAUErRQhFP/P4',
      },
      output: /"valid": true/,
    },
  ],
  async run(bytes, { hash }, context) {
    const { verifyPassword } = await import('./hashes');
    const verdict = await verifyPassword(bytes, hash, context);
    context.judge?.(verdict.valid, 'The password does not match the hash.');
    return JSON.stringify(verdict, null, 2);
  },
});

export const deriveKey = defineOperation({
  id: 'derive-key',
  title: 'Derive a key',
  summary: 'Make a key of a password or another secret, with PBKDF2, scrypt or HKDF.',
  keywords: ['kdf', 'key derivation'],
  input: 'bytes',
  output: ({ encoding }) => (encoding === 'raw' ? 'bytes' : 'text'),
  options: deriveOptions,
  slow: true,
  // RFC 6070, section 2.
  examples: [
    {
      input: 'password',
      config: {
        algorithm: 'pbkdf2',
        digest: 'sha1',
        salt: 'salt',
        inputEncoding: 'utf8',
        iterations: 4096,
        length: 20,
      },
      output: '4b007901b765489abead49d926f721d065a429c1',
    },
  ],
  run: async (bytes, options, context) => (await import('./derive')).deriveKey(bytes, options, context),
});

export const operations = [password, randomBytes, passwordHash, passwordVerify, deriveKey];
