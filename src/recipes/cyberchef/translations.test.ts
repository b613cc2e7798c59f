import { createCipheriv, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { expect, it } from 'vitest';
import { run } from '~/cli/library';
import { findOperation } from '~/tools/operation-registry';
import { checkSteps } from '../check-steps';
import { importCyberChef } from './import';
import { TRANSLATIONS } from './translations';

type Recipe = [op: string, ...args: unknown[]][];

const stepsOf = (recipe: Recipe) =>
  importCyberChef(JSON.stringify(recipe.map(([op, ...args]) => ({ op, args })))).steps;
const bake = async (recipe: Recipe, input: string | Uint8Array) =>
  String(Buffer.from((await run(stepsOf(recipe), input)).value));

/** Arguments for the operations whose defaults are refused. */
const ARGUMENTS: Record<string, unknown[]> = {
  Keccak: ['256'],
  RIPEMD: ['160'],
  BLAKE2b: ['256'],
  'CRC Checksum': ['CRC-32'],
  'To Table': [',', '\n', true, 'Markdown'],
  'Escape string': ['Minimal', 'Double', true],
  'To Punycode': [true],
  'From Punycode': [true],
  'Generate RSA Key Pair': ['2048'],
  'Derive PBKDF2 key': [{}, 128, 1, 'SHA1', { string: '00' }],
};

it.each([...TRANSLATIONS.keys()])('%s gives steps and options that exist', (op) => {
  expect(() => checkSteps(stepsOf([[op, ...(ARGUMENTS[op] ?? [])]]), findOperation)).not.toThrow();
});

// RFC 1319, RFC 1320, the RIPEMD-160 paper and MS-NLMP 4.2.2.1.2.
it.each([
  [['MD2'], 'abc', 'da853b0d3f88d99b30283a69e6ded6bb'],
  [['MD4'], 'abc', 'a448017aaf21d8525fc10ae87aa6729d'],
  [['RIPEMD', '160'], 'abc', '8eb208f7e05d987a9b044a8e98c6b087f15a0bfc'],
  [['NT Hash'], 'Password', 'A4F49C406510BDCAB6824EE7C30FD852'],
])('%s gives the published digest', async (step, input, digest) => {
  expect(await bake([step], input)).toBe(digest);
});

it('reads the amount of an old ROT13, which has no "Rotate numbers"', async () => {
  expect(await bake([['ROT13', true, true, 1]], 'az9')).toBe('ba9');
});

it('takes no notice of an IV that the input replaces, and takes zeros for the empty IV of an old recipe', async () => {
  const [key, zeros] = [{ string: '11'.repeat(16) }, Buffer.alloc(16)];
  const cipher = createCipheriv('aes-128-cbc', Buffer.from(key.string, 'hex'), zeros);
  const sealed = cipher.update('Oslo', 'utf8', 'hex') + cipher.final('hex');
  const fromStart = [key, { string: '$R0' }, 16, 'CBC', 'Hex', 'Raw', {}, {}, 'From start'];
  expect(await bake([['AES Decrypt', ...fromStart]], zeros.toString('hex') + sealed)).toBe('Oslo');
  expect(await bake([['AES Decrypt', key, {}, 'CBC']], sealed)).toBe('Oslo');
});

it('fails on a token that does not verify, and gives no payload', async () => {
  await expect(
    bake(
      [
        ['JWT Sign', 'one'],
        ['JWT Verify', 'two'],
      ],
      '{}',
    ),
  ).rejects.toThrow('does not match');
});

it('keeps a private key private, and a public key public', async () => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  for (const key of [privateKey, createPublicKey(privateKey)]) {
    const pem = String(key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki' }));
    expect(JSON.parse(await bake([['PEM to JWK']], pem))).toEqual(key.export({ format: 'jwk' }));
    expect(await bake([['JWK to PEM']], JSON.stringify(key.export({ format: 'jwk' })))).toBe(pem);
  }
});

it('hands on every file of a ZIP', async () => {
  const { value } = await run([{ id: 'zip' }], [new File(['Oslo\n'], 'a.txt'), new File(['Lima'], 'b.txt')]);
  expect(await bake([['Unzip'], ['To Upper case']], value)).toBe('OSLO\nLIMA');
});
