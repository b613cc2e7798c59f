import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { parseChecksums } from './checksums';

const sum = createHash('sha256').update('a').digest();
const [digest, hex, base64] = [new Uint8Array(sum), sum.toString('hex'), sum.toString('base64')];

test.each([
  [`  ${hex.toUpperCase()} \n`, undefined, undefined],
  [base64, undefined, undefined],
  [sum.toString('base64url'), undefined, undefined],
  [hex.replace(/..(?!$)/g, '$&:'), undefined, undefined],
  [hex.replace(/../g, '$& '), undefined, undefined],
  [`sha256:${hex}`, undefined, 'sha256'],
  [`SHA3-256: ${hex}`, undefined, 'sha3-256'],
  [`sha256-${base64}`, undefined, 'sha256'],
  [`${hex}  my (1) = file.iso`, 'my (1) = file.iso', undefined],
  [`${hex}  (1) = file.iso`, '(1) = file.iso', undefined],
  [`${hex} *dir\\name.iso`, 'dir\\name.iso', undefined],
  [`\\${hex}  a\\nb\\\\n`, 'a\nb\\n', undefined],
  [`SHA256 (a (1).iso) = ${hex}`, 'a (1).iso', 'sha256'],
  [`SHA2-256(a.iso)= ${hex}`, 'a.iso', 'sha256'],
])('reads %j', (text, fileName, algorithm) => {
  expect(parseChecksums(text)).toMatchObject([{ digest, fileName, algorithm, line: 1 }]);
});

test('skips comments and clear-sign armour, and keeps line numbers', () => {
  const text = [
    '-----BEGIN PGP SIGNED MESSAGE-----',
    'Hash: SHA256',
    '',
    '# release 1',
    `${hex}  one`,
    `- ${hex}  two`,
    '-----BEGIN PGP SIGNATURE-----',
    '',
    'iQIzBAEBCAAdFiEE',
    '-----END PGP SIGNATURE-----',
  ].join('\r\n');
  expect(parseChecksums(text)).toMatchObject([
    { fileName: 'one', line: 5 },
    { fileName: 'two', line: 6 },
  ]);
});

test.each([
  [hex.slice(2), /31 bytes/],
  [`md5:${hex}`, /MD5 has 16/],
  [`TIGER (a) = ${hex}`, /"TIGER" is not supported/],
  ['Please download this', /not a checksum/],
  [`${hex.slice(1)}  file`, /not a checksum/],
])('refuses %j with its line', (bad, message) => {
  expect(() => parseChecksums(`${hex}  a\n${bad}`)).toThrow(
    expect.objectContaining({ name: 'OperationError', message: expect.stringMatching(message), line: 2 }),
  );
});
