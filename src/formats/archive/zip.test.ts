import { expect, test } from 'vitest';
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

test('more entries than the count of a ZIP holds are refused', async () => {
  const entries = Array.from({ length: 65_536 }, (_, index) => ({ name: `${index}.txt`, content: '' }));
  await expect(zip(entries)).rejects.toThrow('at most 65,535');
});
