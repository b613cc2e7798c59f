import { choice, integer, text } from '~/engine/options';

export const hashOptions = {
  algorithm: choice({
    label: 'Algorithm',
    choices: [['argon2id', 'Argon2id'], 'bcrypt', 'scrypt'],
  }),
  memory: integer({ label: 'Memory', unit: 'MiB', default: 64, min: 1, max: 1024, when: { algorithm: ['argon2id'] } }),
  iterations: integer({ label: 'Passes', default: 3, min: 1, max: 100, when: { algorithm: ['argon2id'] } }),
  parallelism: integer({ label: 'Lanes', default: 4, min: 1, max: 64, when: { algorithm: ['argon2id'] } }),
  cost: integer({
    label: 'Cost',
    help: 'Each step doubles the time.',
    default: 12,
    min: 4,
    max: 16,
    when: { algorithm: ['bcrypt'] },
  }),
  logN: integer({
    label: 'Cost (log₂ N)',
    help: 'Each step doubles the time and the memory. r is 8 and p is 1.',
    default: 17,
    min: 1,
    max: 20,
    when: { algorithm: ['scrypt'] },
  }),
};

const SCRYPT = { algorithm: ['scrypt'] };

export const deriveOptions = {
  algorithm: choice({
    label: 'Algorithm',
    help: 'HKDF is for a secret that is already random, never for a password.',
    choices: [['pbkdf2', 'PBKDF2'], 'scrypt', ['hkdf', 'HKDF'], ['hkdf-expand', 'HKDF, expand only']],
  }),
  digest: choice({
    label: 'Digest',
    choices: [
      ['sha256', 'SHA-256'],
      ['sha1', 'SHA-1'],
      ['sha224', 'SHA-224'],
      ['sha384', 'SHA-384'],
      ['sha512', 'SHA-512'],
      ['md5', 'MD5'],
    ],
    when: { algorithm: ['pbkdf2', 'hkdf', 'hkdf-expand'] },
  }),
  salt: text({ label: 'Salt', when: { algorithm: ['pbkdf2', 'scrypt', 'hkdf'] } }),
  info: text({ label: 'Info', when: { algorithm: ['hkdf', 'hkdf-expand'] } }),
  inputEncoding: choice({
    label: 'Written as',
    help: 'How the salt, the info and a fixed secret are written.',
    choices: [
      ['utf8', 'Text'],
      ['hex', 'Hex'],
      ['base64', 'Base64'],
    ],
  }),
  iterations: integer({
    label: 'Iterations',
    default: 600_000,
    min: 1,
    max: 10_000_000,
    when: { algorithm: ['pbkdf2'] },
  }),
  logN: { ...hashOptions.logN, help: 'Each step doubles the time and the memory.' },
  blockSize: integer({ label: 'Block size (r)', default: 8, min: 1, max: 64, when: SCRYPT }),
  parallelism: integer({ label: 'Parallelism (p)', default: 1, min: 1, max: 64, when: SCRYPT }),
  length: integer({ label: 'Key length', unit: 'bytes', default: 32, min: 1, max: 16_320 }),
  encoding: choice({
    label: 'Encoding',
    choices: [
      ['hex', 'Hex'],
      ['base64', 'Base64'],
      ['raw', 'Bytes'],
    ],
  }),
  secret: text({
    label: 'Fixed secret',
    help: 'For a pipeline: it is used in place of the input.',
    secret: true,
    advanced: true,
  }),
};
