import { expect, test } from 'vitest';
import { converted } from '../data/converted.test-support';
import { decimal128Text } from './decimal128';

/** The document and both of its forms are pymongo's. */
const DOCUMENT =
  'ec000000127a000100000000002000013200000000000000f03f07310065f3a1c0e4b0a1b2c3d4e5f009617400b8640547a4010000096f6c64000034a183b6ffffff0562696e0003000000806162630b726500612b00696d00117473000900000007000000136465630064320000000000000000000000003c300f6a7300160000000200000078000c0000001078000100000000016e616e00000000000000f87f046c6973740023000000ff30007f31000a320008330001103400f9ffffff02350003000000c3a9000003726566001c00000002247265660004000000612e62001024696400010000000000';

test.each([
  [
    'relaxed',
    '{"z":9007199254740993,"2":1.0,"1":{"$oid":"65f3a1c0e4b0a1b2c3d4e5f0"},"at":{"$date":"2027-03-15T02:30:00.120Z"},"old":{"$date":{"$numberLong":"-315619200000"}},"bin":{"$binary":{"base64":"YWJj","subType":"80"}},"re":{"$regularExpression":{"pattern":"a+","options":"im"}},"ts":{"$timestamp":{"t":7,"i":9}},"dec":{"$numberDecimal":"129.00"},"js":{"$code":"x","$scope":{"x":1}},"nan":{"$numberDouble":"NaN"},"list":[{"$minKey":1},{"$maxKey":1},null,true,-7,"é"],"ref":{"$ref":"a.b","$id":1}}',
  ],
  [
    'canonical',
    '{"z":{"$numberLong":"9007199254740993"},"2":{"$numberDouble":"1.0"},"1":{"$oid":"65f3a1c0e4b0a1b2c3d4e5f0"},"at":{"$date":{"$numberLong":"1805077800120"}},"old":{"$date":{"$numberLong":"-315619200000"}},"bin":{"$binary":{"base64":"YWJj","subType":"80"}},"re":{"$regularExpression":{"pattern":"a+","options":"im"}},"ts":{"$timestamp":{"t":7,"i":9}},"dec":{"$numberDecimal":"129.00"},"js":{"$code":"x","$scope":{"x":{"$numberInt":"1"}}},"nan":{"$numberDouble":"NaN"},"list":[{"$minKey":1},{"$maxKey":1},null,true,{"$numberInt":"-7"},"é"],"ref":{"$ref":"a.b","$id":{"$numberInt":"1"}}}',
  ],
])('gives %s Extended JSON, with keys in their order', async (extendedJson, text) => {
  expect(await converted(DOCUMENT, { from: 'bson', extendedJson })).toMatchObject({ text, warnings: [] });
});

test.each([
  ['10000000096100ffffffffffffff7f00', '{"a":{"$date":{"$numberLong":"9223372036854775807"}}}', /^$/],
  ['05000000000500000000', '[{},{}]', /^$/],
  ['13000000106100010000001061000200000000', '{"a":2}', /key is repeated/],
  ['10000000126100010000000000000000', '{"a":1}', /64-bit integer/],
])('reads %s', async (hex, json, loss) => {
  const { text, warnings } = await converted(hex, { from: 'bson' });
  expect(text).toBe(json);
  expect(warnings.join()).toMatch(loss);
});

test('the dump of an empty collection is an empty list', async () => {
  expect((await converted(new File([], 'orders.bson'))).text).toBe('[]');
});

test.each([
  ['-0.00', 0xb03c0000000000000000000000000000n],
  ['0.000001234', 0x302e00000000000000000000000004d2n],
  ['1.234E-7', 0x302c00000000000000000000000004d2n],
  ['1E+3', 0x30460000000000000000000000000001n],
  ['9.999999999999999999999999999999999E+6144', 0x5fffed09bead87c0378d8e63ffffffffn],
  ['-Infinity', 0xf8000000000000000000000000000000n],
  ['NaN', 0x7c000000000000000000000000000000n],
])('a Decimal128 is spelled as pymongo does: %s', (text, bits) => expect(decimal128Text(bits)).toBe(text));
