import { expect, test } from 'vitest';
import { encodeInChunks } from './bytes';

test.each([
  ['nothing', ''],
  ['three bytes a unit', '€'.repeat(200_000)],
  ['pairs at even offsets', '🙂'.repeat(100_000)],
  ['pairs at odd offsets', `a${'🙂'.repeat(100_000)}`],
])('the chunks of a text join into its UTF-8: %s', async (_, text) => {
  const chunks = [];
  for await (const chunk of encodeInChunks([text, '|', text])) chunks.push(Buffer.from(chunk));
  expect(Buffer.concat(chunks).equals(Buffer.from(`${text}|${text}`))).toBe(true);
});
