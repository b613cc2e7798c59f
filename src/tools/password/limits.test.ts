import { expect, test } from 'vitest';
import { run } from '~/cli/library';

// Made by the reference argon2 command, OpenSSL's scrypt and Python's bcrypt.
test.each([
  [
    '100 passes and 64 lanes',
    'pw',
    '$argon2id$v=19$m=515,t=100,p=64$c2FsdHNhbHQ$t2OOdq4idsiOTHYQfysEnqiyYbD/f5FXxuNvfsQqnqk',
  ],
  ['the shortest Argon2 hash', 'p'.repeat(127), '$argon2id$v=19$m=8,t=1,p=1$c2FsdHNhbHQ$fweXPw'],
  [
    'a hash longer than one BLAKE2b',
    'p'.repeat(127),
    '$argon2id$v=19$m=8,t=1,p=1$c2FsdHNhbHQ$7WV3aim2zPVLPB6G21o+SzyJaFKUD5g599fwsf7x55nECDIKE4mpFc324RecYLDziPo1N4ZxtAIj05lJ97gYEZI',
  ],
  ['r and p of 64', 'pw', '$scrypt$ln=2,r=64,p=64$c2FsdA$ZWZ818FAUjkYr/5vJLH+IFkoMqoNB2U6fBJE+BHOQ7Y'],
  ['72 bytes for bcrypt', 'é'.repeat(36), '$2b$04$lGdiIZiGQS5WjrKgGKNyFeY9afHGI5Rj0SEFU1S6fYj0bINT57N52'],
  ['300 bytes for bcrypt', 'xy'.repeat(150), '$2b$04$3bZd.RTEjDJItQCeckJkluCpYuIjDPj3fDiWw17yyXlqPUyALQV5W'],
])('hash-wasm is right at its limits: %s', async (_, password, hash) => {
  const { value } = await run([{ id: 'password-verify', config: { hash } }], password);
  expect(JSON.parse(value).valid).toBe(true);
});
