import { expect, test, vi } from 'vitest';
import { MOST_SHARED_BYTES } from '~/recipes/share-link';
import { inputField, memoryField, textField } from './fields';
import { readHandoff } from './read-handoff';

const file = new File(['héllo'], 'a.txt');

test('a page that takes files gets the file itself, and one that takes text gets its text', async () => {
  expect((await readHandoff({ input: inputField() }, { input: file }, vi.fn())).input).toBe(file);
  expect(await readHandoff({ input: textField() }, { input: file }, vi.fn())).toEqual({ input: 'héllo' });
});

test('a file too large for a text field is refused', async () => {
  const report = vi.fn();
  const input = new Blob([new Uint8Array(MOST_SHARED_BYTES + 1)]);
  expect(await readHandoff({ input: textField() }, { input }, report)).toEqual({});
  expect(report).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('size'));
});

test('an input empties an earlier batch, and options alone leave it', async () => {
  const fields = { input: inputField(), files: memoryField([]) };
  expect(await readHandoff(fields, { input: 'a' }, vi.fn())).toEqual({ input: 'a', files: [] });
  expect(await readHandoff(fields, { files: [file] }, vi.fn())).toEqual({ files: [file] });
  expect(await readHandoff(fields, { params: { op: 'hash' } }, vi.fn())).toEqual({});
});
