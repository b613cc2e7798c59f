import { describe, expect, test } from 'vitest';
import type { Config } from '~/engine/steps';
import { convert } from './convert.test-support';

type Case = [input: string, data: object, warning?: RegExp, config?: Config];

function reads(format: string) {
  return async (...[input, data, warning, config]: Case) => {
    const { text, warnings } = await convert(`${format}-to-json`, input, config);
    expect(JSON.parse(text)).toEqual(data);
    expect(warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
  };
}

describe('.properties', () => {
  // As java.util.Properties of Java 17 reads them.
  test.each<Case>([
    ['a=1\nb : 2\nc 3\nd\n  e = = x ', { a: '1', b: '2', c: '3', d: '', e: '= x ' }],
    ['a="x" # y', { a: '"x" # y' }],
    ['16\\:9\\ e\\=m=B\\u00FCck\\t\\\\', { '16:9 e=m': 'Bück\t\\' }],
    ['a=x, \\\r\n    #y\\\n\nb=\\u\\\n 0050\\', { a: 'x, #y', b: 'P' }],
    ['! why \\\na=1', { a: '1' }, /Comments.*\$\.a/],
    ['a=C:\\data', { a: 'C:data' }, /backslash.*line 1/],
    ['a=1\na=2', { a: '2' }, /repeated/],
    ['a.b[0].c=1\na.b[1].c=2', { a: { b: [{ c: '1' }, { c: '2' }] } }, undefined, { nest: true }],
  ])('reads %j', reads('properties'));

  test('a broken \\u is refused at its line', async () => {
    await expect(convert('properties-to-json', 'a=1\nb=C:\\users')).rejects.toMatchObject({ line: 2 });
  });

  test('writes as Properties.store does', async () => {
    const json = JSON.stringify({ 'a b:': ' x=é #!\n🙂' });
    expect((await convert('json-to-properties', json)).text).toBe('a\\ b\\:=\\ x\\=\\u00E9 \\#\\!\\n\\uD83D\\uDE42\n');
  });
});

// Indented lines as git config or configparser reads them, whichever the file is written for.
test.each<Case>([
  ['[s]\n\ta = 1\n    b = 2', { s: { a: '1', b: '2' } }, /starts a key.*\$\.s\.a/],
  ['[s]\n\ta = 1\n    b = 2', { s: { a: '1\nb = 2' } }, undefined, { indentedLines: 'values' }],
  ['[s]\na = 1\n  [t]\n  b = 2', { s: { a: '1' }, t: { b: '2' } }, /starts a key/],
  ['[s]\nrun =\n  a = b:c\n\n  d==1', { s: { run: '\na = b:c\n\nd==1' } }],
  ['[s]\nenv = A=1\n  B=2', { s: { env: 'A=1\nB=2' } }, /continues a value/],
  ['[s]\nenv = A=1\n  B=2', { s: { env: 'A=1', B: '2' } }, undefined, { indentedLines: 'keys' }],
  ['run = test || (\n  n=1', { run: 'test || (\nn=1' }, /continues a value/],
  ['env = "A=1" "B=2"', { env: '"A=1" "B=2"' }],
  ['a = "C:\\x\\"', { a: 'C:\\x\\' }],
  ['a = "say \\"x\\""', { a: 'say \\"x\\"' }, /backslash was kept/],
  ['a = x \\\n  b=1', { a: 'x \\\nb=1' }, /backslash was kept/],
  ['[Film [1973]]\na = 1', { 'Film [1973]': { a: '1' } }],
])('reads the INI %j', reads('ini'));

// As a shell reads them, but for \n, which both dotenv libraries make a line break.
test.each<Case>([
  ['A="C:\\tools\\new"', { A: 'C:\\tools\\new' }, /backslash was kept/],
  ['A="C:\\Work"', { A: 'C:\\Work' }],
  ['A="a\\tb\\nc"', { A: 'a\\tb\nc' }, /backslash was kept/],
  ['A="{\\"a\\":1}"', { A: '{"a":1}' }, /Node's dotenv keeps/],
  ['A=p#ss', { A: 'p#ss' }, /starts a comment/],
  ['A="C:\\Work\\"\nB="x"', { A: 'C:\\Work\\', B: 'x' }, /closing quote/],
])('reads the .env %j', reads('env'));

test.each([
  ["it's 5 $", `"it's 5 $"`, undefined],
  ['$5', `'$5'`, undefined],
  ["it's $5", `"it's \\$5"`, /dotenv keeps/],
  ['\\\\host', `'\\\\host'`, /python-dotenv/],
])('writes %j to .env, and warns where readers differ', async (value, written, warning) => {
  const warnings = warning ? [expect.stringMatching(warning)] : [];
  expect(await convert('json-to-env', JSON.stringify({ A: value }))).toMatchObject({
    text: `A=${written}\n`,
    warnings,
  });
});

test.each<Case>([
  ['https://example.com/done#code=1&next=/a?b', { code: '1', next: '/a?b' }, /its fragment/],
  ['https://example.com/#/list?page=2', { page: '2' }, /query of the URL/],
  ['https://example.com/a;id=7?page=2', { page: '2' }, /query of the URL/],
  ['#code=1', { code: '1' }],
  ['a#b=1', { 'a#b': '1' }],
])('reads the query of %j', reads('query'));

test.each(['https://example.com/a', 'https://example.com/a#top'])('%s has no query', async (address) => {
  await expect(convert('query-to-json', address)).rejects.toThrow(/no query/);
});
