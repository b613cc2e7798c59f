import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asBytes, collectBytes } from './bytes';
import { chunkSizes, inChunks } from './chunked.test-support';
import { decodeAsciiStream, decodeText, decodeToUtf8 } from './decode-text';

const TEXT = 'A café for 5 €\r\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const latin1 = (text: string) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-8', Buffer.from(TEXT), 'utf-8', false],
  ['marked UTF-8', Buffer.from(`\ufeff${TEXT}`), 'utf-8', false],
  ['marked UTF-16LE', utf16(`\ufeff${TEXT}`), 'utf-16le', false],
  ['marked UTF-16BE', utf16(`\ufeff${TEXT}`).swap16(), 'utf-16be', false],
  ['unmarked UTF-16', utf16(TEXT), 'utf-16le', true],
  ['Windows-1252', latin1('A caf\xe9 for 5 \x80\r\n'), 'windows-1252', true],
  ['UTF-8 with a stray byte', latin1('A caf\xc3\xa9 for 5 \x80\r\n'), 'utf-8', true],
])('reads %s', (_, bytes, charset, isGuessed) => {
  const warning = isGuessed ? expect.any(String) : undefined;
  expect(decodeText(asBytes(bytes))).toEqual({ text: TEXT, charset, warning });
  expect(decodeToUtf8(asBytes(bytes))).toEqual({ text: new TextEncoder().encode(TEXT), charset, warning });
});

test('Windows-1252 is not taken for UTF-8 because one pair of its bytes could be', () => {
  expect(decodeText(asBytes(latin1('\xe9t\xe9 CAF\xc9\xae'))).text).toBe('été CAFÉ®');
});

test('a declared charset is used, unless a mark says otherwise', () => {
  expect(decodeText(Uint8Array.of(0xc4, 0xe0), 'windows-1251').text).toBe('Да');
  expect(decodeText(asBytes(Buffer.from('\ufeffДа')), 'windows-1251').text).toBe('Да');
});

test('bytes that break a mark or a declaration are refused', () => {
  expect(() => decodeText(asBytes(latin1('\xef\xbb\xbfa\nb\xff')))).toThrow(
    expect.objectContaining({ line: 2, column: 2 }),
  );
  expect(() => decodeText(asBytes(utf16('\ufeffa\ud800')))).toThrow(/not valid UTF-16LE/);
  expect(() => decodeText(Uint8Array.of(1), 'no-such')).toThrow(/"no-such" is not supported/);
});

test('an ASCII stream loses its mark and its UTF-16 at any chunk boundary', async () => {
  const text = 'QUJD\n'.repeat(80);
  const forms = fc.constantFrom(
    Buffer.from(text),
    Buffer.from(`\ufeff${text}`),
    utf16(`\ufeff${text}`),
    utf16(text).swap16(),
  );
  await fc.assert(
    fc.asyncProperty(forms, chunkSizes, async (bytes, sizes) => {
      expect(Buffer.from(await collectBytes(decodeAsciiStream(inChunks(bytes, sizes)))).toString()).toBe(text);
    }),
    { seed: 1 },
  );
});
