import { expect, test } from 'vitest';
import { asBytes, collectBytes, toSource } from '~/engine/bytes';
import { inChunks } from '~/engine/chunked.test-support';
import { createReport } from '~/engine/pipeline';
import { convertEndings } from './line-endings';

async function convert(latin1: string, to: 'lf' | 'crlf', loneCr = false, size = 1) {
  const [report, context] = createReport();
  const input = toSource(inChunks(asBytes(Buffer.from(latin1, 'latin1')), [size]));
  return {
    text: Buffer.from(await collectBytes(convertEndings(input, { to, loneCr }, context))).toString('latin1'),
    ...report,
  };
}

// From dos2unix and unix2dos, with -u -b for UTF-16.
test.each([
  ['caf\xe9\r\nb\nc\rd\r', 'caf\xe9\nb\nc\rd\r', 'caf\xe9\r\nb\r\nc\rd\r'],
  ['\xef\xbb\xbf\n\r\n', '\xef\xbb\xbf\n\n', '\xef\xbb\xbf\r\n\r\n'],
  ['\xff\xfe\r\n\r\0\n\0\n\0', '\xff\xfe\r\n\n\0\n\0', '\xff\xfe\r\n\r\0\n\0\r\0\n\0'],
  ['\xfe\xff\0a\0\n', '\xfe\xff\0a\0\n', '\xfe\xff\0a\0\r\0\n'],
  ['', '', ''],
])('%j keeps every other byte, wherever the chunks fall', async (input, lf, crlf) => {
  for (const size of [1, 2, 3, 100]) {
    expect((await convert(input, 'lf', false, size)).text).toBe(lf);
    expect((await convert(input, 'crlf', false, size)).text).toBe(crlf);
  }
});

test('says what it found, and converts a lone CR on request', async () => {
  const mixed = 'a\r\nb\nc\nd\r';
  expect(await convert(mixed, 'lf')).toMatchObject({
    notes: { Found: '2 LF, 1 CRLF, 1 CR' },
    warnings: [expect.stringMatching(/^1 CR/)],
  });
  expect(await convert(mixed, 'lf', true)).toMatchObject({ text: 'a\nb\nc\nd\n', warnings: [] });
});

test('refuses binary and cut input', async () => {
  await expect(convert('PK\x03\x04\0\n', 'crlf')).rejects.toThrow(/zero byte/);
  await expect(convert('\xff\xfea\0b', 'crlf')).rejects.toThrow(/inside a character/);
});
