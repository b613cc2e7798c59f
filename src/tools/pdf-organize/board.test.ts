import { expect, test } from 'vitest';
import { moveTo, moveToIndex, planOutputs } from './board';

const [scan, other] = ['in/scan.v2.pdf', 'Scan.v2.png'].map((name, key) => ({
  key,
  file: new File([], name),
  password: '',
}));
const cards = Array.from({ length: 10 }, (_, id) => ({
  id,
  page: { entry: id < 8 ? scan : other, number: id + 1 },
  turn: 0,
  isMarked: id === 2,
}));
const ids = (list) => list.map(({ id }) => id).join('');

test('scattered pages move together, in their order', () => {
  expect(ids(moveTo(cards, new Set([7, 1]), 4))).toBe('0231745689');
  expect(ids(moveToIndex(cards, new Set([7, 1]), 4))).toBe('0234175689');
  expect(ids(moveToIndex(cards, new Set([0]), 99))).toBe('1234567890');
});

test.each([
  ['one', { 'scan.v2-merged.pdf': '0123456789' }],
  ['selected', { 'scan.v2-organized.pdf': '15' }],
  ['every', { 'scan.v2-01-09.pdf': '012345678', 'scan.v2-10.pdf': '9' }],
  ['marks', { 'scan.v2-01-03.pdf': '012', 'scan.v2-04-10.pdf': '3456789' }],
  ['files', { 'scan.v2.pdf': '01234567', 'Scan.v2-2.pdf': '89' }],
])('saving as %s', (saving, files) => {
  const outputs = planOutputs(cards, saving, 9, new Set([5, 1]));
  expect(Object.fromEntries(outputs.map(({ name, cards }) => [name, ids(cards)]))).toEqual(files);
});
