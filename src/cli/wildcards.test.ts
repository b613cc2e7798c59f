import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { withWildcards } from './input';
import { expandWildcards } from './wildcards';

const DISK = {
  '': ['b.json', 'A.JSON', '.hidden.json', 'README', 'a.jsonl', 'old.json/', 'data [1]/', 'loop@'],
  'data [1]/': ['x(1).csv', 'deep/'],
  'data [1]/deep/': ['y.csv'],
  'loop/': ['z.csv', 'loop@'],
  'C:': ['here.txt'],
  'C:/': ['root.txt'],
  '//?/C:/': ['root.txt'],
  '//host/share/': ['far.txt'],
};

const read = (path) =>
  (DISK[path.replaceAll('\\', '/')] ?? []).map((entry) => ({
    name: entry.replace(/[/@]$/, ''),
    kind: { '/': 'folder', '@': 'linked folder' }[entry.at(-1)] ?? 'file',
  }));

test.each([
  ['*.json', ['A.JSON', 'b.json']],
  ['?.json?', ['a.jsonl']],
  ['.*', ['.hidden.json']],
  ['*.*', ['A.JSON', 'README', 'a.jsonl', 'b.json']],
  ['data [1]\\x(*).csv', ['data [1]\\x(1).csv']],
  ['*/deep/y.csv', ['data [1]/deep/y.csv']],
  ['*\\*.csv', ['data [1]\\x(1).csv', 'loop\\z.csv']],
  ['**\\*.csv', ['data [1]\\deep\\y.csv', 'data [1]\\x(1).csv']],
  ['C:*.txt', ['C:here.txt']],
  ['C:\\*.txt', ['C:\\root.txt']],
  ['\\\\?\\C:\\*.txt', ['\\\\?\\C:\\root.txt']],
  ['\\\\host\\share\\*', ['\\\\host\\share\\far.txt']],
  ['\\\\?\\C:\\ROOT.txt', ['\\\\?\\C:\\ROOT.txt']],
  ['*.xml', ['*.xml']],
  ['-', ['-']],
])('%s', (pattern, files) => expect(expandWildcards([pattern], read)).toEqual(files));

test('only Windows expands them', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'toolroll-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.txt'), '');
  const pattern = join(folder, '*.txt');
  expect(await withWildcards([pattern], 'win32')).toEqual([join(folder, 'a.txt')]);
  expect(await withWildcards([pattern], 'linux')).toEqual([pattern]);
});
