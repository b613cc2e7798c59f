import { describe, expect, test } from 'vitest';
import { encodeUtf8 } from '~/engine/bytes';
import type { Config } from '~/engine/steps';
import { guessFormat } from '~/formats/data/guess-format';
import { dataFormat, textFormats } from '~/formats/data/table';
import { convert } from './convert.test-support';
import { operations } from './operations';

type Case = [format: string, input: string, json: string, warning?: RegExp, config?: Config];

test.each<Case>([
  ['yaml', '[1.10, 1e3, .5, 1., -0]', '[1.10,1e3,0.5,1.0,-0]', /1\.1.* as text: \$\[1\]\.$/],
  ['yaml', 'zip: 00420', '{"zip":420}', /leading zeros.*\$\.zip/],
  ['yaml', 'id: 0xFFFFFFFFFFFFFFFF', '{"id":18446744073709551615}', /decimal: \$\.id/],
  ['yaml', 'a: -.inf', '{"a":"-Infinity"}', /Infinity and NaN.*\$\.a/],
  ['yaml', 'a: 1\n# why\nb: 2', '{"a":1,"b":2}', /Comments.*: \$\.b\.$/],
  ['yaml', 'a: &x 1 # why\nb: *x', '{"a":1,"b":1}', /Comments.*: \$\.a\.$/],
  ['yaml', 'a: 1\na: 2', '{"a":2}', /repeated.*\$\.a/],
  ['yaml', '- &a {x: 1}\n- &b {x: 2, y: 2}\n- {y: 3, <<: [*a, *b]}', '[{"x":1},{"x":2,"y":2},{"y":3,"x":1}]'],
  ['yaml', 'a: !vault b\nc: !!str 1\nd: !!int "2"', '{"a":"b","c":"1","d":2}', /Tags.*: \$\.a\.$/],
  ['yaml', 'a: 1\r---\rb: 2\r', '[{"a":1},{"b":2}]', /2 YAML documents/],
  ['toml', 'z = 1.10\n20 = +1_000\n3 = 1e3', '{"z":1.10,"20":1000,"3":1e3}'],
  [
    'toml',
    '[a]\nat = 1979-05-27 07:32:00.999999999Z',
    '{"a":{"at":"1979-05-27 07:32:00.999999999Z"}}',
    /Dates.*\$\.a\.at/,
  ],
  ['toml', '[[a]]\n[[a]]\nb = 1 # why', '{"a":[{},{"b":1}]}', /Comments.*\$\.a\[1\]\.b/],
  ['xml', '<p>un<b>tie</b>d</p>', '{"p":{"#text":"und","b":"tie"}}', /lost its place: \$\.p/],
  ['xml', '<r><a/><b/><a> </a></r>', '{"r":{"a":[""," "],"b":""}}', /changed their order: \$\.r/],
  ['csv', 'a,b\r\n1,2\n3,4\r5,6\n\n', '[{"a":"1","b":"2"},{"a":"3","b":"4"},{"a":"5","b":"6"}]'],
  ['csv', 'Stock;;\n;;\na;b;c\n1,5;2;3', '[{"a":"1,5","b":"2","c":"3"}]', /2 lines of title/],
  ['csv', 'Exported,today\n\na,b,c\n1,2,3', '[{"a":"1","b":"2","c":"3"}]', /header on line 3/],
  ['csv', 'x\ny\na,b\n1,2', '[{"a":"1","b":"2"}]', undefined, { skipLines: 2 }],
  ['csv', 'note\nup; down\nleft', '[{"note":"up; down"},{"note":"left"}]'],
  ['csv', 't,t,t_2\n1,2,3', '[{"t":"1","t_3":"2","t_2":"3"}]', /Column 2 repeats/],
  ['csv', ',a\n0,x', '[{"column_1":"0","a":"x"}]', /Column 1 has no header/],
  ['csv', 'a,b\n"1\n",2\n3', '[{"a":"1\\n","b":"2"},{"a":"3"}]', /shorter.*line 4/],
  ['csv', 'a,b\n1,2,3', '[{"a":"1","b":"2","column_3":"3"}]', /longer.*line 2/],
  ['csv', 'a\tb\n"5" disk\t2', '[{"a":"\\"5\\" disk","b":"2"}]', /stray quotes.*line 2/],
  ['csv', 'a, b\n1, "x,y"', '[{"a":"1","b":"x,y"}]', undefined, { trim: true }],
  ['csv', 'a::b\n1::2', '[["a","b"],["1","2"]]', undefined, { header: false, delimiter: '::' }],
  ['csv', 'a,b,c,d\n1.10,007,TRUE,', '[{"a":1.10,"b":"007","c":true,"d":null}]', undefined, { inferTypes: true }],
  ['csv', 'p.q,t.0,t.1\n1,2,3', '[{"p":{"q":"1"},"t":["2","3"]}]', undefined, { nest: true }],
  ['csv', 'a.b,a\n1,2', '[{"a.b":"1","a":"2"}]', /not nested/, { nest: true }],
  ['csv', 'a;b;\n1;2;', '[{"a":"1","b":"2"}]', /ends with a delimiter/],
  ['toml', 'a = 1\rb = 2\r', '{"a":1,"b":2}'],
  ['yaml', '```yaml\na: 1\n```\n', '{"a":1}', /fence/],
  ['jsonl', '{"a":1.10}\r\n\r\n2\r\n', '[{"a":1.10},2]'],
  [
    'ini',
    '[s]\n\tdir = "C:\\new"\n\turl: http://x/?a=b\n\t  more',
    '{"s":{"dir":"C:\\\\new","url":"http://x/?a=b\\nmore"}}',
  ],
  ['ini', '[s]\n; why\nk=1', '{"s":{"k":"1"}}', /Comments.*\$\.s\.k/],
  ['ini', 'k=1\nk=2', '{"k":["1","2"]}', /became a list: \$\.k/],
  ['env', 'export A="x\\n$B"\r\nC=\'a\r\nb\'\r\nD=1\r\nE=', '{"A":"x\\n$B","C":"a\\nb","D":"1","E":""}'],
  ['env', 'A__B=1 # why', '{"A":{"B":"1"}}', /Comments.*\$\.A__B/, { nest: true }],
  ['query', 'https://example.com/?a=1&a=2&b%5Bc%5D=%2B+&d#top', '{"a":["1","2"],"b":{"c":"+ "},"d":""}', /URL/],
])('reads %s: %j', async (format, input, json, warning, config) => {
  const warnings = warning ? [expect.stringMatching(warning)] : [];
  expect(await convert(`${format}-to-json`, input, config)).toMatchObject({ text: json, warnings });
});

