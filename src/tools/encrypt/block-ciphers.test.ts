import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const KEY = '000102030405060708090a0b0c0d0e0f';

test.each([
  ['-rc2-40-cbc', { algorithm: 'rc2', key: '0102030405' }, '9502e9a98005d9fff91abe4f4cdf042e'],
  ['-rc2-cfb', { algorithm: 'rc2', mode: 'cfb', key: KEY }, 'c4626473d0c1e88d1feae22089'],
  ['-bf-ofb', { algorithm: 'blowfish', mode: 'ofb', key: KEY }, 'c91c321dc5fb7735938eba53ec'],
])('agrees with openssl enc %s', async (_, cipher, sealed) => {
  const config = { ...cipher, iv: '0001020304050607', encoding: 'hex' };
  expect((await run([{ id: 'cipher-encrypt', config }], 'Oslo and Lima')).value).toBe(sealed);
  expect(String(Buffer.from((await run([{ id: 'cipher-decrypt', config }], sealed)).value))).toBe('Oslo and Lima');
});
