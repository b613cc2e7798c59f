import { expect, test } from 'vitest';
import { type Fix, toFailure } from '../../errors';
import { openPattern } from '../../pattern';
import type { Flavor } from '../../steps';
import answers from './go-answers.json';

const open = (pattern: string, flags = 'g') => openPattern({ pattern, flags, flavor: 're2' });

async function check(pattern: string, flavor: Flavor, flags = ''): Promise<{ message?: string; fixes?: Fix[] }> {
  let said = {};
  const warn = (message: string, fixes?: Fix[]) => (said = { message, fixes });
  return openPattern({ pattern, flags, flavor }, { warn }).then(() => said, toFailure);
}

const offered = async (...given: Parameters<typeof check>) =>
  (await check(...given)).fixes?.find(({ config }) => config?.flavor)?.config?.flavor;

// Each row holds what Go 1.26 gave for FindAllStringSubmatchIndex and ReplaceAllString.
test.each(answers)(
  '$pattern matches and replaces as in Go',
  async ({ pattern, text, replacement, matches, replaced }) => {
    const searcher = await open(pattern);
    const found = Array.from(searcher.matchAll(text), (one) => [one.index, ...one.map((group) => group ?? null)]);
    expect(found).toEqual(matches);
    expect(searcher.replace(text, replacement)).toBe(replaced);
  },
);

test('a name stands for the first of its groups that matched', async () => {
  const searcher = await open('(?P<n>a)|(?<n>b)|(?P<constructor>c)');
  expect(Array.from(searcher.matchAll('bc'), ({ groups }) => groups)).toEqual([
    { n: 'b', constructor: undefined },
    { constructor: 'c' },
  ]);
});

test('without g, only the first match is replaced', async () => {
  expect((await open('a', 'i')).replace('b\nA a', '_')).toBe('b\n_ a');
});

test.each([
  ['a(?=b)', '(?= is a lookahead', 'javascript'],
  ['(?<!a)b', '(?<! is a lookbehind', 'javascript'],
  ['(a)\\1', '\\1 is a backreference', 'javascript'],
  ['(?<a>.)\\k<a>', '\\k<a> is a backreference', 'javascript'],
  ['[(?=\\u00e9]', 'RE2. \\u00e9 is a code point', 'javascript'],
  ['a{1001}', 'invalid repeat count', 'javascript'],
  ['a++', 'possessive', undefined],
  ['(a', 'missing closing )', undefined],
  ['a{,3}', 'In the pattern, {,3} is a count from zero', undefined],
  ['[:digit:]', 'In the pattern, [:digit:] is a POSIX class', undefined],
])('what RE2 makes of %s is named', async (pattern, message, flavor) => {
  expect((await check(pattern, 're2')).message).toContain(message);
  expect(await offered(pattern, 're2')).toBe(flavor);
});

test.each(['(?P<a>b)', '(?i)a', 'a(?s).', '\\pL\\z', '[[:alpha:]]', '\\Q(?=\\E', '\\x{41}', '[^]a]', '\\p{Greek}'])(
  'JavaScript offers RE2 for %s, which then says nothing',
  async (pattern) => {
    expect(await offered(pattern, 'javascript')).toBe('re2');
    expect(await check(pattern, 're2')).toEqual({});
  },
);

test.each(['a', '(', '(?P<a>b)(?=c)', '(?i)(a)\\1', '\\Aa\\Z', '(?x) a', '\\p{Script=Greek}', '[:alpha:]'])(
  'JavaScript does not offer RE2 for %s',
  async (pattern) => expect(await offered(pattern, 'javascript')).toBeUndefined(),
);

test.each([
  ['$1x', '${1}x'],
  ['$day_$1', '${day}_$1'],
  ['$& \\1 $<day>', '${0} ${1} ${day}'],
  ['$3', undefined],
])('the replacement %s is warned of', async (replacement, respelled) => {
  const warnings: (Fix[] | undefined)[] = [];
  (await open('(?P<day>a)')).checkReplacement(replacement, 'replace', (_, fixes) => warnings.push(fixes));
  expect(warnings.map((fixes) => fixes?.[0]?.config?.replace)).toEqual([respelled]);
});
