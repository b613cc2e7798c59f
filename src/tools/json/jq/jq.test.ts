import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const jq = (json: string, filter: string) => run([{ id: 'jq', config: { filter, compact: true } }], json);

test.each([
  [
    '{"z":12345678901234567890,"2":1.50,"e":1e2,"s":0.0000001}',
    '.',
    '{"z":12345678901234567890,"2":1.50,"e":1e2,"s":0.0000001}',
  ],
  ['[9007199254740992,9007199254740993]', '.[] | select(. == 9007199254740993)', '9007199254740993'],
  ['1\n2', '-.', '-1\n-2'],
  [
    '"2015-03-05T23:51:47Z"',
    'fromdate | ., todate, gmtime',
    '1425599507\n"2015-03-05T23:51:47Z"\n[2015,2,5,23,51,47,4,63]',
  ],
  ['"5 March 2015 11:51 PM +01:00"', 'strptime("%d %B %Y %I:%M %p %z") | mktime', '1425595860'],
  ['null', '$ENV', '{}'],
])('%s | %s', async (json, filter, value) => expect(await jq(json, filter)).toMatchObject({ value, warnings: [] }));

test.each([
  ['9007199254740993', '. + 0', /round.*9007199254740993/],
  ['[9007199254740993]', 'map(select(. % 2 == 1)) | length', /round/],
  ['123456789012', '. * .', /round/],
  ['[1e2,1E2]', '.', /same number/],
  ['{"a":1,"a":2}', '.', /Duplicate key.*last value/],
])('%s | %s warns', async (json, filter, warning) => {
  expect((await jq(json, filter)).warnings).toEqual([expect.stringMatching(warning)]);
});

test('faults name the filter or the input', async () => {
  await expect(jq('1', '.\n| nope')).rejects.toMatchObject({
    option: 'filter',
    line: 2,
    message: expect.stringContaining('nope/0'),
  });
  await expect(jq('1\n{"a":1}', '.a')).rejects.toThrow(/Cannot index number/);
  await expect(jq('{}\n[1,]', '.')).rejects.toMatchObject({ line: 2, column: 3 });
});

test('a run that overflows its stack does not harm the next', async () => {
  await expect(jq('1', 'reduce range(100000) as $i (0; [.]) | tojson')).rejects.toThrow(/nested too deeply/);
  expect((await jq('[1,2]', 'add')).value).toBe('3');
});
