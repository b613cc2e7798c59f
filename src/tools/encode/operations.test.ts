import { base32, base32crockford, base32hex, base58, base58flickr, base58xrp } from '@scure/base';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { chunkSizes, runInChunks } from '~/engine/chunked.test-support';
import type { Config } from '~/engine/steps';
import { findOperation } from '../operation-registry';
import { operations } from './operations';

const SEEDED = { seed: 4648, numRuns: 100 };
const anyBytes = fc
  .array(fc.oneof(fc.nat(255), fc.constantFrom(0, 0, 9, 10, 13, 32, 61, 255)), { maxLength: 200, size: 'max' })
  .map((bytes) => Uint8Array.from(bytes));
const anyText = fc
  .array(
    fc.oneof(
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.constantFrom('\\', '\\u0041', '&amp;', '"', '\r\n', '\x85'),
    ),
  )
  .map((parts) => `a${parts.join('')}`);

function operation(id: string | undefined) {
  const found = findOperation(id ?? '');
  if (!found) throw new Error(`No operation ${id}`);
  return found;
}

const bytesOf = async (id: string, input: string | Uint8Array, config?: Config) =>
  Buffer.from((await run([{ id, config }], input)).value);
const textOf = async (id: string, input: string | Uint8Array, config?: Config) =>
  (await bytesOf(id, input, config)).toString();

describe('round trips, whatever the chunk boundaries', () => {
  async function roundTrip(
    id: string,
    bytes: Uint8Array,
    sizes: number[],
    config: Config,
    back: Config,
    isText: boolean,
  ) {
    const encoded = await runInChunks(operation(id), bytes, sizes, config);
    expect(Buffer.from(encoded.bytes)).toEqual(
      await bytesOf(id, isText ? Buffer.from(bytes).toString() : bytes, config),
    );
    const decoded = await runInChunks(operation(operation(id).inverse), encoded.bytes, sizes, back);
    expect([...decoded.bytes]).toEqual([...bytes]);
  }
  const alphabets = (id: string, names: string[]) =>
    names.map((alphabet): [string, Config, Config] => [id, { alphabet }, { alphabet }]);

  test.each<[string, Config, Config]>([
    ['hex-encode', {}, {}],
    ['hex-encode', { prefix: '0x' }, {}],
    ['hex-encode', { prefix: '\\x', upperCase: true, bytesPerLine: 5 }, {}],
    ['hex-encode', { prefix: '%' }, {}],
    ['hex-encode', { prefix: '0x', separator: ', ', bytesPerLine: 3 }, {}],
    ['hex-encode', { separator: '\\r\\n' }, {}],
    ...alphabets('base32-encode', ['standard', 'hex', 'crockford']),
    ...alphabets('base58-encode', ['bitcoin', 'ripple', 'flickr']),
    ...alphabets('base85-encode', ['ascii85', 'z85', 'rfc1924']),
    ['base85-encode', { delimiters: true }, {}],
    ['binary-encode', {}, {}],
    ['binary-encode', { separator: '', bytesPerLine: 4 }, {}],
    ['hexdump', {}, {}],
    ['hexdump', { width: 3 }, {}],
    ['quoted-printable-encode', {}, {}],
    ['quoted-printable-encode', { binary: true }, {}],
    ['url-encode', {}, {}],
    ['url-encode', { keepReserved: true, spaceAsPlus: true }, { plusAsSpace: true }],
  ])('%s %j', (id, config, back) =>
    fc.assert(
      fc.asyncProperty(anyBytes, chunkSizes, (bytes, sizes) => roundTrip(id, bytes, sizes, config, back, false)),
      SEEDED,
    ),
  );

  test.each<[string, Config, Config, fc.Arbitrary<string>?]>([
    ['html-encode', {}, {}],
    ['html-encode', { nonAscii: true }, {}],
    ['html-encode', { all: true, style: 'hex' }, {}],
    ['unicode-encode', {}, {}],
    ['unicode-encode', { braces: true, upperCase: true }, {}],
    ['json-string-encode', {}, {}],
    ['json-string-encode', { quotes: true }, {}],
    ['rot13', { amount: 29, digits: true }, { amount: -29, digits: true }],
    ['rot47', {}, {}],
    ['charset-encode', { charset: 'utf-16be', bom: true }, { charset: 'UTF16' }],
    ['charset-encode', { charset: 'utf-32le' }, { charset: 'utf-32le' }],
    ['morse-encode', {}, {}, fc.stringMatching(/^[A-Z0-9.,?/-]{1,8}( [A-Z0-9]{1,8}){0,3}$/)],
    ['punycode-encode', {}, {}, fc.stringMatching(/^[a-wäöüßяж例え]{1,12}\.[a-w中国]{1,5}$/)],
  ])('%s %j', (id, config, back, texts = anyText) =>
    fc.assert(
      fc.asyncProperty(texts, chunkSizes, (text, sizes) => roundTrip(id, Buffer.from(text), sizes, config, back, true)),
      SEEDED,
    ),
  );
});

