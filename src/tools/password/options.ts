import { choice, integer } from '~/engine/options';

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
