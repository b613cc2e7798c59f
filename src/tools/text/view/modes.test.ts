import { expect, test } from 'vitest';
import { operations } from '../operations';
import { MODES } from './modes';

test('the page offers every operation once', () => {
  expect(Object.values(MODES).flatMap(Object.keys).sort()).toEqual(operations.map(({ id }) => id).sort());
});
