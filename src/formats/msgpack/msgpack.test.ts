// Expected bytes follow the format tables of the MessagePack specification.
import { expect, test } from 'vitest';
import { converted } from '../data/converted.test-support';

test.each([
  ['127', '7f'],
  ['128', 'cc80'],
  ['65536', 'ce00010000'],
  ['18446744073709551615', 'cfffffffffffffffff'],
  ['-32', 'e0'],
  ['-33', 'd0df'],
  ['-128', 'd080'],
  ['-129', 'd1ff7f'],
  ['-2147483649', 'd3ffffffff7fffffff'],
  ['-9223372036854775807', 'd38000000000000001'],
  ['1.0', 'ca3f800000'],
  ['-0.0', 'ca80000000'],
  ['0.1', 'cb3fb999999999999a'],
  ['0.10000000149011612', 'ca3dcccccd'],
  [`"${'a'.repeat(32)}"`, `d920${'61'.repeat(32)}`],
  [`[${'0,'.repeat(15)}0]`, `dc0010${'00'.repeat(16)}`],
  ['{"z":null,"2":[],"1":true,"__proto__":{}}', '84a17ac0a13290a131c3a95f5f70726f746f5f5f80'],
])('%s is exact both ways', async (json, hex) => {
  expect(await converted(json, { from: 'json', to: 'msgpack' })).toMatchObject({ hex, warnings: [] });
  expect(await converted(hex, { from: 'msgpack' })).toMatchObject({ text: json, warnings: [] });
});

test.each([
  ['2018-01-02T03:04:05Z', 'd6ff5a4af6a5'],
  ['2018-01-02T03:04:05.678901234Z', 'd7ffa1dcd7c85a4af6a5'],
  ['1969-12-31T23:59:59.999999999Z', 'c70cff3b9ac9ffffffffffffffffff'],
  ['nan', 'ca7fc00000'],
])('%s passes to and from TOML', async (value, hex) => {
  expect((await converted(`a = ${value}`, { from: 'toml', to: 'msgpack' })).hex).toBe(`81a161${hex}`);
  expect((await converted(`81a161${hex}`, { from: 'msgpack', to: 'toml' })).text).toBe(`a = ${value}\n`);
});

test.each([
  ['c403616263', '"YWJj"', 'Binary values became Base64'],
  ['a2fffe', '"//4="', 'not UTF-8'],
  ['d40578', '{"extension":5,"base64":"eA=="}', 'extension value'],
  ['8201a161a131a162', '{"1":"a","1_2":"b"}', 'Two keys give the same text'],
  ['8192010203', '{"[1,2]":3}', 'Keys that are not text'],
  ['82a16101a16102', '{"a":2}', 'A key is repeated'],
])('reading %s names its loss', async (hex, json, loss) => {
  const { text, warnings } = await converted(hex, { from: 'msgpack' });
  expect(text).toBe(json);
  expect(warnings.join()).toContain(loss);
});

test.each([
  ['a = 18446744073709551616', 'more than 64 bits became text'],
  ['a = 0.12345678901234567890', 'was rounded'],
  ['a = 1e400', 'beyond the range'],
  ['a = 2027-03-15', 'names no instant'],
  ['a = 2027-03-15T02:30:00+01:00', 'offset was left out'],
])('writing %s names its loss', async (toml, loss) => {
  expect((await converted(toml, { from: 'toml', to: 'msgpack' })).warnings.join()).toContain(loss);
});
