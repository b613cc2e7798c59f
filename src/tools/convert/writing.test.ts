import { expect, test } from 'vitest';
import type { Config } from '~/engine/steps';
import { toRecords } from '~/formats/data/batches';
import { readJson } from '~/formats/json/read';
import { convert } from './convert.test-support';
import { findRows, previewTable, readRows } from './table-preview';

type Case = [format: string, json: string, written: string, warning?: RegExp, config?: Config];

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

test.each<Case>([
  ['yaml', '["on","1_000","2026-03-14","=","a\\nb\\n"]', '- "on"\n- "1_000"\n- "2026-03-14"\n- "="\n- |\n  a\n  b\n'],
  ['yaml', '{"a":1e3,"b":1.0e+3}', 'a: 1e3\nb: 1.0e+3\n', /1\.1 readers.*: \$\.a\.$/],
  ['yaml', '[{"a":1},2]', '---\na: 1\n---\n2\n', undefined, { documents: true }],
  ['toml', '{"a":{"b":1},"c":2,"d":[{"e":3}]}', 'a.b = 1\nc = 2\n\n[[d]]\ne = 3\n'],
  ['toml', '{"a":{"b":null}}', '[a]\n', /no null.*\$\.a\.b/],
  ['toml', '{"a":[1,null,2]}', 'a = [1, 2]\n', /moved up: \$\.a\[1\]/],
  [
    'toml',
    '{"a":9223372036854775807,"b":9223372036854775808}',
    'a = 9223372036854775807\nb = 9223372036854775808\n',
    /64 bits.*: \$\.b\.$/,
  ],
  ['toml', '[1]', 'items = [1]\n', /under "items"/],
  ['xml', '{"1 a":"<&>"}', `${DECLARATION}\n<_1_a>&lt;&amp;&gt;</_1_a>`, /not an XML name.*\$\["1 a"\]/],
  ['xml', '{"a":"\\u0000"}', `${DECLARATION}\n<a>\ufffd</a>`, /cannot hold.*\$\.a/],
  ['xml', '{"s:a":{"@xmlns:s":"urn:s","#text":"x"}}', `${DECLARATION}\n<s:a xmlns:s="urn:s">x</s:a>`],
  [
    'xml',
    '["a","b"]',
    `${DECLARATION}<l><item>a</item><item>b</item></l>`,
    /one element/,
    { root: 'l', indent: 'none' },
  ],
  ['csv', '[{"a":{"b":1.10},"t":["x"]}]', 'a.b,t.0\r\n1.10,x', /nesting.*\$\[0\]\.a, \$\[0\]\.t/],
  ['csv', '[{"t":[1,2]}]', 't\r\n"[1,2]"', /as JSON.*\$\[0\]\.t/, { lists: 'json' }],
  ['csv', '[{"a":-1,"b":"-x","c":"@y"}]', "a,b,c\r\n-1,'-x,'@y", /formula.*\$\[0\]\.b, \$\[0\]\.c/],
  ['csv', '[{"=a":1}]', "'=a\r\n1", /formula/],
  ['csv', '[{"a":1,"b":null}]', 'a,b\r\n1,', /Null.*\$\[0\]\.b/],
  ['csv', '[{"a":1},{"a":"1"}]', 'a\r\n1\r\n1', /mixes.*\$\[1\]\.a/],
  ['csv', '{"r":{"o":[{"a":1},{"a":2}]}}', 'a\r\n1\r\n2', /inside the data: \$\.r\.o/],
  ['csv', '{"n":1,"o":[{"a":1}]}', '1', /inside the data: \$\.o/, { rowsAt: 'o', header: false }],
  [
    'csv',
    '[[1,2],[3]]',
    '\ufeff1;2\n3\n',
    undefined,
    { delimiter: ';', rowEnding: 'lf', finalNewline: true, bom: true },
  ],
  ['ini', '{"a":{"b":{"c":"d"}}}', '[a.b]\nc = d\n', /one level.*\$\.a\.b/],
  ['ini', '{"a":{},"b":"c"}', 'b = c\n\n[a]\n', /key order: \$\.b/],
  ['env', '{"A":"$(date) it\'s"}', 'A="\\$(date) it\'s"\n', /dotenv keeps.*\$\.A/],
  ['env', '{"a-b":"1","a_b":"2"}', 'a_b=1\na_b_2=2\n', /not a variable name/],
  ['query', '{"a":["1","2"]}', 'a[0]=1&a[1]=2', undefined, { listStyle: 'indexes' }],
  ['query', '{"a":1.10}', 'a=1.10', /became text: \$\.a/],
])('writes %s: %s', async (format, json, text, warning, config) => {
  const warnings = warning ? [expect.stringMatching(warning)] : [];
  expect(await convert(`json-to-${format}`, json, config)).toMatchObject({ text, warnings });
});

test('two paths with one name keep both their values', async () => {
  expect((await convert('json-to-csv', '{"a.b":1,"a":{"b":2}}')).text).toBe('a.b,a.b_2\r\n1,2');
});

test('dates and infinities pass between TOML and YAML without JSON in between', async () => {
  const toml = 'at = 1979-05-27T07:32:00-08:00\nlow = -inf\n';
  expect(await convert('convert', toml, { to: 'toml' })).toMatchObject({ text: toml, warnings: [] });
  expect(await convert('convert', 'low: -.inf', { to: 'toml' })).toMatchObject({ text: 'low = -inf\n', warnings: [] });
});

test('rows that share no keys are refused before the table is written', async () => {
  const rows = Array.from({ length: 15_000 }, (_, index) => ({ [`k${index}`]: 1 }));
  await expect(convert('json-to-csv', JSON.stringify(rows))).rejects.toThrow(/limit of 200,000,000 cells/);
});

test('the preview reads and finds rows across its blocks', async () => {
  const rows = Array.from({ length: 1200 }, (_, id) => ({ id, to: { city: id % 600 === 7 ? 'Zürich' : 'Bern' } }));
  const table = await previewTable(toRecords(readJson(JSON.stringify(rows))), '');
  expect(table.columns).toMatchObject([{ title: 'id', align: 'right' }, { title: 'to.city' }]);
  expect(await readRows({ table, first: 499, end: 501 })).toEqual([
    ['499', 'Bern'],
    ['500', 'Bern'],
  ]);
  expect([...(await findRows({ table, query: 'ZÜR' }))]).toEqual([7, 607]);
});
