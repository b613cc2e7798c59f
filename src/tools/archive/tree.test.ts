import { expect, test } from 'vitest';
import type { Entry } from '~/formats/archive/entry';
import { type Arrangement, Tree } from './tree';

const treeOf = (paths: string[]) =>
  new Tree(
    paths.map((path): Entry => ({
      path,
      size: path.endsWith('/') ? 0 : path.length,
      type: path.endsWith('/') ? 'folder' : 'file',
    })),
  );
const lines = (tree: Tree, wanted?: Partial<Arrangement>) =>
  tree
    .rows({ layout: 'tree', query: '', ...wanted })
    .map(({ depth, name, size }) => `${' '.repeat(depth)}${name} ${size}`);

test('folders are implied, come first and add up, and nothing is merged away', () => {
  const tree = treeOf(['./', 'b10', 'b9', 'b9', './src/a', '/src//b', 'src', 'empty/', '../up']);
  expect(lines(tree)).toEqual(['.. 5', ' up 5', 'empty 0', 'src 14', ' a 7', ' b 7', 'b9 2', 'b9 2', 'b10 3', 'src 3']);
});

test('many files start folded, but for a lone folder and the way to the one that is shown', () => {
  const tree = treeOf([...Array.from({ length: 50 }, (_, file) => `top/a/${file}`), 'top/b/x']);
  expect(lines(tree)).toEqual(['top 397', ' a 390', ' b 7']);
  tree.reveal(50);
  expect(lines(tree).at(-1)).toBe('  x 7');
});

test('a search wants every word, in any case and either form of an accent', () => {
  const tree = treeOf(['a/Cre\u0300me.txt', 'b/crème.csv', 'b/long-crème.txt']);
  expect(tree.rows({ layout: 'size', query: 'TXT crème' }).map(({ index }) => index)).toEqual([2, 0]);
});

test('a path of any depth has a row', () => {
  expect(lines(treeOf([`${'d/'.repeat(30_000)}f`]))).toHaveLength(41);
});