test.each([
  ['yaml', 'a: 1\nb: c: d', 2, /quote text/],
  ['yaml', 'a:\n\tb: 1', 2, /tabs/],
  ['yaml', 'a: &x [*x]', 1, /inside the value/],
  ['yaml', 'a: 1\nb: *x', 2, /no anchor/],
  ['yaml', '['.repeat(5000), 1, /limit of 400 levels/],
  ['yaml', '- '.repeat(5000), 1, /limit of 400 levels/],
  ['yaml', '!Sub ['.repeat(401) + ']'.repeat(401), 1, /limit of 400 levels/],
  ['yaml', `${'k'.repeat(1025)}: 1`, 1, /1024/],
  ['toml', 'a = 1\na = 2', 2, /already defined/],
  ['toml', '[a]\n[a]', 2, /already defined/],
  ['toml', 'a = {}\n[a.b]', 2, /already defined/],
  ['toml', 'a.b = 1\n[a]', 2, /already defined/],
  ['toml', 'a = []\n[[a]]', 2, /already defined/],
  ['toml', 'a = 2026-02-30', 1, /not a number, a date/],
  ['toml', 'a = 01', 1, /not a number/],
  ['toml', 'a = "C:\\data"', 1, /escape/],
  ['toml', `a = ${'['.repeat(5000)}`, 1, /limit of 1,000 levels/],
  ['csv', 'a,b\n1,"2', 2, /never closed/],
  ['jsonl', '1\n{', 2, /one whole JSON value/],
  ['ini', 'a=1\n[b', 2, /section/],
  ['env', 'A=1\nB C', 2, /"="/],
  ['query', 'a=caf%E9', 1, /not UTF-8/],
])('refuses bad %s (%#) at its line', async (format, input, line, message) => {
  await expect(convert(`${format}-to-json`, input)).rejects.toMatchObject({
    line,
    message: expect.stringMatching(message),
  });
});

