import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

async function compare(input: Parameters<typeof run>[1], config: Config) {
  const { value, warnings } = await run([{ id: 'list-compare', config }], input);
  return { text: String(value), warnings };
}

test.each([
  ['only-first', 'c\r\n'],
  ['only-second', 'd\r\n'],
  ['both', 'b\r\na\r\n'],
  ['either', 'b\r\na\r\nc\r\nd\r\n'],
  ['repeated', 'b\r\nd\r\n'],
])('%s takes any line ending, and keeps the order and the ending of the first list', async (show, lines) => {
  expect((await compare('b\r\na\nc\rb\r\n', { against: '\ufeffd\na\r\nb\nd', show })).text).toBe(lines);
});

test('repeated and blank lines are counted and reported', async () => {
  const { text, warnings } = await compare('a\n\na\n \nb\na\n', { against: 'b\nc' });
  expect(JSON.parse(text)).toMatchObject({
    onlyFirst: 1,
    onlySecond: 1,
    both: 1,
    first: { lines: 4, distinct: 2, repeated: 1 },
  });
  expect(warnings).toEqual([expect.stringContaining('2 blank lines'), expect.stringContaining('"a" (3 times)')]);
});

test.each([
  ['ignoreCase', 'Straße', 'STRASSE', 'case'],
  ['trim', 'a', '\u00a0a\t', 'surrounding space'],
  ['normalize', 'Crème', 'Cre\u0300me', 'accents'],
  ['normalize', 'a b', 'a\u00a0b', 'spaces'],
])('%s is off until it is asked for, and is pointed out', async (option, input, against, cause) => {
  expect(await compare(input, { against, show: 'both' })).toEqual({
    text: '',
    warnings: [expect.stringContaining(cause)],
  });
  expect(await compare(input, { against, show: 'both', [option]: true })).toEqual({ text: input, warnings: [] });
});

test('two files may differ in charset, and one may be a column of a table', async () => {
  const files = [
    new File([Buffer.from('\ufeffCrème\nx\n', 'utf16le')], 'a.txt'),
    new File(['id,name\n1,Crème\n'], 'b.csv'),
  ];
  expect((await compare(files, { againstColumn: 'name', show: 'both' })).text).toBe('Crème\n');
  await expect(compare(files, { againstColumn: 'nope' })).rejects.toThrow(/b\.csv: There is no column "nope"/);
  await expect(compare(files, { against: 'x' })).rejects.toThrow(/either two files/);
  await expect(compare('a', { against: 'PAR1\0' })).rejects.toThrow(/second of two files/);
  await expect(compare([...files, ...files], {})).rejects.toThrow(/4 were given/);
});
