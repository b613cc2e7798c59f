import { expect, test } from 'vitest';
import { distinctNames } from './zip';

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
