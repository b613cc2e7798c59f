import { expect, test } from 'vitest';
import { charsetOption } from '~/formats/data/charset-option';
import { guessFormat } from '~/formats/data/guess-format';
import { convert } from './convert.test-support';

const bytes = (text: string) => Buffer.from(text, 'latin1');

test.each([
  ['[log]\nformat = [%(name)s] %(message)s', '', 'ini'],
  ['[net]\nlisten = [::1]:80', '', 'ini'],
  ['[a]\nports = [1, 2]\nname = shop\nmode = fast', '', 'ini'],
  ['title=Cr\\u00e8me', '', 'properties'],
  ['server.port=80\nserver.name=shop', '', 'properties'],
  ['list = a, \\\n  b', '', 'properties'],
  ['server.name = "shop"', '', 'toml'],
  ['PORT=80', 'app.properties', 'properties'],
  ['port 80', 'APP.PROPERTIES', 'properties'],
  ['port=80', '.env.local', 'env'],
  ['[a]\nport = 80', 'a.ini', 'ini'],
  ['[a]\nname = shop', 'a.toml', 'toml'],
  ['name\nshop', 'a.csv', 'csv'],
  ['{a: 1}', 'a.yml', 'yaml'],
  ['{"a":1}\n', 'a.jsonl', 'jsonl'],
  ['{"a":1}\n{"a":2}', 'a.json', 'jsonl'],
  ['[{"a":1,"b":2}]', 'a.csv', 'json'],
  ['users:\n  - default', 'cloud.cfg', 'yaml'],
])('takes %j, named %j, for %s', async (text, name, format) => {
  expect((await guessFormat(text, name))?.format).toBe(format);
});

test.each([
  ['[a]\nport = 80', /TOML \(\$\.a\.port is 80\).*INI \(\$\.a\.port is "80"\)/, 'ini'],
  ['server.port=80', /\.properties.*TOML/, 'toml'],
  ['name=shop # main', /\.env.*\.properties \(\$\.name is "shop # main"\)/, 'properties'],
])('%j has two readings, and the other is offered', async (text, warning, from) => {
  const { warnings, fixes = {} } = await convert('convert', text);
  expect(warnings.at(-1)).toMatch(warning);
  expect(fixes[warnings.at(-1) ?? '']).toMatchObject([{ config: { from } }]);
});

test('readings that agree, or that the name of the file settles, are no warning', async () => {
  expect((await convert('convert', 'name=shop\nmode=fast')).warnings).toEqual([]);
  const file = new File(['[a]\nport = 80'], 'a.toml');
  expect(await convert('convert', file)).toMatchObject({ notes: { 'Read as': 'TOML' }, warnings: [] });
});

test('a guess that fails offers the next format that reads the text', async () => {
  await expect(convert('convert', '[a]\nb = [1, oops]')).rejects.toMatchObject({
    fixes: [{ config: { from: 'ini' } }],
  });
});

test.each([
  ['PAR1\x15\x04a,b\n1,2', /Parquet/],
  ['SQLite format 3\0a,b', /SQLite/],
  ['\x1f\x8b\x08\0a,b', /gzip data is cut short/],
  ['PK\x03\x04a,b', /ZIP.*Excel/],
  ['\xd0\xcf\x11\xe0\xa1\xb1', /\.xls/],
  ['\x01a,\x02\x03b\n\x04\x05,c', /binary/],
])('the binary %j is named', async (content, message) => {
  await expect(convert('convert', bytes(content))).rejects.toThrow(message);
  await expect(convert('csv-to-json', bytes(content))).rejects.toThrow(message);
});

test.each([
  ['PAR1,b\n1,2', ','],
  ['a\x01b\n1\x012', '\x01'],
  ['a,b\n1\0,2', ','],
])('%j is text', async (content, delimiter) => {
  expect(JSON.parse((await convert('csv-to-json', bytes(content), { delimiter })).text)).toHaveLength(1);
});

// The bytes are from Python's codecs.
test.each([
  ['gbk', '\xd6\xd0', '中'],
  ['gb2312', '\x94\x39\xfc\x36', '😀'],
  ['cp850', '\x9b\x82\xd5\xff', 'øéı\xa0'],
  ['cp437', '\x9b\x82\xe1', '¢éß'],
  ['latin1', '\xe9', 'é'],
  ['ISO_8859-2:1987', '\xb3', 'ł'],
  ['MS932', '\x82\xa0', 'あ'],
  ['ks_c_5601-1987', '\xb0\xa1', '가'],
  ['IBM850', '\x9b', 'ø'],
  ['iso-8859-16', '\xaa', 'Ș'],
])('reads %s', async (charset, content, text) => {
  expect((await convert('csv-to-json', bytes(`a\nx${content}`), { charset })).text).toBe(`[{"a":"x${text}"}]`);
});

test('a label of no charset is refused', () =>
  expect(convert('csv-to-json', bytes('a'), { charset: 'ebcdic' })).rejects.toThrow(/must be one of auto, utf-8/));

test('every charset on offer can be decoded', async () => {
  for (const { value: charset } of charsetOption.choices.filter(({ value }) => !value.startsWith('utf-16'))) {
    expect((await convert('csv-to-json', bytes('a\nb'), { charset })).text).toBe('[{"a":"b"}]');
  }
});

test("a letter of Windows-949 is read or refused, and never Node's two wrong ones", async () => {
  const read = convert('csv-to-json', bytes('a\n\x8c\x63'), { charset: 'euc-kr' });
  expect(await read.then(({ text }) => text, String)).toMatch(/똠|extended letters/);
});
