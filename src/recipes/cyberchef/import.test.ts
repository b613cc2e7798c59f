import { readFileSync } from 'node:fs';
import { gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { silentContext } from '~/engine/context';
import { isSecret } from '~/engine/options';
import { planSteps, runPlan } from '~/engine/pipeline';
import { readAs, toValue } from '~/engine/values';
import { findOperation } from '~/tools/operation-registry';
import { importCyberChef } from './import';
import { looksLikeCyberChef } from './shape';

type Data = string | { hex: string };

const linesOf = (name: string) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')
    .trim()
    .split('\n');
const bytesOf = (data: Data) => (typeof data === 'string' ? Buffer.from(data) : Buffer.from(data.hex, 'hex'));

async function bake(recipe: string, input: Data): Promise<Buffer> {
  const plan = planSteps(importCyberChef(recipe).steps, findOperation);
  const result = await runPlan(plan, toValue(new Uint8Array(bytesOf(input))), silentContext);
  return Buffer.from(await readAs('bytes', result));
}

describe('against CyberChef', () => {
  const results = linesOf('results.jsonl').map((line): [string, Data, Data] => JSON.parse(line));

  it.each(results)('%s gives its result (%#)', async (recipe, input, output) => {
    expect(looksLikeCyberChef(recipe)).toBe(true);
    expect(await bake(recipe, input)).toEqual(bytesOf(output));
  });

  it.each(linesOf('defaults.jsonl'))('fills an empty argument list as %s', (recipe) => {
    const [{ op }] = JSON.parse(recipe);
    expect(importCyberChef(JSON.stringify([{ op }])).steps).toEqual(importCyberChef(recipe).steps);
  });
});

it.each([
  ['Gzip()', gunzipSync],
  ['Zlib_Deflate()', inflateSync],
  ['Raw_Deflate()', inflateRawSync],
])('%s writes what zlib reads', async (recipe, decompress) => {
  expect(decompress(await bake(recipe, 'Oslo Oslo Oslo')).toString()).toBe('Oslo Oslo Oslo');
});

it.each([
  ["Find_/_Replace({'option':'Simple string','string':'a'},'é')To_Hex()", 'a', 'c3 a9', /To Hex: Text is always UTF-8/],
  ['JSON_Minify()', '[ 9007199254740993 ]', '[9007199254740993]', /JSON Minify: Numbers keep every digit/],
  ['Sort()Unique()', 'b\na\n', 'a\nb\n', /Sort, Unique: .*final newline/],
  [
    "Regular_expression('','(a)|(b)',true,true,false,false,false,false,'List capture groups')",
    'b',
    '\nb',
    /"undefined"/,
  ],
  ["Strings('Single byte',4,'All printable chars (A)',true)", '\0Oslo', 'Oslo', /total is left out/],
  ['From_Base(16)', '-a.8', '-10.5', /-1\.5 for -0\.5/],
  ["XPath_expression('//@n')", '<a n="1"/>', '1', /name="value"/],
  ["Decode_text('UTF16LE (1200)')", { hex: 'fffe6100' }, 'a', /byte-order mark is dropped/],
  ['Fork()To_Hex()', 'a\n\nb', '61\n\n62', /Fork: .*empty line stays empty/],
])('%s differs on purpose, and says so', async (recipe, input, output, warning) => {
  expect((await bake(recipe, input)).toString()).toBe(output);
  expect(importCyberChef(recipe).warnings.join('\n')).toMatch(warning);
});

it('decodes strictly, and says so', async () => {
  await expect(bake('From_Base64()', 'T3Ns!bw==')).rejects.toThrow('"!"');
  expect(importCyberChef('From_Base64()').warnings).toEqual([expect.stringContaining('are an error here')]);
});

it.each([
  ['MD5()Magic(3)SHA1(40)', /Step 2, "Magic": .*not supported\. Step 3, SHA1: "Rounds" set to "40"/],
  ["SHA2('256',32,160)", /"Rounds" set to "32"/],
  ["HMAC({'option':'UTF8','string':'k'},'Snefru')", /"Hashing function" set to "Snefru"/],
  ["XOR({'option':'Hex','string':'zz'})", /"Key" is not valid/],
  ["Gzip('Dynamic Huffman Coding','a.txt')", /"Filename \(optional\)" set to "a.txt"/],
  ['To_Snake_case(true)', /context aware/],
  ["Filter('Line feed','\\\\p{L}')", /XRegExp/],
  ["Filter('Line feed','(')", /not a valid regular expression/],
  ["Decode_text('UTF-7 (65000)')", /"Encoding" set to "UTF-7/],
  ["Translate_DateTime_Format('','X','UTC','LLLL')", /"LLLL" in "Output format string"/],
  ["CRC_Checksum('CRC-16')", /"Algorithm" set to "CRC-16"/],
  ['Keccak()', /"Size" set to "512"/],
  ['Derive_PBKDF2_key()', /Without a "Salt"/],
  ["XSalsa20({},{'option':'Hex','string':'0000000000000000'})", /"Nonce" must be 24 bytes/],
  ["JWT_Sign('k','None')", /"Signing algorithm" set to "None"/],
  ['HTTP_request()Jump()', /"HTTP request".*"Jump"/],
  ['MD5(1)', /1 argument more/],
  ['constructor()', /"constructor"/],
  ["MD5()To_Hex('Spa", /Step 2 .* cut off/],
  ['[{"op":"MD5","args":1}]', /Step 1 .* list of "args"/],
  ['https://example.com/#recipe=MD5()&input=*', /input .* damaged/],
])('refuses %s by name', (recipe, message) => {
  expect(() => importCyberChef(recipe)).toThrow(message);
});

it('keeps disabled steps, and names what it leaves out', () => {
  const { steps, warnings } = importCyberChef(
    "Gunzip(/disabled/breakpoint)\nMagic(3/disabled)\nComment('it\\'s (a) \"b\"')",
  );
  expect(steps).toEqual([{ id: 'gunzip', disabled: true }]);
  expect(warnings).toEqual([
    expect.stringMatching(/^Step 1, Gunzip: Its breakpoint/),
    expect.stringMatching(/^Step 2, "Magic": .* left out/),
    expect.stringContaining(JSON.stringify('it\'s (a) "b"')),
  ]);
});

it.each(['HMAC', 'XOR', 'AES_Encrypt', 'AES_Decrypt', 'RC4', 'DES_Decrypt', 'Blowfish_Encrypt', 'ChaCha'])(
  "puts %s's key only in a secret option",
  (op) => {
    const { steps, warnings } = importCyberChef(`${op}({'option':'Hex','string':'c0ffee'})`);
    const holders = steps.flatMap(({ id, config = {} }) =>
      Object.keys(config)
        .filter((name) => String(config[name]).includes('c0ffee'))
        .map((name) => findOperation(id)?.options[name]),
    );
    expect(holders.map(isSecret)).toEqual([true]);
    expect(warnings.join()).not.toContain('c0ffee');
  },
);

describe('a link', () => {
  it('gives its input as text, or as the very bytes where it has CRLF or another code page', () => {
    const link = (fields: string) => importCyberChef(`https://example.com/chef/#recipe=MD5()&${fields}`);
    expect(link('input=w6k%2BPw&ienc=65001').input).toBe('é>?');
    expect(link('input=YQ0KYg&ieol=CRLF').input).toEqual(Uint8Array.of(0x61, 13, 10, 0x62));
    expect(link('input=6Q&ienc=1252')).toMatchObject({
      input: Uint8Array.of(0xe9),
      warnings: expect.arrayContaining([expect.stringContaining('input in code page "1252"')]),
    });
  });

  it('takes the query before the fragment', () => {
    const { steps } = importCyberChef('https://example.com/?recipe=%5B%7B"op":"To+Lower+case"%7D%5D#recipe=MD5()');
    expect(steps).toEqual([{ id: 'lower-case' }]);
  });
});
