import { expect, test } from 'vitest';
import { apply, textOf } from './formatting.test-support';

const nest = (open: string, close: string, depth: number) => open.repeat(depth) + close.repeat(depth);

test.each([
  ['js-format', '[', ']'],
  ['js-minify', 'f(', ')'],
  ['css-format', 'a{b:c;', '}'],
  ['html-format', '<div>', '</div>'],
  ['html-minify', '<div>', '</div>'],
  ['graphql-format', '{a', '}'],
  ['xml-format', '<a>', '</a>'],
])('%s keeps 90 levels of %j, and refuses 3,000 by name', async (id, open, close) => {
  expect((await textOf(id, nest(open, close, 90))).split(close)).toHaveLength(91);
  await expect(apply(id, nest(open, close, 3000))).rejects.toThrow(/nested (too deeply|deeper than the limit)/);
});

test.each(['js-format', 'js-minify'])('%s refuses a chain that overflows the stack', async (id) => {
  await expect(apply(id, `x=${'a+'.repeat(50_000)}a`)).rejects.toThrow('nested too deeply');
});

test('the YAML that Prettier writes for an empty list past the width is not handed on', async () => {
  await expect(apply('yaml-format', nest('[', ']', 45))).rejects.toThrow('cannot be read back');
});
