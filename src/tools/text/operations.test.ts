import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

const apply = async (id: string, input: string, config?: Config) => (await run([{ id, config }], input)).value;

test('code point order is that of the UTF-8 bytes, on the quick path and the general one', () => {
  const line = fc
    .tuple(
      fc.constantFrom('', '2026-03-14 '),
      fc.string({ unit: fc.constantFrom('a', 'b', '\0', 'é', '\uff5e', '🦊'), maxLength: 4 }),
    )
    .map((parts) => parts.join(''));
  const config = fc.record({
    unique: fc.boolean(),
    ignoreCase: fc.boolean(),
    direction: fc.constantFrom('asc', 'desc'),
  });
  return fc.assert(
    fc.asyncProperty(
      fc.array(line, { maxLength: 400, size: 'max' }),
      config,
      fc.constantFrom('\n', '\r\n'),
      async (lines, options, ending) => {
        const expected = (options.unique ? [...new Set(lines)] : lines).toSorted((a, b) =>
          Buffer.compare(Buffer.from(a), Buffer.from(b)),
        );
        if (options.direction === 'desc') expected.reverse();
        const write = (all: string[]) => all.map((each) => each + ending).join('');
        expect(await apply('sort-lines', write(lines), options)).toBe(write(expected));
      },
    ),
    { seed: 10646 },
  );
});

test.each<[string, Config, string, string]>([
  ['sort-lines', {}, 'b\r\na', 'a\r\nb'],
  ['sort-lines', { ignoreCase: true, unique: true }, 'b\nA\nB\na', 'A\nb'],
  ['sort-lines', { order: 'natural' }, 'v1.10\nv1.9\nv1.09a\nv1', 'v1\nv1.9\nv1.09a\nv1.10'],
  [
    'sort-lines',
    { order: 'numeric' },
    '9007199254740993\n9007199254740992\nx\n1e3\n-2.5 kg',
    '-2.5 kg\n1e3\n9007199254740992\n9007199254740993\nx',
  ],
  ['sort-lines', { order: 'ip' }, '::1\n10.0.0.10:80\n10.0.0.9/24\n9.1.1.1', '9.1.1.1\n10.0.0.9/24\n10.0.0.10:80\n::1'],
  ['sort-lines', { order: 'hex', direction: 'desc' }, '0xA\nff\n100', '100\nff\n0xA'],
  ['sort-lines', { order: 'length' }, 'ab\n👨‍💻', '👨‍💻\nab'],
  ['sort-lines', { order: 'locale' }, 'z\nä\nB', 'ä\nB\nz'],
  ['sort-lines', { order: 'locale', locale: 'sv' }, 'z\nä\nB', 'B\nz\nä'],
  ['remove-blank-lines', {}, 'a\r\n\nb\n ', 'a\r\nb'],
  ['trim-whitespace', { side: 'end', collapse: true }, '  a   b \r\n', '  a b\r\n'],
  ['head', { count: -1 }, 'a\nb\nc\n', 'a\nb\n'],
  ['head', { count: 0 }, 'a\n', ''],
  ['tail', { count: -1 }, 'a\nb\nc', 'b\nc'],
  ['tail', { count: 0 }, 'a\n', ''],
  ['tail', { count: 5 }, 'a\nb\n', 'a\nb\n'],
  ['filter-lines', { pattern: '.', regex: false, invert: true }, 'a.b\nab\n', 'ab\n'],
  ['join-lines', { separator: '\\t' }, 'a\r\nb\r\n', 'a\tb\r\n'],
  ['split-text', { separator: '\\' }, 'C:\\new', 'C:\nnew'],
  ['split-text', { separator: '' }, 'a🇨🇭', 'a\n🇨🇭'],
  ['add-prefix', { text: 'C:\\new\\' }, 'a', 'C:\\new\\a'],
  ['add-suffix', { text: '\\t', escapes: true, skipBlank: true }, 'a\r\n\r\n', 'a\t\r\n\r\n'],
  ['find-replace', { find: '\\n', replace: '$1', escapes: true }, 'a\nb', 'a$1b'],
  ['find-replace', { find: 'A', replace: 'x', flags: 'i' }, 'aa', 'xa'],
  ['number-lines', { start: 9, align: true }, 'a\nb', ' 9. a\n10. b'],
  ['wrap-lines', { width: 5 }, '  ab cd  efghijk\r\n', '  ab\r\ncd\r\nefghi\r\njk\r\n'],
  ['wrap-lines', { width: 2, breakWords: false }, 'abcd e', 'abcd\ne'],
  ['wrap-lines', { width: 1 }, '👨‍💻é', '👨‍💻\né'],
  ['remove-whitespace', { lineFeeds: false }, 'a\u00a0b\t\nc', 'ab\nc'],
])('%s %j of %j', async (id, config, input, expected) => expect(await apply(id, input, config)).toBe(expected));

test.each(['sort-lines', 'unique-lines', 'reverse-lines'])('%s says when it makes line endings alike', async (id) => {
  const { value, warnings } = await run([{ id }], 'a\r\nb\nc\n');
  expect(value).toMatch(/^(\w\r\n){3}$/);
  expect(warnings).toEqual([expect.stringContaining('mixes line endings')]);
});

test('counts can ride beside the text', async () => {
  expect(await run([{ id: 'text-stats', config: { passThrough: true } }], 'né 🇨🇭\r\n')).toMatchObject({
    value: 'né 🇨🇭\r\n',
    notes: { Characters: '5', Words: '2', Lines: '1', Bytes: '14' },
  });
});

test.each([
  [{ id: 'filter-lines', config: { pattern: '(?i)^\\pL+\\z' } }, 'Été\n'],
  [{ id: 'find-replace', config: { find: '[[:digit:]]', replace: '#', regex: true } }, 'Été\na#\n'],
  [{ id: 'find-replace', config: { find: '(a)(1)', replace: '\\2\\1', regex: true } }, 'Été\n1a\n'],
  [{ id: 'find-replace', config: { find: 'a', replace: '\\t', regex: true } }, 'Été\n\t1\n'],
])('the offer for %j gives what was meant', async (step, expected) => {
  const offers = await run([step], 'Été\na1\n').then(
    ({ fixes = {} }) => Object.values(fixes)[0],
    (error) => error.fixes,
  );
  const fixed = await run([{ ...step, config: { ...step.config, ...offers[0].config } }], 'Été\na1\n');
  expect(fixed).toMatchObject({ value: expected, warnings: [] });
});

test('a condition is checked like any pattern, and plain text is not', async () => {
  const { warnings, fixes } = await run([{ id: 'reverse-string', when: { pattern: '\\Aa' } }], 'ab');
  expect(warnings).toEqual([expect.stringMatching(/^In the condition, \\A is /)]);
  expect(fixes[warnings[0]]).toMatchObject([{ when: { pattern: '^a' } }, { when: { flavor: 're2' } }]);
  expect((await run([{ id: 'find-replace', config: { find: 'ab|cd', replace: '\\1' } }], 'ab')).warnings).toEqual([]);
});
