import { expect, test } from 'vitest';
import { formatPageRange, parsePageRange } from './page-range';

test.each([
  [' ', [1, 2, 3, 4, 5]],
  ['4-, 1 - 2', [4, 5, 1, 2]],
  ['-2;2–3 last', [1, 2, 3, 5]],
  ['ODD', [1, 3, 5]],
  ['even, 3-last', [2, 4, 3, 5]],
])('%j names %j', (range, pages) => expect(parsePageRange(range, 5)).toEqual(pages));

test.each([
  ['0', /no page 0/],
  ['2-99999999999', /no page 99999999999: this PDF has 5 pages/],
  ['4-2', /backwards. Write 2-4/],
  ['1.5', /not a page range/],
  ['-', /not a page range/],
  ['1-2-3', /not a page range/],
])('%j is refused', (range, message) => expect(() => parsePageRange(range, 5)).toThrow(message));

test('pages are written as runs', () => expect(formatPageRange(new Set([10, 2, 1, 3, 7, 9]))).toBe('1-3, 7, 9-10'));