test('aliases may be many, but may not multiply', async () => {
  const many = await convert('yaml-to-json', `- &a {x: 1}\n${'- *a\n'.repeat(2000)}`);
  expect(JSON.parse(many.text)).toHaveLength(2001);
  const levels = Array.from({ length: 12 }, (_, level) => `- &l${level + 1} [${`*l${level},`.repeat(9)}]`);
  await expect(convert('yaml-to-json', `- &l0 x\n${levels.join('\n')}`)).rejects.toThrow(/limit of 2,000,000 values/);
});

test('YAML that needs the full parser is refused by its size', async () => {
  await expect(convert('yaml-to-json', `a: &x ${'b'.repeat(10_000_000)}`)).rejects.toThrow(/size limit of 10 MB/);
});

test('YAML as deep as its limit is read', async () => {
  const deep = '['.repeat(400) + ']'.repeat(400);
  expect((await convert('yaml-to-json', deep)).text).toBe(deep);
});

describe('files as people save them', () => {
  test.each(textFormats)(
    '$label is recognised, and reads the same with a mark, CRLF or UTF-16',
    async ({ label, sample = '' }) => {
      const clean = await convert('convert', sample);
      expect(clean).toMatchObject({ notes: { 'Read as': label }, warnings: [] });
      const saved = `\ufeff${sample.replaceAll('\n', '\r\n')}`;
      for (const input of [saved, Buffer.from(saved), Buffer.from(saved, 'utf16le')]) {
        expect((await convert('convert', input)).text).toBe(clean.text);
      }
    },
  );

  test('a charset comes from the declaration, or from the option', async () => {
    const xml = Buffer.from('<?xml version="1.0" encoding="windows-1251"?><a>\xc4\xe0</a>', 'latin1');
    expect((await convert('xml-to-json', xml)).text).toBe('{"a":"Да"}');
    expect((await convert('xml-to-json', xml, { charset: 'windows-1252' })).text).toBe('{"a":"Äà"}');
  });
});

test.each([
  ['[1]', 'json'],
  ['{"a": 1,}', 'json'],
  ['[1]\n[2]', 'jsonl'],
  ['# settings\n[a]\nb = "c"', 'toml'],
  ['[a]\nb = [1, oops]', 'toml'],
  ['; settings\n[a]\nb = c', 'ini'],
  ['PORT=80', 'env'],
  ['URL=https://example.com/?a=1&b=2', 'env'],
  ['A=1&B=2', 'query'],
  ['Report: March\na,b\n1,2', 'csv'],
  ['tags: a, b\nmore: c, d', 'yaml'],
  ['a,b\nx=1,2', 'csv'],
  ['just words', undefined],
])('takes %j for %s', async (text, format) => expect((await guessFormat(text))?.format).toBe(format));

test('says when a no-break space makes TOML into INI', async () => {
  expect((await guessFormat('name =\u00a0"a"\n[db]\nport = 5'))?.doubt).toMatch(/line 1 is not TOML/);
});

test.each([
  [dataFormat('csv').sample, ['csv-to-json']],
  [dataFormat('toml').sample, ['toml-to-json']],
  [dataFormat('json').sample, ['json-to-yaml', 'json-to-csv']],
  ['Note: buy milk', []],
  ['Well, yes\nbut, no', []],
  ['QUJDRA==', []],
  [dataFormat('yaml').sample, ['yaml-to-json']],
  [dataFormat('ini').sample, ['ini-to-json']],
  ['const a = (x) => x + 1;\nconsole.log(a(2));', []],
  ['def f(x):\n    return x + 1', []],
])('offers the right conversions for paste %#', async (text, expected) => {
  const sample = { text, bytes: encodeUtf8(text), isWhole: true };
  const found = await Promise.all(operations.map(async ({ id, detect }) => ((await detect?.(sample)) ? [id] : [])));
  expect(found.flat()).toEqual(expected);
});

test('a padded Base64 word is no .env file', async () => {
  expect(await guessFormat(btoa('{"a":1,"b":[1,2]}'))).toBeUndefined();
  expect((await guessFormat('DATABASE_URL_2='))?.format).toBe('env');
});
