import { expect, test } from 'vitest';
import { textBlob } from './bytes';

test.each(['', 'plain', 'é'.repeat(50), `a${'🙂'.repeat(50)}`])(
  'a blob of %j is its UTF-8, though it outgrows the first guess',
  async (text) => {
    expect(Buffer.from(await textBlob([text, '|', text]).arrayBuffer())).toEqual(Buffer.from(`${text}|${text}`));
  },
);
