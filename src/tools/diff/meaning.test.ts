import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

async function changedLines(input: string, against: string, config: Config = {}) {
  const { value } = await run([{ id: 'diff', config: { against, byMeaning: true, ...config } }], input);
  return String(value)
    .split('\n')
    .slice(2)
    .filter((line) => /^[+-]/.test(line));
}

test.each([
  ['order, quotes, comments and flow', 'b: [1, 2] # two\na: "x"\n', "a: 'x'\nb:\n    - 1\n    - 2\n", []],
  ['anchors', 'a: &n {x: 1}\nb:\n  <<: *n\n', 'a: {x: 1}\nb: {x: 1}\n', []],
  ['equal numbers', 'a: 1.50\nb: 1e2\n', 'a: 1.5\nb: 100\n', []],
  ['YAML against JSON', 'a: 1\nb: x\n', '{"b":"y","a":1}', ['-b: x', '+b: "y"']],
  ['a type', 'port: 80\n', 'port: "80"\n', ['-port: 80', '+port: "80"']],
  ['a long id', 'id: 9007199254740993\n', 'id: 9007199254740992\n', ['-id: 9007199254740993', '+id: 9007199254740992']],
  ['.env', 'export B="two"\r\nA=1 # one\r\n', "A=1\nB=two\nC='a b'\n", ['+C="a b"']],
  ['.env is text', 'A=1.50\n', 'A=1.5\n', ['-A=1.50', '+A=1.5']],
  ['an empty side', '', 'B=2\nA=1\n', ['+A=1', '+B=2']],
])('by meaning: %s', async (_, input, against, lines) => expect(await changedLines(input, against)).toEqual(lines));

test('a mistake names its side and its place', async () => {
  await expect(changedLines('a: 1\n', 'a: 1\nb: "open\n')).rejects.toMatchObject({
    option: 'against',
    message: expect.stringMatching(/new text.*YAML/),
  });
  await expect(changedLines('{"a": 1', '{}')).rejects.toThrow(/old text could not be read as JSON/);
});
