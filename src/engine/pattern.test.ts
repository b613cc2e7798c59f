import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type Fix, OperationError } from './errors';
import { compilePattern } from './pattern';
import answers from './patterns/answers.json';
import { escapeRegex } from './patterns/escape';
import { checkReplacement } from './patterns/replacement';

/** What the check says, whether as an error or as a warning. */
function check(pattern: string, flags = ''): { message?: string; fixes?: Fix[] } {
  let said = {};
  try {
    compilePattern(pattern, flags, {
      warn: (message, fixes) => (said = { message, fixes }),
      configOf: (pattern, flags) => ({ pattern, flags }),
    });
    return said;
  } catch (error) {
    if (error instanceof OperationError) return error;
    throw error;
  }
}

// Each row holds what the named program matched.
test.each(answers)('$engine’s $pattern is respelled to match the same', ({ pattern, text, matches }) => {
  const config = check(pattern).fixes?.[0]?.config;
  const [source, flags] = [String(config?.pattern), String(config?.flags)];
  expect(text.match(new RegExp(source, `${flags}g`))).toEqual(matches);
  expect(check(source, flags)).toEqual({});
});

test.each([
  ['a\\Kb', 'lookbehind'],
  ['\\Ga', 'last match'],
  ['\\X', 'grapheme'],
  ['a++', 'possessive'],
  ['(?>a)', 'atomic'],
  ['\\((?R)?\\)', 'recursive'],
  ['(a)\\g<1>', 'recursive'],
  ['(a)?(?(1)b|c)', 'conditional'],
  ['a(?i)b', 'change of flags'],
  ['(*SKIP)', 'verb'],
  ['\\N{DIGIT ONE}', 'by its name'],
  ['\\p{InGreek}', 'Unicode property'],
  ['[[=a=]]', 'equivalence'],
  ['[a-z&&b]', 'intersection'],
  ['\\(a\\)\\1', 'basic grep'],
  ['\\i', 'another engine'],
])('%s is named, with no offer', (pattern, name) => {
  const { message, fixes = [] } = check(pattern);
  expect(message).toContain(name);
  expect(fixes).toEqual([]);
});

test.each([
  ['[^]*?\\]', ''],
  ['[^]+[a]', ''],
  ['[[\\]]', ''],
  ['[/][;,.:-]', 'u'],
  ['[[(]a[)\\]]', ''],
  ['\\\\A\\\\z', ''],
  ['[*+]\\++\\(?>', ''],
  ['\\{0\\}|a\\|b', ''],
  ['\\<\\/a', ''],
  ['(?<a>x)\\k<a>\\1\\x41\\u0041\\cA\\0', ''],
  ['\\p{L}\\P{Script=Greek}\\u{1f600}[😀]', 'u'],
  ['[\\p{L}&&[a-z]][[a-z]--[b]][\\q{ab}]', 'v'],
])('JavaScript’s own /%s/%s passes in silence', (pattern, flags) => {
  expect(check(pattern, flags)).toEqual({});
});

test('any text gets a verdict, and escaped text is never refused', () => {
  const text = fc.string({ unit: fc.constantFrom(...'\\[]^(){}?:,+&<>-pPQEkx1L😀'), maxLength: 12 });
  fc.assert(
    fc.property(text, (pattern) => {
      const config = check(pattern).fixes?.[0]?.config;
      if (config) expect(() => new RegExp(String(config.pattern), String(config.flags))).not.toThrow();
      expect(compilePattern(escapeRegex(pattern)).test(pattern)).toBe(true);
    }),
    { seed: 7, numRuns: 2000 },
  );
});

describe('a replacement', () => {
  const PATTERN = /(?<key>\w)=(\d)/;

  function checkText(replacement: string) {
    const said: [string, Fix[] | undefined][] = [];
    checkReplacement(replacement, PATTERN, 'replace', (message, fixes) => said.push([message, fixes]));
    return said;
  }

  // The results are those of Python's re.sub, Java's replaceAll, Go's ReplaceAllString and Ruby's sub.
  test.each([
    ['\\2:\\1', '7:a'],
    ['\\g<key>\\g<2>0\\g<0>', 'a70a=7'],
    ['${key} $0 \\$1', 'a a=7 $1'],
    ['$key ${2}0', 'a 70'],
    ['\\k<key>\\0\\&', 'aa=7a=7'],
  ])('%s is respelled', (replacement, expected) => {
    expect('a=7'.replace(PATTERN, String(checkText(replacement)[0]?.[1]?.[0]?.config?.replace))).toBe(expected);
  });

  test.each(['$3', '\\3', '$<value>', '\\U$1'])('%s is named', (replacement) => {
    expect(checkText(replacement)).toEqual([[expect.stringContaining(replacement.slice(0, 2)), []]]);
  });

  test.each(['$1$2 $<key> $& $$1', '$10', 'C:\\Users\\\\1', '$HOME ${PATH}'])('%s passes in silence', (replacement) => {
    expect(checkText(replacement)).toEqual([]);
  });
});
