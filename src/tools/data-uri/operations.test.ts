import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const encode = async (input, config = {}) => (await run([{ id: 'data-uri-encode', config }], input)).value;
const decode = (input) => run([{ id: 'data-uri-decode' }], input);

test('any bytes come back, from fetch and from every snippet', () =>
  fc.assert(
    fc.asyncProperty(
      fc.uint8Array(),
      fc.constantFrom('base64', 'percent'),
      fc.constantFrom('html', 'css', 'markdown'),
      async (bytes, encoding, snippet) => {
        const response = await fetch(await encode(bytes, { encoding }));
        expect(new Uint8Array(await response.arrayBuffer())).toEqual(bytes);
        expect([...(await decode(await encode(bytes, { encoding, snippet }))).value]).toEqual([...bytes]);
      },
    ),
    { seed: 2397 },
  ));

test.each([
  ['wOF2\0\0', 'font/woff2'],
  ['{"a":1}', 'application/json'],
  ['{a}', 'text/plain;charset=utf-8'],
  ['<!DOCTYPE html>', 'text/html;charset=utf-8'],
  [`<!-- ${'licence '.repeat(200)}--><svg/>`, 'image/svg+xml'],
  ['\0\x01\x02', 'application/octet-stream'],
])('sniffing %#', async (input, type) => expect(await encode(input)).toBe(`data:${type};base64,${btoa(input)}`));

test.each([
  ['data:,A%20brief%20note', 'A brief note'],
  ['DATA:text/plain;BASE64,aGk%3D\n', 'hi'],
  ['data:;base64,aG\n k', 'hi'],
  ['data:,100%25%zz%', '100%%zz%'],
  [`url("data:image/svg+xml,<svg a='(b)'/>")`, "<svg a='(b)'/>"],
])('%j holds %j', async (uri, text) => expect(Buffer.from((await decode(uri)).value).toString()).toBe(text));

test('faults are placed in the whole text, and a wrong type is warned of', async () => {
  await expect(decode('\n<img src="data:image/png;base64,aG*k">')).rejects.toMatchObject({ line: 2, column: 35 });
  await expect(decode('data:image/png')).rejects.toThrow('no comma');
  await expect(encode('a', { mediaType: 'a/b"><script>' })).rejects.toMatchObject({ option: 'mediaType' });
  expect((await decode('data:image/png,GIF89a')).warnings).toEqual([expect.stringContaining('image/gif')]);
});
