import { expect, test } from 'vitest';
import { OperationError } from './errors';
import { rewriteChecked } from './rewrite';

const SOURCE = 'a ->> b\n  c';
const read = (text) => Array.from(text.matchAll(/\S+/g), (word) => ({ text: word[0], offset: word.index }));
const giving = (output) => ({ read, write: () => output });

test('takes the first rewrite that keeps every piece', async () => {
  const refusing = { read, write: () => Promise.reject(new OperationError('Cannot read it.')) };
  const faithful = giving('a ->> b c');
  const result = await rewriteChecked(SOURCE, 'Formatting', [giving('a - > > b c'), refusing, faithful]);
  expect(result).toEqual({ output: 'a ->> b c', rewrite: faithful });
});

test.each([
  ['a - > > b c', 'change "->>" into "-"', 1, 3],
  ['a ->> b', 'drop "c"', 2, 3],
  ['a ->> b c;  d', 'change "c" into "c;"', 2, 3],
  ['a ->> b c d', 'add "d"', 2, 4],
])('refuses %j with the place in the input', async (output, words, line, column) => {
  await expect(rewriteChecked(SOURCE, 'Formatting', [giving(output), giving('')])).rejects.toMatchObject({
    message: expect.stringContaining(`Formatting would ${words}`),
    line,
    column,
  });
});

test('gives no position for a result that cannot be read', async () => {
  const strict = (text) => (text === SOURCE ? read(text) : Promise.reject(new OperationError('Bad.', { line: 9 })));
  const error = await rewriteChecked(SOURCE, 'Minifying', [{ read: strict, write: () => '"' }]).catch(
    (thrown) => thrown,
  );
  expect([error.message, error.line]).toEqual([expect.stringContaining('read back'), undefined]);
});
