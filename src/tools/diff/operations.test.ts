import { applyPatch, diffArrays } from 'diff';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';
import { findChanges } from './changes';

const SEEDED = { seed: 1986, numRuns: 500 };
const lines = fc.array(fc.constantFrom('a\n', 'b\n', 'c\n', 'a\r\n', '\n', '-- a\n', '\\ b\n'), {
  maxLength: 20,
  size: 'max',
});
const text = fc.tuple(lines, fc.constantFrom('', 'a', 'b')).map(([all, last]) => all.join('') + last);

async function diff(input: string, against: string, config?: Config) {
  const { value, warnings } = await run([{ id: 'diff', config: { against, ...config } }], input);
  return { patch: String(value), warnings };
}
const apply = (input: string, patch: string) => applyPatch(input, patch, { autoConvertLineEndings: false });

test('a unified diff applies', () =>
  fc.assert(
    fc.asyncProperty(text, text, fc.integer({ min: 1, max: 3 }), async (older, newer, context) => {
      expect(apply(older, (await diff(older, newer, { context })).patch)).toBe(newer);
    }),
    SEEDED,
  ));

test('setting aside common ends and unshared lines still gives the fewest edits', () =>
  fc.assert(
    fc.property(lines, lines, (older, newer) => {
      const edits = findChanges(older, newer).changes.map(
        (each) => each.oldEnd - each.oldStart + each.newEnd - each.newStart,
      );
      const fewest = diffArrays(older, newer).map(({ added, removed, count }) => (added || removed ? count : 0));
      expect(edits.reduce((a, b) => a + b, 0)).toBe(fewest.reduce((a, b) => a + b, 0));
    }),
    SEEDED,
  ));

test('unlike texts get a coarser diff that says so and still applies', async () => {
  const write = (step: number) =>
    Array.from({ length: 5003 }, (_, index) => `line ${(index * step) % 5003}\n`).join('');
  const { patch, warnings } = await diff(write(1), write(2711));
  expect(warnings).toEqual([expect.stringContaining('coarser')]);
  expect(patch).toMatch(/^ line/m);
  expect(apply(write(1), patch)).toBe(write(2711));
});

// The hunks are those of GNU diff -u.
test.each([
  ['', 'a\n', '@@ -0,0 +1 @@\n+a\n'],
  ['a', 'a\nb', '@@ -1 +1,2 @@\n-a\n\\ No newline at end of file\n+a\n+b\n\\ No newline at end of file\n'],
  ['a\r\n', 'a\n', '@@ -1 +1 @@\n-a\r\n+a\n'],
])('%j to %j', async (older, newer, hunk) =>
  expect((await diff(older, newer)).patch).toBe(`--- old\n+++ new\n${hunk}`),
);

test('white space, case and JSON layout are ignored only on request', async () => {
  expect((await diff('a b\r\n', 'A  b', { ignoreWhitespace: true, ignoreCase: true })).patch).toBe('');
  expect((await diff('a b\n', 'A b\n', { ignoreWhitespace: true })).patch).not.toBe('');
  const json = { formatJson: true, sortKeys: true, context: 0 };
  expect((await diff('{"b":1,"a":9007199254740993}', '{ "a": 9007199254740992, "b": 1 }', json)).patch).toBe(
    '--- old\n+++ new\n@@ -2 +2 @@\n-  "a": 9007199254740993,\n+  "a": 9007199254740992,\n',
  );
  await expect(diff('{}', '{\n?', json)).rejects.toMatchObject({ option: 'against', line: 2 });
});
