import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { parseChecksums } from './checksums';
import { algorithmsFor, listDigests, unchecked, verify } from './verify';

const hex = (text, algorithm = 'sha256') => createHash(algorithm).update(text).digest('hex');
const file = (fileName, text) => ({
  fileName,
  digests: [{ algorithm: 'sha256', digest: Buffer.from(hex(text), 'hex') }],
});
const list = parseChecksums(`${hex('A')}  ./dist/a.iso\n${hex('B')} *b.iso\n`);

test('a listed file is held to its own line', () => {
  expect(verify(file('a.iso', 'A'), list).kind).toBe('match');
  expect(verify(file('a.iso', 'B'), list).kind).toBe('mismatch');
  expect(verify(file('other/a.iso', 'A'), list).kind).toBe('unlisted');
  expect(unchecked([file('a.iso', 'A')], list)).toEqual(['b.iso']);
});

test('a lone checksum applies whatever the name', () => {
  expect(verify(file('renamed', 'A'), parseChecksums(`${hex('A')}  a.iso`)).kind).toBe('match');
  expect(verify(file(undefined, 'B'), parseChecksums(hex('A'))).kind).toBe('mismatch');
});

test('a checksum brings in its algorithm only where no chosen one has its length', () => {
  expect(algorithmsFor(['sha256'], parseChecksums(hex('A', 'md5')))).toEqual(['sha256', 'md5']);
  expect(algorithmsFor(['blake3'], parseChecksums(hex('A')))).toEqual(['blake3']);
});

test('the list is in the form of sha256sum, escapes included', () => {
  const text = listDigests([file('a b', 'A'), file('x\ny', 'B')], (digest) => Buffer.from(digest).toString('hex'));
  expect(text).toBe(`${hex('A')}  a b\n\\${hex('B')}  x\\ny\n`);
});

test.each([
  [hex('A').slice(0, 7), 7, 64],
  [hex('A').slice(0, 8).toUpperCase(), 8, 64],
  [`sha256:${hex('A').slice(0, 12)}`, 12, 64],
  [`${hex('A').slice(0, 32)}…\n`, 32, 64],
  [hex('A').slice(0, 63), 63, 64],
  [createHash('sha256').update('A').digest('base64').slice(0, 20), 20, 44],
])('%j is the start of a digest, and no match', (start, given, total) => {
  expect(verify(file(undefined, 'A'), parseChecksums(start))).toEqual({
    kind: 'start',
    algorithm: 'sha256',
    given,
    total,
  });
  expect(verify(file(undefined, 'B'), parseChecksums(start)).kind).toBe('mismatch');
});

test('a start is held to the algorithm that it names, and must be too long for chance', () => {
  expect(verify(file(undefined, 'A'), parseChecksums(`md5:${hex('A').slice(0, 12)}`)).kind).toBe('mismatch');
  expect(() => parseChecksums(hex('A').slice(0, 4))).toThrow(/2 bytes/);
  expect(() => parseChecksums('Download')).toThrow(/not a checksum/);
});
