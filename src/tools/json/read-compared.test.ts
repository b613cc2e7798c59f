import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

const patchOf = async (input: string, against: string, config: Config = {}) =>
  JSON.parse(String((await run([{ id: 'json-diff', config: { against, ...config } }], input)).value));

test.each([
  ['a: [1, 2] # two\nb: x\n', '{"b":"x","a":[1,2.0]}', []],
  ['a:\n  b: 1\n', 'a: {b: "1"}\n', [{ op: 'replace', path: '/a/b', value: '1' }]],
  ['export B="two"\nA=1\n', 'A=1\nB=two\nC=3\n', [{ op: 'add', path: '/C', value: '3' }]],
])('%j against %j', async (input, against, patch) => expect(await patchOf(input, against)).toEqual(patch));

test.each(['{a: 1}', '{"a": 1', "['a']", 'hello', '"a": 1, "b": 2}'])(
  'the broken JSON %s is not taken for YAML',
  async (text) => {
    await expect(patchOf(text, '{}')).rejects.toMatchObject({ line: 1 });
    await expect(patchOf('{}', text)).rejects.toMatchObject({ line: 1, option: 'against' });
  },
);

test('a format that is named is kept to', async () => {
  expect(await patchOf('{a: 1}', '{"a":1}', { from: 'yaml' })).toEqual([]);
  await expect(patchOf('a: 1', '{}', { from: 'json' })).rejects.toMatchObject({ line: 1 });
});