test.each([
  ['base32-encode', 'standard', base32],
  ['base32-encode', 'hex', base32hex],
  ['base32-encode', 'crockford', base32crockford],
  ['base58-encode', 'bitcoin', base58],
  ['base58-encode', 'ripple', base58xrp],
  ['base58-encode', 'flickr', base58flickr],
])('%s in the %s alphabet agrees with @scure/base', (id, alphabet, oracle) =>
  fc.assert(
    fc.asyncProperty(anyBytes, async (bytes) => {
      expect(await textOf(id, bytes, { alphabet })).toBe(oracle.encode(bytes));
    }),
    SEEDED,
  ),
);

// The values are those of the Z85 specification, and of Python's base64 and codecs modules.
test.each<[string, Config, string | Uint8Array, string]>([
  ['base85-encode', { alphabet: 'z85' }, Buffer.from('864fd26fb559f75b', 'hex'), 'HelloWorld'],
  ['base85-encode', { alphabet: 'rfc1924' }, 'hello', 'Xk~0{Zv'],
  ['base85-encode', { delimiters: true }, new Uint8Array(5), '<~z!!~>'],
  ['punycode-encode', {}, 'https://user@Bücher.example:8/ü', 'https://user@xn--bcher-kva.example:8/ü'],
  ['quoted-printable-encode', {}, `${'a'.repeat(74)}é \r\n`, `${'a'.repeat(74)}=\r\n=C3=A9=20\r\n`],
  ['hex-encode', { prefix: '0x', separator: ', ', bytesPerLine: 2 }, 'abc', '0x61, 0x62,\n0x63'],
  ['hex-decode', {}, '48-69\r\n', 'Hi'],
  ['base32-decode', {}, ' mzxw6\nytboi\n', 'foobar'],
  ['binary-decode', {}, '1001000 1101001', 'Hi'],
  ['binary-decode', {}, '0100 1000 0110 1001', 'Hi'],
  ['hexdump-decode', {}, '00000000: 6162 6364 65   abcde\n', 'abcde'],
  ['hexdump-decode', {}, '00000000  61 62  |ab|\n*\n00000006  63     |c|\n00000007\n', 'abababc'],
  ['unicode-decode', {}, 'C:\\Users \\U0001F98A', 'C:\\Users 🦊'],
  ['morse-decode', {}, '··· −−− ···   .----', 'SOS 1'],
])('%s %j of %j', async (id, config, input, expected) => expect(await textOf(id, input, config)).toBe(expected));

