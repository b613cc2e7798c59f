// Most values are from appendices A and F of RFC 8949.
import { expect, test } from 'vitest';
import { OperationError } from '~/engine/errors';
import { converted } from '../data/converted.test-support';

test.each([
  ['24', '1818'],
  ['18446744073709551615', '1bffffffffffffffff'],
  ['18446744073709551616', 'c249010000000000000000'],
  ['-18446744073709551616', '3bffffffffffffffff'],
  ['-18446744073709551617', 'c349010000000000000000'],
  ['-1000', '3903e7'],
  ['0.0', 'f90000'],
  ['-0.0', 'f98000'],
  ['1.1', 'fb3ff199999999999a'],
  ['65504.0', 'f97bff'],
  ['100000.0', 'fa47c35000'],
  ['3.4028234663852886e+38', 'fa7f7fffff'],
  ['5.960464477539063e-8', 'f90001'],
  ['0.00006103515625', 'f90400'],
  ['"𐅑"', '64f0908591'],
  ['{"b":[2,3],"1":null}', 'a261628202036131f6'],
])('%s is exact both ways', async (json, hex) => {
  expect(await converted(json, { from: 'json', to: 'cbor' })).toMatchObject({ hex, warnings: [] });
  expect(await converted(hex, { from: 'cbor' })).toMatchObject({ text: json, warnings: [] });
});

test.each([
  ['9f018202039f0405ffff', '[1,[2,3],[4,5]]', /^$/],
  ['bf6346756ef563416d7421ff', '{"Fun":true,"Amt":-2}', /^$/],
  ['7f657374726561646d696e67ff', '"streaming"', /^$/],
  ['d9d9f7820102', '[1,2]', /^$/],
  ['c48221196ab3', '273.15', /^$/],
  ['c1fb41d452d9ec200000', '"2013-03-21T20:04:00.500Z"', /Dates and times became text/],
  ['f9fc00', '"-Infinity"', /Infinity and NaN/],
  ['5f42010243030405ff', '"AQIDBAU="', /Base64/],
  ['d74401020304', '{"tag":23,"value":"AQIDBA=="}', /tagged value/],
  ['f7', 'null', /Undefined/],
  ['f8ff', '{"simple":255}', /simple value/],
  ['a201020304', '{"1":2,"3":4}', /not text/],
])('reads %s', async (hex, json, loss) => {
  const { text, warnings } = await converted(hex, { from: 'cbor' });
  expect(text).toBe(json);
  expect(warnings.join()).toMatch(loss);
});

test.each([
  'f93c',
  '01f9',
  '1c',
  'f818',
  '5f00ff',
  '5f5f4100ffff',
  '81ff',
  'bf00ff',
  '9f81ff',
  'ff',
  'df',
  'c0',
  '9f01',
])('%s is not well formed', (hex) => expect(converted(hex, { from: 'cbor' })).rejects.toThrow(OperationError));

test('dates and long decimals take their tags', async () => {
  const write = async (value: string) => (await converted(`a = ${value}`, { from: 'toml', to: 'cbor' })).hex.slice(6);
  expect(await write('2013-03-21 20:04:00Z')).toBe('c074323031332d30332d32315432303a30343a30305a');
  expect(await write('1940-10-09')).toBe('d903ec6a313934302d31302d3039');
  expect(await write('1844674407370955161.6')).toBe('c48220c249010000000000000000');
});
