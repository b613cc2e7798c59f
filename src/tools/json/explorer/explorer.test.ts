import { expect, test } from 'vitest';
import { readJson } from '~/formats/json/read';
import { Outline } from './outline';
import { findTables, Table } from './table';
import { Tree } from './tree';

const outlineOf = (json: string) => new Outline(readJson(json));
const keysOf = (tree: Tree) => tree.rows(0, 100).map(({ key }) => key);
const DOCUMENT = '{"z":{"9":1.50,"a b":["(x)"]},"2":"X"}';

test('a search opens the way to each match, and wraps around', () => {
  const tree = new Tree(outlineOf(DOCUMENT));
  tree.obey({ type: 'all', open: false });
  expect(keysOf(tree)).toEqual(['$', 'z', '2']);

  tree.obey({ type: 'search', text: 'x' });
  expect(tree.state).toEqual({ count: 6, cursor: 4, path: '$.z["a b"][0]', matches: { at: 1, count: 2 } });
  tree.obey({ type: 'match', by: -1 });
  expect(tree.state.path).toBe('$["2"]');
  tree.obey({ type: 'search', text: '(' });
  expect(tree.state.matches?.count).toBe(1);
});

test('what the user closed stays closed in the next version of a document', () => {
  const tree = new Tree(outlineOf(DOCUMENT));
  tree.obey({ type: 'pick', row: 1, toggles: true });
  expect(keysOf(new Tree(outlineOf(DOCUMENT.replace('{', '{"new":[1],')), tree))).toEqual(['$', 'new', 0, 'z', '2']);
});

test('a table has every key, sorts to the last digit and filters inside values', () => {
  const outline = outlineOf('{"n":[1],"rows":[{"id":9007199254740993},{"tags":["red"]},{"id":9007199254740992}]}');
  const [source, ...others] = findTables(outline);
  expect([source?.path, others]).toEqual(['$.rows', []]);

  const texts = (filter: string) =>
    new Table(outline, { node: source.node, filter, sortBy: 'id', isDescending: false })
      .cells(0, 9)
      .map((row) => row.map((cell) => cell?.text ?? '').join('|'));
  expect(texts('')).toEqual(['9007199254740992|', '9007199254740993|', '|["red"]']);
  expect(texts('RED')).toEqual(['|["red"]']);
});
