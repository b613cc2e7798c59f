import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { messageOf } from '~/engine/errors';
import { TOO_DEEP } from './machine';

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

test('a failure on one of several values gives its place, and offers to skip it', async () => {
  const long = `{"a":"${'x'.repeat(9000)}"}`;
  await expect(jq(`${long}\n\n{\n"a":1} ${long} 3 {}\n[4]`, '.a')).rejects.toMatchObject({
    message: expect.stringMatching(/value 4 of 6: Cannot index number/),
    line: 4,
    column: long.length + 9,
    fixes: [{ config: { filter: 'try (.a)' } }],
  });
  await expect(jq('1\n2', 'stderr | select(. == 1) | error')).rejects.toMatchObject({ line: 1 });
  await expect(jq('{} {}\n{"a":}', '.')).rejects.toMatchObject({ line: 2, column: 6 });
});

test.each([
  ['"é" | nope', { line: 1, column: 7 }],
  ['1\0 + 1', { line: 1, column: 2 }],
  ['error("a\\nb")', { message: 'jq: a\nb' }],
  ['1e18 | gmtime', { message: expect.stringContaining('range of dates') }],
  ['0 | strftime("%k")', { message: expect.stringContaining('%_H') }],
])('%j is refused', (filter, fault) => expect(jq('0', filter)).rejects.toMatchObject({ option: 'filter', ...fault }));

// The answers are those of jq 1.8.2 on Linux.
test.each([
  ['{"n":1}{"n":2} 3"a"[]', '.', '{"n":1}\n{"n":2}\n3\n"a"\n[]'],
  ['" a "', '[trim, ltrim, rtrim]', '["a","a "," a"]'],
  ['[{"a":1},{"a":2}]', '[add(.[].a), ("true" | toboolean), skip(1; .[].a)]', '[3,true,2]'],
  ['"Tue Mar  5 21:05:07 2024"', 'strptime("%c")', '[2024,2,5,21,5,7,2,64]'],
  ['"03/05/24 21:05:07"', 'strptime("%x %X")', '[2024,2,5,21,5,7,2,64]'],
  ['"3/5/2024  9:05"', 'strptime("%-m/%-d/%Y %k:%M")', '[2024,2,5,9,5,0,2,64]'],
  ['"2024 09 Tue 9PM"', 'strptime("%Y %U %a %l%p")', '[2024,2,5,21,0,0,2,64]'],
  ['"2024065"', 'strptime("%Y%j")', '[2024,2,5,0,0,0,2,64]'],
  ['"2024-13-01"', 'try strptime("%F") catch "no"', '"no"'],
  ['[50,0,1,0,0,0,0,0]', 'mktime', '-60589296000'],
  ['0', 'strflocaltime("%H %Z")', '"00 UTC"'],
  ['0', 'def f: if . < 100000 then (. + 1 | f) + 1 else 0 end; f', '100000'],
])('%s | %s is as in jq 1.8', async (json, filter, value) => expect((await jq(json, filter)).value).toBe(value));

describe('limits', () => {
  const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
  const build = (depth: number) => `reduce range(${depth}) as $i (1; {a: .})`;
  const USES = ['.', 'tostring | fromjson', '. * .', '[., (tojson | fromjson)] | unique[]', 'select(contains(.))'];

  test.each([42, 45, 257, 1000])('%i levels are exact, whether read or built', async (depth) => {
    const expected = USES.map(() => nested(depth)).join('\n');
    const uses = USES.map((use) => `(${use})`).join();
    expect((await jq(nested(depth), uses)).value).toBe(expected);
    expect((await jq('0', `${build(depth)} | ${uses}`)).value).toBe(expected);
  });

  test('deeper input is refused', async () => {
    await expect(jq(nested(1001), '.')).rejects.toThrow(/limit of 1,000 levels/);
  });

  // How far the engine's stack reaches differs between engines.
  test.each([2000, 3000, 5000, 10_000, 10_002, 100_000])('%i built levels are exact or refused', async (depth) => {
    const result = await jq('0', build(depth)).then(({ value }) => value, messageOf);
    expect([nested(depth), TOO_DEEP]).toContain(result);
    expect((await jq('[1,2]', 'add')).value).toBe('3');
  });

  test('memory reaches past the 256 MB of the build, and ends in a refusal', async () => {
    expect((await jq('0', '"0123456789" * 27000000 | utf8bytelength')).value).toBe('270000000');
    await expect(jq('0', '"x" * 2000000000')).rejects.toThrow(/memory limit/);
  });
});
