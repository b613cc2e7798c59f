import fc from 'fast-check';
import { query } from 'json-p3';
import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { createReport } from '~/engine/pipeline';
import { queryJson } from './query';

const select = (json: string, path: string) => queryJson(json, path, silentContext).replace(/\s/g, '');

test('agrees with json-p3 where doubles are enough', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, 2.5, 'a', 'ab', null, true),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'b'), tie('value')),
    ),
  }));
  const segment = fc.constantFrom(
    ...['.a', '..b', '.*', '..*', '[-1]', '[0, 0]', '[1:]', '[::-1]', '[-3:3:2]', "['b','a']", '[?@.a]', '[?!@.b]'],
    ...['[?@ > 1]', '[?@.a == @.b]', '[?@ <= "a" || @ == null]', '[?count(@.*) > 1 && !(length(@) == 3)]'],
    ...['[?value(@..a) != $[0]]'],
  );
  fc.assert(
    fc.property(fc.array(value), fc.array(segment, { maxLength: 3 }), (data, segments) => {
      const [json, path] = [JSON.stringify(data), `$${segments.join('')}`];
      expect(select(json, path)).toBe(JSON.stringify(query(path, JSON.parse(json)).values()));
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test.each([
  ['[9007199254740992,9007199254740993]', '$[?@ == 9007199254740993]', '[9007199254740993]'],
  ['[0.10000000000000000001,0.1,0.50]', '$[?@ > 0.1]', '[0.10000000000000000001,0.50]'],
  ['{"z":1.0,"20":2,"3":3e0}', '$.*', '[1.0,2,3e0]'],
  ['["ab","abc","a\\n",["ab"]]', '$[?match(@, "a.")]', '["ab"]'],
  ['["ab","c",1]', '$[?search(@, "[b1]")]', '["ab"]'],
  ['{"__proto__":1}', '$["__proto__","constructor"]', '[1]'],
  ['["😀","ab"]', '$[?length(@) == 1]', '["😀"]'],
  ['["😀"]', '$[?@ > "\\uFFFD"]', '["😀"]'],
])('%s with %s is exact', (json, path, expected) => expect(select(json, path)).toBe(expected));

test.each([
  ['items', /starts with \$/, 1],
  ['$[?@.a = 1]', /Use ==/, 8],
  ['$[?@.* == 1]', /One value/, 4],
  ['$[?length(@)]', /not a test/, 4],
  ['$[01]', /zero/, 3],
  ["$['a]", /closing quote/, 3],
])('%s is refused with its position', (path, message, column) => {
  const fault = { message: expect.stringMatching(message), column, option: 'path' };
  expect(() => select('1', path)).toThrow(expect.objectContaining(fault));
});

test('a pattern outside I-Regexp is a warning', () => {
  const [report, context] = createReport();
  expect(queryJson('["1"]', String.raw`$[?match(@, "\\d")]`, context)).toBe('[]');
  expect(report.warnings).toEqual([expect.stringContaining('I-Regexp')]);
});

test('a path that multiplies is refused', () => {
  expect(() => select('['.repeat(900) + ']'.repeat(900), '$..*..*..*..*')).toThrow(/over the limit/);
});

test('reaches the deepest document with the deepest path, and refuses one level more of either', () => {
  const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}`;
  const filters = (depth: number) => `$${'[?@'.repeat(depth)}${']'.repeat(depth)}`;
  expect(select(nested(1000), '$..[?@ == 1]')).toBe('[1]');
  expect(select(nested(100), filters(100))).toBe(`[${nested(99)}]`);
  expect(() => select(nested(1001), '$')).toThrow(/limit of 1,000 levels/);
  expect(() => select('1', filters(101))).toThrow(/limit of 100 levels/);
});

test('selectors that multiply are refused before they fill memory', () => {
  expect(() => select(`[${'0,'.repeat(100_000)}0]`, `$[${'*,'.repeat(10_000)}*]`)).toThrow(/10,000,000 matches/);
});

test('what is too much for the regular expression engine is refused, and not taken for no match', () => {
  expect(() => select('["a"]', `$[?search(@, "${'(a?)'.repeat(100_000)}")]`)).toThrow(/too large/);
  expect(() => select(`["${'ab'.repeat(10_000_000)}"]`, '$[?match(@, "(a|b)*")]')).toThrow(/repeats a group/);
});
