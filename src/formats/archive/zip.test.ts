import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import { distinctNames, zip } from './zip';

test('names that collide are numbered before their extension', () => {
  expect(distinctNames(['a.png', 'A.png', 'a.png', 'd/a.png', 'x', 'x', '.env', '.env'])).toEqual([
    'a.png',
    'A (2).png',
    'a (3).png',
    'd/a.png',
    'x',
    'x (2)',
    '.env',
    '.env (2)',
  ]);
});

test('no name leaves the folder', () => {
  expect(distinctNames(['../../etc/passwd', '/root', '..\\a', '..'])).toEqual(['etc/passwd', 'root', 'a', 'file']);
});

test('results are stored, and one too large to hold has its size in the directory', async () => {
  const large = Buffer.alloc(9_000_000, 'ab');
  const made = await zip([
    { name: 'a.txt', content: new Blob([large]) },
    { name: 'a.txt', content: 'é' },
  ]);
  const extract = async (path: string) => (await run([{ id: 'archive-extract', config: { path } }], made)).value;
  expect(made.size).toBeGreaterThan(large.length);
  expect(large.equals(Buffer.from(await extract('a.txt')))).toBe(true);
  expect(Buffer.from(await extract('a (2).txt')).toString()).toBe('é');
});
