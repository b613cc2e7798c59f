import { expect, test } from 'vitest';
import { convert } from './convert.test-support';

const cell = async (text: string) => (await convert('json-to-csv', JSON.stringify([[text]]), { delimiter: '~' })).text;

test.each(['-450', '+41', '-.5', '-1e-7', '-1,234.56', '-1 234,56 €', '-$5.00', '-12%', '-'])(
  '%s is no formula',
  async (text) => expect(await cell(text)).toBe(text),
);

test.each(['=1', '-1+2', '-A1', '@1', '-1e', '-SUM(1)', '+1 555 0100', '-2-3'])('%s is escaped', async (text) =>
  expect(await cell(text)).toBe(`'${text}`),
);

const REPLY = '{"page":1,"results":[{"a":1},{"a":2}]}';

test.each([
  [REPLY, 'results', 'a\r\n1\r\n2'],
  ['{"v":1,"odata.value":[{"a":1}]}', 'odata.value', 'a\r\n1'],
  [
    '<rss version="2.0"><channel><title>T</title><item><a>1</a></item><item><a>2</a></item></channel></rss>',
    'rss.channel.item',
    'a\r\n1\r\n2',
  ],
  ['<urlset xmlns="urn:s"><url><loc>a</loc></url><url><loc>b</loc></url></urlset>', 'urlset.url', 'loc\r\na\r\nb'],
])('%s makes one row, and offers its list', async (input, rowsAt, rows) => {
  const { text, warnings, fixes = {} } = await convert('convert', input, { to: 'csv' });
  expect(text.split('\r\n')).toHaveLength(2);
  expect(warnings[0]).toContain(`(rowsAt) to "${rowsAt}"`);
  expect(fixes[warnings[0] ?? '']).toMatchObject([{ config: { rowsAt } }]);
  expect((await convert('convert', input, { to: 'csv', rowsAt })).text).toBe(rows);
  expect((await convert('convert', input, { to: 'csv', rowsAt: '*' })).text).toBe(rows);
});

test('$ keeps the one row without a word of the list, and * leaves a record with a small list whole', async () => {
  expect((await convert('json-to-csv', REPLY, { rowsAt: '$' })).warnings.join()).not.toContain('rowsAt');
  const { text } = await convert('json-to-csv', '{"a":1,"b":2,"c":3,"by":[{"d":4}]}', { rowsAt: '*' });
  expect(text).toBe('a,b,c,by.0.d\r\n1,2,3,4');
});

test.each([
  ['[{"a":1,"b":2,"c":3}]', 'c, a', 'c,a,b\r\n3,1,2', undefined],
  ['[{"a":1,"b,c":2}]', '"b,c"', '"b,c",a\r\n2,1', undefined],
  ['[{"a":1}]', 'x,a', 'x,a\r\n,1', /No row has "x"/],
  ['[[1,2],[3]]', 'x,y', 'x,y\r\n1,2\r\n3,', undefined],
  ['[[1,2]]', 'x', 'x,column_2\r\n1,2', /more cells/],
  ['[]', 'x,y', 'x,y', undefined],
])('%s with the columns %s', async (json, columns, text, warning) => {
  const warnings = warning ? [expect.stringMatching(warning)] : [];
  expect(await convert('json-to-csv', json, { columns })).toMatchObject({ text, warnings });
});
