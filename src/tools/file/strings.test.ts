import { expect, it } from 'vitest';
import { collectBytes, decodeUtf8 } from '~/engine/bytes';
import { findStrings, type StringSearch } from './strings';

const BYTES = Buffer.from(
  'abc\0a\tbc\nlong one\x7f\xffw\0i\0d\0e\0\x01\0B\0I\0G\0!\x80\x80Gr\xc3\xbc\xc3\x9fe\xc3tail',
  'latin1',
);

async function* cut(size: number) {
  for (let at = 0; at < BYTES.length; at += size) yield Uint8Array.from(BYTES.subarray(at, at + size));
}

// But for UTF-8, from GNU strings 2.40 with -n, -t and -e.
it.each<[Partial<StringSearch>, string]>([
  [{}, 'a\tbc\nlong one\ntail\n'],
  [{ minLength: 5, offsets: 'decimal' }, '      9 long one\n'],
  [{ minLength: 3, offsets: 'hex' }, '      0 abc\n      4 a\tbc\n      9 long one\n     2e tail\n'],
  [{ encoding: 'utf-16le', offsets: 'decimal' }, '     19 wide\n'],
  [{ encoding: 'utf-16be' }, 'BIG!\n'],
  [{ encoding: 'utf-8' }, 'a\tbc\nlong one\nGrüße\ntail\n'],
])('finds strings with %j, wherever chunks fall', async (options, expected) => {
  for (const size of [1, 2, 3, 7, 100]) {
    const found = findStrings(cut(size), { minLength: 4, encoding: 'ascii', offsets: 'none', ...options });
    expect(decodeUtf8(await collectBytes(found))).toBe(expected);
  }
});
