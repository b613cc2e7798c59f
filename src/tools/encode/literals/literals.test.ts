import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asBytes } from '~/engine/bytes';
import { createReport } from '~/engine/pipeline';
import type { Config } from '~/engine/steps';
import { readAs, toValue } from '~/engine/values';
import { literalOperations } from '../literal-operations';

async function run(id: string, input: string | Uint8Array, config: Config = {}) {
  const operation = literalOperations.find((one) => one.id === id);
  if (!operation) throw new Error(id);
  const [{ warnings }, context] = createReport();
  const value = await operation
    .configure(config)
    .run(toValue(typeof input === 'string' ? input : asBytes(input)), context);
  const bytes = Buffer.from(await readAs('bytes', value));
  return { bytes, text: bytes.toString(), warnings };
}

// What gcc, python3 and bash make of each.
test.each([
  ['c', '"\\1012\\x41g\\0" /* more */ "1";', '41324167' + '0031'],
  ['c', 'u8"\\u00e9\\xe9" R"x(\\n")x"', 'c3a9e95c6e22'],
  ['c', 'L"\\x20ac"', 'e282ac'],
  ['c', 'a\\\nb\\e', '61621b'],
  ['python', "'\\xe9\\1012' '\\N{bullet}\\N{LF}'", 'c3a94132e280a20a'],
  ['python', "b'\\xe9\\777' rb'\\n\\''", 'e9ff5c6e5c27'],
  ['python', '"""a"\r\n\\\nb"""', '61220a62'],
  ['c', 'unsigned char buf[] =\n"\\xfc"\n"a";', 'fc61'],
  ['python', "('a'\n 'b')\n", '6162'],
  ['python', "bytearray(b'\\xffa')", 'ff61'],
  ['shell', "'a'\\''b'\"\\$\\a\"\\ c", '612762245c612063'],
  ['shell', "$'\\x414\\1011\\u00e9\\cA\\xff\\q\\''\n", '41344131c3a901ff5c7127'],
])('%s reads %j', async (language, literal, hex) => {
  const { bytes, warnings } = await run(`${language}-string-decode`, literal);
  expect([bytes.toString('hex'), warnings]).toEqual([hex, []]);
});

test.each<[string, string, Config, string]>([
  ['c', '\x011 ???/', {}, '"\\0011 ?\\?\\?/"'],
  ['c', 'é1', { ascii: true, quotes: false }, '\\303\\2511'],
  ['python', "it's\xa0\u200b😀\x07", {}, '"it\'s\\xa0\\u200b😀\\x07"'],
  ['python', 'é😀', { ascii: true }, "'\\xe9\\U0001f600'"],
  ['python', 'é\'"', { bytes: true }, "b'\\xc3\\xa9\\'\"'"],
  ['shell', '', {}, "''"],
  ['shell', '$a "b"!', { style: 'double' }, '"\\$a \\"b\\""\'!\'""'],
])('%s writes %j', async (language, text, config, literal) => {
  expect((await run(`${language}-string-encode`, text, config)).text).toBe(literal);
});

test.each([
  ['c', '"\\x41BC"', /"\\x41" "BC"/],
  ['c', '"\\400"', /fit in a byte/],
  ['c', '"a"b"', /another string/],
  ['c', 'a\\', /ends in a backslash/],
  ['python', "'C:\\Users'", /raw string/],
  ['python', "'\\N{NO SUCH}'", /no character named/],
  ['python', "'\\ud800'", /half of a surrogate/],
  ['python', "b'é'", /only ASCII/],
  ['python', "b'a' 'b'", /bytes and text/],
  ['shell', "'a", /no closing/],
])('%s refuses %j', (language, literal, message) =>
  expect(run(`${language}-string-decode`, literal)).rejects.toThrow(message),
);

test.each([
  ['c', '"??/n"', '??/n', /Strict C/],
  ['c', '"\\d"', 'd', /no escape/],
  ['python', "'\\d'", '\\d', /keeps the backslash/],
  ['python', '\\xc3\\xa9', 'Ã©', /bytes of UTF-8/],
  ['python', "'\\ud83d\\ude00'", '😀', /surrogate pair/],
  ['shell', '"$HOME"', '$HOME', /"\$HOME"/],
  ['shell', "a 'b c'", 'a\nb c', /2 arguments/],
  ['shell', "$'a\\0b'c", 'ac', /zero byte/],
])('%s warns of %j', async (language, literal, text, warning) => {
  expect(await run(`${language}-string-decode`, literal)).toMatchObject({
    text,
    warnings: [expect.stringMatching(warning)],
  });
});

test.each<[string, Config]>([
  ['c', {}],
  ['c', { quotes: false }],
  ['python', { bytes: true }],
  ['shell', { style: 'ansi' }],
])('any bytes come back from %s with %j', (language, config) =>
  fc.assert(
    fc.asyncProperty(fc.uint8Array({ min: 1 }), async (bytes) => {
      const { text } = await run(`${language}-string-encode`, bytes, config);
      expect(await run(`${language}-string-decode`, text)).toMatchObject({ bytes: Buffer.from(bytes), warnings: [] });
    }),
    { seed: 23 },
  ),
);
