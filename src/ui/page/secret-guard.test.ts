import { expect, test } from 'vitest';
import { secretsInState } from '~/formats/secrets/in-state';
import { SecretGuard } from './secret-guard';

const TOKEN = 'ghp_R8nQ2vLx7TzK4mWc9YbJ3hFd6SgP1aEu5NoX';
const OTHER = 'AKIAQ3VZ7RT2LM9XK4WD';
const guardOf = (stored = {}) => new SecretGuard(Promise.resolve(stored), async (packed) => secretsInState(packed));

test('a field with a secret stays as it was, and the others are written', async () => {
  const guard = guardOf({ input: 'yesterday' });
  await guard.screen({ input: 'an hour of work', indent: 2 });
  expect(await guard.screen({ input: `an hour of work ${TOKEN}`, indent: 4 })).toEqual({
    draft: { input: 'an hour of work', indent: 4 },
    isWithheld: true,
  });
  expect(await guard.screen({ input: 'clean again' })).toEqual({ draft: { input: 'clean again' }, isWithheld: false });
});

test('the start of a secret that was typed key by key is taken back', async () => {
  const guard = guardOf({ input: 'yesterday' });
  let result;
  for (let length = 1; length <= TOKEN.length; length++) result = await guard.screen({ input: TOKEN.slice(0, length) });
  expect(result).toEqual({ draft: { input: 'yesterday' }, isWithheld: true });
});

test('a secret that the draft already had stays, and one more does not join it', async () => {
  const guard = guardOf({ input: TOKEN });
  expect((await guard.screen({ input: `${TOKEN} edited` })).draft).toEqual({ input: `${TOKEN} edited` });
  expect((await guard.screen({ input: `${TOKEN} edited ${OTHER}` })).draft).toEqual({ input: `${TOKEN} edited` });
});

test('a secret that the user keeps is written from then on', async () => {
  const guard = guardOf();
  expect((await guard.screen({ input: TOKEN })).draft).toEqual({});
  guard.agreeTo({ input: TOKEN });
  expect(await guard.screen({ input: `${TOKEN} ` })).toEqual({ draft: { input: `${TOKEN} ` }, isWithheld: false });
});

test.each([
  ['a file', { name: '.env', type: '', base64: btoa(`GITHUB=${TOKEN}`) }],
  ['a UTF-16 file', { type: '', base64: Buffer.from(`\ufeff${TOKEN}`, 'utf16le').toString('base64') }],
  ["a step's option", [{ id: 'add-prefix', config: { prefix: TOKEN } }]],
])('a secret is found in %s', async (_, input) => {
  expect((await guardOf().screen({ input })).draft).toEqual({});
});

test('what could not be searched is not written', async () => {
  const guard = new SecretGuard(Promise.resolve({}), () => Promise.reject(new Error('No worker')));
  expect(await guard.screen({ input: 'anything' })).toEqual({ draft: {}, isWithheld: true });
});
