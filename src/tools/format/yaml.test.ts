import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { apply, forAll, joined, oneOf, readsAlike, several, textOf } from './formatting.test-support';
import { readYaml } from './yaml';

test('formatted YAML holds the data that it was written from', () => {
  const text = several(
    oneOf('word', 'a longer run of words', ' ', '  ', '\n', ': ', '#', '"', "'", '007', 'true'),
    '',
    12,
  );
  const value = fc.oneof(
    text,
    fc.integer(),
    fc.array(text),
    fc.dictionary(oneOf('a', 'b c', '1'), text, { noNullPrototype: true }),
  );
  const style = fc.record({ indent: fc.integer({ min: 2, max: 5 }), blockQuote: fc.constantFrom('literal', false) });
  return forAll(
    fc.tuple(fc.record({ first: value, second: value }, { noNullPrototype: true }), style),
    async ([data, options]) => {
      const source = stringify(data, options);
      expect(await textOf('yaml-to-json', await textOf('yaml-format', source, { width: 30 }))).toBe(
        await textOf('yaml-to-json', source),
      );
    },
  );
});

test('template tags stay as written, with their quotes', () => {
  const tag = oneOf(
    '{{ .Values.count }}',
    '{{x}}',
    "{{ name | default('a: b') | replace('some long text', 'another long text') }}",
    '<%= ENV["A"] %>',
    '${{ github.ref }}',
  );
  const value = fc.oneof(
    tag,
    joined`a ${tag}-b`,
    joined`"${oneOf('{{ a }}', "{{ a['b'] }}")}"`,
    oneOf(`'{{ a["b"] }}'`, `'{{ a }}'`),
  );
  return forAll(fc.array(value, { minLength: 1, maxLength: 4 }), async (values) => {
    const source = `spec:\n${values.map((one, at) => `     k${at}:    ${one}\n`).join('')}`;
    expect(await apply('yaml-format', source, { width: 200 })).toEqual({
      text: `spec:\n${values.map((one, at) => `  k${at}: ${one}\n`).join('')}`,
      warnings: [],
    });
  });
});

test.each([
  'a:\n    {{- if .b }}\n    c: 1\n    {{- end }}\n',
  'a:\n    b: {{- toYaml .c | nindent 8 }}\n',
  'a:\n{% for b in c %}\n    - {{ b }}\n{% endfor %}\n',
])('the indents of %j are its meaning', async (text) =>
  expect(await apply('yaml-format', text)).toEqual({ text, warnings: [expect.stringContaining('on line 2')] }),
);

test('an entry whose block Prettier would shift stays as written', async () => {
  const entry = 'a:\n    b: |2\n         x\n        y\n';
  expect(await textOf('yaml-format', `${entry}c:   1\n`)).toBe(`${entry}c: 1\n`);
});

test('a lone CR ends a line', async () => expect(await textOf('yaml-format', 'a:  1\rb:  2')).toBe('a: 1\nb: 2\n'));

test('a fault after a tag has its own place', async () => {
  await expect(apply('yaml-format', 'a: {{ b }}\nc: d: e\n')).rejects.toMatchObject({ line: 2 });
});

test.each([
  ['a: 1', 'a: "1"'],
  ['a: |\n  b \n', 'a: |\n  b\n'],
  ['a: !Ref b', 'a: b'],
  ['a: b # c', 'a: b'],
  ['a:\n  b:\n  c:', 'a:\n  b:\nc:'],
])('the check tells %j from %j', (one, other) =>
  expect(readsAlike((text) => readYaml(text).pieces, one, other)).toBe(false),
);
