import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectBytes, decodeUtf8, encodeUtf8 } from '~/engine/bytes';
import { chunkSizes, inChunks } from '~/engine/chunked.test-support';
import { joinShortArrays } from './short-arrays';

const join = async (value, sizes = [1000]) =>
  decodeUtf8(await collectBytes(joinShortArrays(inChunks(encodeUtf8(JSON.stringify(value, null, 2)), sizes))));

test.each([
  [[1, 'a, [', null, []], '[1, "a, [", null, []]'],
  [
    { at: [[1, 2], [3]], by: [{ a: 1 }] },
    '{\n  "at": [\n    [1, 2],\n    [3]\n  ],\n  "by": [\n    {\n      "a": 1\n    }\n  ]\n}',
  ],
  [['x'.repeat(76)], `["${'x'.repeat(76)}"]`],
  [['x'.repeat(77)], `[\n  "${'x'.repeat(77)}"\n]`],
])('%j', async (value, text) => expect(await join(value)).toBe(text));

test('the value is kept, wherever the chunks fall', () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue({ stringUnit: 'grapheme' }), chunkSizes, async (value, sizes) => {
      const text = await join(value, sizes);
      expect(text).toBe(await join(value));
      expect(JSON.stringify(JSON.parse(text))).toBe(JSON.stringify(value));
    }),
    { seed: 1 },
  ));
