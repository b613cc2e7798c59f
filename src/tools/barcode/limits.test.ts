import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const encode = (type, text) => run([{ id: 'barcode-encode', config: { type, format: 'png' } }], text);

// The capacities of ISO/IEC 16022 and 15438.
test.each([
  ['datamatrix', '7', 3116],
  ['datamatrix', 'A', 2335],
  ['pdf417', 'A', 1850],
])('%s holds %s %i times, and no more', async (type, character, count) => {
  const text = character.repeat(count);
  expect((await run([{ id: 'qr-decode' }], (await encode(type, text)).value)).value).toBe(text);
  await expect(encode(type, text + character.repeat(3))).rejects.toThrow('too long');
});
