import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, forAll, joined, nested, oneOf, readsAlike, several, textOf } from './formatting.test-support';
import { readGraphql } from './graphql';

test('formatting changes only the space and commas between tokens', () => {
  const value = nested(oneOf('$id', '-1.50e3', '"a,_#_\\""', 'PAID'), 2, (inner) => [
    joined`[ ${several(inner, ' ')} ]`,
    joined`{ k : ${inner} }`,
  ]);
  const field = nested(oneOf('id', '... Part', 'alias : total @live'), 2, (inner) => [
    joined`order ( by : ${value} ) { ${several(inner, ' ')} }`,
  ]);
  const tokens = (text: string) =>
    text
      .match(/"(?:\\"|[^"])*"|[\w.]*\w|[^\s,]/g)
      ?.join(' ')
      .replace(/\.\.\.(?=\w)/g, '. . . ');
  return forAll(
    fc.tuple(joined`query Q ( $id : ID ! ) { ${several(field, ' ')} }`, oneOf(' ', '\n', ' , ')),
    async ([query, gap]) => {
      const { text, warnings } = await apply('graphql-format', query.replaceAll(' ', gap));
      expect([tokens(text), warnings]).toEqual([tokens(query), []]);
    },
  );
});

test('a block string keeps the space that is part of its value', async () => {
  expect(await textOf('graphql-format', '{a(b:""" c """)}\n{d}')).toMatch(/^\{a\(b:""" c """\)\}\n+\{\n {2}d\n\}\n$/);
});

test('the check tells one name from two', () => {
  expect(readsAlike((text) => readGraphql(text).pieces, '{a b}', '{ab}')).toBe(false);
});
