import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { toFailure } from '~/engine/errors';
import { createReport } from '~/engine/pipeline';
import { firstDifference } from '~/engine/rewrite';
import type { Config } from '~/engine/steps';
import { formatJson } from './format';
import { inAnyKeyOrder } from './pieces';
import { readJson } from './read';

const format = (input: string, config?: Config) => run([{ id: 'json-format', config }], input);
const minify = (input: string) => run([{ id: 'json-minify' }], input);
const normalize = (input: string) => run([{ id: 'json-normalize' }], input);

async function failureOf(attempt: () => unknown) {
  try {
    await attempt();
    return undefined;
  } catch (error) {
    const { message, line, column, fixes } = toFailure(error);
    return { message, line, column, fixes, name: error instanceof Error && error.name };
  }
}

describe('layout', () => {
  test('matches JSON.stringify', async () => {
    const indents = fc.constantFrom<[string, string]>(['2', '  '], ['4', '    '], ['tab', '\t']);
    await fc.assert(
      fc.asyncProperty(fc.jsonValue({ stringUnit: 'binary' }), indents, async (value, [indent, unit]) => {
        const loose = JSON.stringify(value, null, ' \r\t');
        expect((await format(loose, { indent })).value).toBe(JSON.stringify(value, null, unit));
        expect(await minify(loose)).toMatchObject({ value: JSON.stringify(value), warnings: [] });
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('holds across output chunks and long tokens, and reports progress', async () => {
    const value = Array.from({ length: 3000 }, (_, id) => ({ id, ['k'.repeat(id * 2)]: 'é"'.repeat(id % 900) }));
    const input = JSON.stringify(value);
    expect((await format(input)).value === JSON.stringify(value, null, 2)).toBe(true);

    const fractions: number[] = [];
    await formatJson(new TextEncoder().encode(input), { indent: '' }, createReport((done) => fractions.push(done))[1]);
    expect(fractions.length).toBeGreaterThan(2);
    expect(fractions.at(-1)).toBe(1);
  });

  test.each(['0', '""', '[0]', '{"":0}', '[[[[[[[[{"":[""]}]]]]]]]]'])('has room to indent %s', async (input) => {
    expect((await format(input, { indent: 4 })).value).toBe(JSON.stringify(JSON.parse(input), null, 4));
  });

  test('ignores a pasted byte-order mark', async () => {
    expect((await minify('\ufeff[ ]')).value).toBe('[]');
  });
});

describe('a rewrite keeps every token as it is spelled', () => {
  const scalar = fc.constantFrom(
    '1.0',
    '-0',
    '1E+400',
    '9007199254740993',
    'null',
    '"\\u00e9\\/"',
    '"é // \\"\\\\"',
    '"/*,]"',
  );
  const key = fc.constantFrom('"a"', '"\\u0061"', '"b"', '""', '"{"');
  const listOf = (open: string, items: string[][], close: string) => [
    open,
    ...items.flatMap((item) => [',', ...item]).slice(1),
    close,
  ];
  const { tokens } = fc.letrec<{ tokens: string[] }>((tie) => ({
    tokens: fc.oneof(
      { maxDepth: 4 },
      scalar.map((token) => [token]),
      fc.array(tie('tokens'), { maxLength: 4 }).map((items) => listOf('[', items, ']')),
      fc.array(fc.tuple(key, tie('tokens')), { maxLength: 4 }).map((pairs) =>
        listOf(
          '{',
          pairs.map(([name, value]) => [name, ':', ...value]),
          '}',
        ),
      ),
    ),
  }));
  const gaps = (...choices: string[]) => fc.array(fc.constantFrom('', ' ', '\r\n\t', ...choices), { minLength: 1 });
  const spread = (list: string[], between: string[]) =>
    list.map((token, at) => token + between[at % between.length]).join('');
  const squeeze = (json: unknown) => String(json).replace(/("(?:[^"\\]|\\.)*")|\s/g, '$1');

  test('when formatting, minifying and sorting, in a text that is checked and in one too long for that', () =>
    fc.assert(
      fc.asyncProperty(tokens, gaps(), fc.constantFrom(0, 30_000), async (list, between, padding) => {
        const input = spread(list, between) + ' '.repeat(padding);
        expect((await minify(input)).value).toBe(list.join(''));
        expect(squeeze((await format(input)).value)).toBe(list.join(''));
        const sorted = squeeze((await format(input, { sortKeys: true })).value);
        expect([...sorted].sort()).toEqual([...list.join('')].sort());
        expect(JSON.parse(sorted)).toEqual(JSON.parse(input));
      }),
      { seed: 1, numRuns: 300 },
    ));

  test('when removing comments and trailing commas, and wrapping lines', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(tokens, { minLength: 1, maxLength: 3 }),
        gaps('/* " */', ' // ],\n'),
        async (lists, between) => {
          const withCommas = (list: string[]) =>
            list.flatMap((token, at) =>
              /^[\]}]$/.test(token) && !/^[[{]$/.test(list[at - 1] ?? '') ? [',', token] : [token],
            );
          const input = lists.map((list) => spread(withCommas(list), between)).join('\n');
          const expected = lists.map((list) => list.join('')).join();
          expect(squeeze((await normalize(input)).value)).toBe(lists.length > 1 ? `[${expected}]` : expected);
        },
      ),
      { seed: 1, numRuns: 300 },
    ));

  test.each([
    ['{"a":1,"b":2}', '{"a":2,"b":1}'],
    ['{"a":1,"a":2}', '{"a":2,"a":1}'],
    ['[{"a":1},{"b":1}]', '[{"b":1},{"a":1}]'],
    ['[1,2]', '[2,1]'],
  ])('the check of a sort tells %s from %s', (one, other) => {
    const read = inAnyKeyOrder();
    expect(firstDifference(read(one), read(other))).toBeDefined();
  });
});

describe('limits', () => {
  const nested = (depth: number, core = '') => '['.repeat(depth) + core + ']'.repeat(depth);

  test('nesting', async () => {
    expect((await minify(nested(10_000))).value).toBe(nested(10_000));
    await expect(minify(nested(10_001))).rejects.toThrow(/limit of 10,000 levels/);
  });

  test('output size', async () => {
    await expect(format(nested(5000, `${'0,'.repeat(20_000)}0`), { indent: 4 })).rejects.toThrow(/output limit/);
  });
});

describe('duplicate keys', () => {
  test.each([
    ['{"a":[0,{"k":1,"\\u006b":2}]}', ['$.a[1].k']],
    ['{"é/":1,"\\u00E9\\/":2}', ['$["é/"]']],
    ['{"\\n":1,"\\u000a":2,"😀":3,"\\ud83d\\ude00":4}', ['$["\\n"]', '$["😀"]']],
    ['{"a":{"a":1,"b":1},"b":{"a":1},"a":0}', ['$.a']],
    ['[{"a":1},{"a":1},{"\\ud800":1,"\\ud801":2}]', []],
  ])('%s', async (input, paths) => {
    const warnings = paths.map((path) => expect.stringContaining(`at ${path}.`));
    expect(await minify(input)).toMatchObject({ value: input, warnings });
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9, 4093, 4096, 4097, 4100])(
    'of %i bytes are found whether plain, escaped or at the very end',
    async (length) => {
      const rest = 'é'.repeat((length - 1) >> 1).padEnd(length >> 1, 'x');
      const padding = `,"padding":"${' '.repeat(40)}"`;
      for (const first of ['k', '\\u006b']) {
        for (const second of ['k', '\\u006B', 'j']) {
          for (const end of ['', padding]) {
            const input = `{"${first}${rest}":1${padding.replace('p', 'P')},"${second}${rest}":2${end}}`;
            const { value, warnings } = await minify(input);
            expect(value).toBe(input);
            expect(warnings).toHaveLength(second === 'j' ? 0 : 1);
          }
        }
      }
    },
  );

  test('are found among very many keys, and counted', async () => {
    const members = Array.from({ length: 200_000 }, (_, index) => `"k${index % 199_000}":{"k0":0}`);
    const { warnings } = await minify(`{${members.join()}}`);
    expect(warnings).toHaveLength(6);
    expect(warnings.at(-1)).toMatch(/1,000 duplicate keys/);
  });
});

describe('sorting', () => {
  const sorted = async (input: string) =>
    (await run([{ id: 'json-format', config: { sortKeys: true } }, { id: 'json-minify' }], input)).value;

  function expected(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map(expected).join()}]`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    const members = Object.entries(value).sort(([one], [other]) =>
      Buffer.compare(Buffer.from(one), Buffer.from(other)),
    );
    return `{${members.map(([key, item]) => `${JSON.stringify(key)}:${expected(item)}`).join()}}`;
  }

  test('orders every object by code point', async () => {
    const values = fc.oneof(fc.jsonValue({ stringUnit: 'binary' }), fc.jsonValue({ depthSize: 'large' }));
    await fc.assert(
      fc.asyncProperty(values, async (value) => {
        expect(await sorted(JSON.stringify(value))).toBe(expected(value));
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('decodes keys to compare them, and keeps spellings and the order of equals', async () => {
    expect(await sorted('{"\\ud83d\\ude00":0,"\\uffff":0,"b":2.0,"\\u0062":1,"a ":0,"a":0}')).toBe(
      '{"a":0,"a ":0,"b":2.0,"\\u0062":1,"\\uffff":0,"\\ud83d\\ude00":0}',
    );
  });
});

describe('errors', () => {
  test('the formatter and the reader refuse just what JSON.parse refuses, in the same words', async () => {
    const scraps = fc.constantFrom(...'{}[]",:\\/*-+.eE019utn \n\t\0é'.split(''), '', '', 'true', '"a"', '\\u00');
    await fc.assert(
      fc.asyncProperty(fc.json({ maxDepth: 2 }), fc.nat(), fc.nat(2), scraps, async (json, place, cut, scrap) => {
        const index = place % (json.length + 1);
        const text = json.slice(0, index) + scrap + json.slice(index + cut);
        const failure = await failureOf(() => minify(text));
        expect(failure?.name).toBe((await failureOf(() => JSON.parse(text))) && 'OperationError');
        expect(await failureOf(() => readJson(text))).toEqual(failure);
      }),
      { seed: 1, numRuns: 4000 },
    );
  });

  test.each([
    [' \n', /empty/, 1, 1],
    ["{'a':1}", /single quotes/, 1, 2],
    ['[“a”]', /curly/, 1, 2],
    ['{\r\n  name: 1}', /name is unquoted/, 2, 3],
    ['["é😀" "b"]', /comma is missing/, 1, 7],
    ['{"a" 1}', /colon/, 1, 6],
    ['{"a":}', /value is missing/, 1, 6],
    ['```json\n1\n```', /Markdown code fence/, 1, 1],
    ['[NaN]', /no NaN/, 1, 2],
    ['[-Infinity]', /no -Infinity/, 1, 2],
    ['[True]', /Python.* true/, 1, 2],
    ['[None]', /Python.* null/, 1, 2],
    ['[007]', /leading zero/, 1, 2],
    ['[1.]', /after its decimal point/, 1, 2],
    ['["a\tb"]', /control character U\+0009.*\\t/, 1, 4],
    ['["C:\\dir"]', /no escape of "d"/, 1, 5],
    ['[1,\n "abc', /unterminated/, 2, 2],
    ['{"a":\n [1, 2', /array is unclosed/, 2, 2],
    ['[1}', /Expected a comma or "\]"/, 1, 3],
    ['{}}', /complete/, 1, 3],
    ['[\u00a01]', /U\+00A0/, 1, 2],
  ])('%j', async (input, message, line, column) => {
    await expect(format(input)).rejects.toMatchObject({ message: expect.stringMatching(message), line, column });
  });
});

describe('lapses', () => {
  test.each([
    ['[1,\r\n  // one\r\n  2 /* two */\r\n]', /comments/, 2, '[1,\r\n  2\r\n]', ['Removed 2 comments.']],
    ['/* a */ /* b */ ["//", /**/"/*"]// c', /comments/, 1, '["//", "/*"]', ['Removed 4 comments.']],
    ['{"a":[1.0,],\n}', /trailing comma/, 1, '{"a":[1.0]\n}', []],
    ['{"a":1}\n\n2\r\n"x"\n', /JSON Lines/, 3, '[{"a":1},\n\n2,\r\n"x"]\n', []],
    ['1 // a\n2// b', /comments/, 1, '[1,\n2]', ['Removed 2 comments.']],
  ])('%j is named, and its fix mends it', async (input, message, line, value, warnings) => {
    await expect(format(input)).rejects.toMatchObject({
      message: expect.stringMatching(message),
      line,
      fixes: [{ steps: [{ id: 'json-normalize' }] }],
    });
    expect(await normalize(input)).toMatchObject({ value, warnings });
  });

  test.each(['[,]', '[1/**/2]', '1 2', '[1] /* open', '// only'])('%j is not mended by a guess', async (input) => {
    await expect(normalize(input)).rejects.toMatchObject({ name: 'OperationError', line: 1 });
  });
});