test.each([
  ['shift_jis', '日本語ｱ', '93fa967b8ceab1'],
  ['euc-kr', '한글', 'c7d1b1db'],
  ['gbk', '中文', 'd6d0cec4'],
  ['big5', '中文', 'a4a4a4e5'],
  ['koi8-r', 'да', 'c4c1'],
  ['CP850', 'Søß', '539be1'],
  ['IBM437', '╔π', 'c9e3'],
  ['iso-8859-16', 'Ș€ÿ', 'aaa4ff'],
  ['latin1', 'é\x80', 'e980'],
])('%s writes and reads %s', async (charset, text, hex) => {
  expect((await bytesOf('charset-encode', text, { charset })).toString('hex')).toBe(hex);
  expect(await textOf('charset-decode', Buffer.from(hex, 'hex'), { charset })).toBe(text);
});

test.each<[string, string, number, number, Config?]>([
  ['base32-decode', 'MZXW\n6Y1B', 2, 3],
  ['base32-decode', 'MZX', 1, 3],
  ['base58-decode', 'abc0', 1, 4],
  ['base85-decode', 'uuuuu', 1, 5],
  ['binary-decode', '0100100', 1, 7],
  ['binary-decode', '01002', 1, 5],
  ['quoted-printable-decode', 'ok\na=zz', 2, 2],
  ['unicode-decode', 'ab\\u12', 1, 3],
  ['json-string-decode', '"a\\qb"', 1, 3],
  ['morse-encode', 'A#', 1, 2],
  ['morse-decode', '.- .......', 1, 4],
  ['punycode-decode', 'a.xn--99999999999', 1, 3],
  ['hexdump-decode', '00000000  61\n00000010  62', 2, 1],
  ['charset-encode', 'a€', 1, 2, { charset: 'iso-8859-1' }],
])('%s refuses %j at line %i, column %i', (id, input, line, column, config) =>
  expect(run([{ id, config }], input)).rejects.toMatchObject({ name: 'OperationError', line, column }),
);

test('a fault in a stream of hex keeps its position', () =>
  fc.assert(
    fc.asyncProperty(chunkSizes, async (sizes) => {
      await expect(
        runInChunks(operation('hex-decode'), Buffer.from('0x48 69\r\n00112233445566\r\naabb é0'), sizes),
      ).rejects.toMatchObject({ line: 3, column: 6, message: expect.stringContaining('"é"') });
    }),
    SEEDED,
  ));

test('escaped text matches itself as a pattern', () =>
  fc.assert(
    fc.asyncProperty(fc.string(), async (text) => {
      expect(text).toMatch(new RegExp(`^${await textOf('regex-escape', text)}$`, 'u'));
    }),
    SEEDED,
  ));

describe('detection', () => {
  async function likely(text: string) {
    const sample = { text, bytes: new TextEncoder().encode(text), isWhole: true };
    const found = await Promise.all(operations.map(async ({ id, detect }) => ({ id, ...(await detect?.(sample)) })));
    return found.filter(({ confidence = 0 }) => confidence >= 0.5).map(({ id }) => id);
  }

  test.each(operations.filter(({ detect }) => detect))('$id alone claims its example', async ({ id, examples }) => {
    const input = examples[0]?.input ?? '';
    expect(await likely(id === 'base85-decode' ? `<~${input}~>` : input)).toEqual([id]);
  });

  test.each([
    '1700000000',
    '4242424242424242',
    'deadbeef',
    'CONFIGURATION',
    'getElementsByTagName',
    'PORT=80',
    '<p>a &amp; b</p>',
    '{"a":"\\u00e9"}',
    'Fish & chips; tea',
    '...',
    'd41d8cd98f00b204e9800998ecf8427e',
  ])('%s is not an encoding', async (text) => expect(await likely(text)).toEqual([]));
});

test("a URL's parameter that starts as an entity does is warned of", async () => {
  expect(await run([{ id: 'html-decode' }], '/?a=1&region=eu&b=2&amp;copy=3')).toMatchObject({
    value: '/?a=1®ion=eu&b=2&copy=3',
    warnings: [expect.stringContaining('"&region=" became')],
  });
});
