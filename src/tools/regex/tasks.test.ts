import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { explainRunaway } from './runaway';
import { parsePattern } from './syntax-tree';
import { explain } from './tasks';

const extract = (input: string, config: Record<string, string>) => run([{ id: 'regex-extract', config }], input);

test('named groups are listed, and one can be picked', async () => {
  const pattern = '(?<key>\\w)=(?<value>\\d)?';
  expect(JSON.parse(String((await extract('a= b=1', { pattern, flags: '' })).value))).toEqual([
    { match: 'a=', index: 0, groups: ['a', null], named: { key: 'a', value: null } },
  ]);
  expect((await extract('a= b=1', { pattern, output: 'lines', group: 'key' })).value).toBe('a\nb');
  await expect(extract('a=', { pattern, output: 'lines', group: 'constructor' })).rejects.toThrow('no group');
});

test('a pattern for another engine gets a rewrite or a warning', async () => {
  await expect(extract('', { pattern: '(?i)(?P<a>x)(?P=a)' })).rejects.toMatchObject({
    fixes: [{ config: { pattern: '(?<a>x)\\k<a>', flags: 'gi' } }],
  });
  expect((await extract('', { pattern: '\\p{L}' })).warnings).toEqual([expect.stringContaining('u flag')]);
  expect((await extract('', { pattern: '\\\\A' })).warnings).toEqual([]);
});

test('a pattern is explained part by part', async () => {
  const pattern = '^(?<id>ab|\\d{2,}?)[^x-z]';
  expect(
    (await explain({ pattern, flags: 'm' })).map(({ from, to, depth, meaning }) => [
      pattern.slice(from, to),
      depth,
      meaning,
    ]),
  ).toEqual([
    ['^', 0, 'the start of a line'],
    ['(?<id>ab|\\d{2,}?)', 0, 'group 1, named id'],
    ['ab', 1, 'the text "ab"'],
    ['|', 1, 'or'],
    ['\\d{2,}?', 1, 'a digit; 2 or more times, as few as possible'],
    ['[^x-z]', 0, 'any character but "x" to "z"'],
  ]);
});

test.each([
  ['x*(a+)+$', '(a+)+ repeats a+'],
  ['(a|aa)*$', 'alternatives in (a|aa)*'],
  ['.*.*.*=', 'Anchor the pattern'],
])('the cause of %s running away is named', (pattern, cause) => {
  expect(explainRunaway(parsePattern(pattern, ''))).toContain(cause);
});
