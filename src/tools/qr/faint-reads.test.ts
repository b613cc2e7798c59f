import { expect, test } from 'vitest';
import { settleReads } from './faint-reads';

const ean = (text, lineCount) => ({ text, lineCount, format: 'EAN13' });

function settle(first, again) {
  const warnings = [];
  return { texts: settleReads(first, again, (text) => warnings.push(text)).map(({ text }) => text), warnings };
}

test('a faint misreading beside a sure read is dropped, and so is a faint repeat', () => {
  const first = [ean('7034759003930', 3), ean('5030159003930', 8), ean('5030159003930', 2)];
  expect(settle(first, [ean('5030159003930', 90)])).toEqual({ texts: ['5030159003930'], warnings: [] });
});

test('a faint second code stands if another scale gives it too', () => {
  const first = [ean('9784872348880', 88), ean('1920081045006', 2)];
  expect(settle(first, first).texts).toEqual(['9784872348880', '1920081045006']);
});

test('a faint code of another kind is left out with a warning', () => {
  expect(settle([ean('9780441014989', 15), { ...ean('0178100000449', 2), format: 'UPCE' }], [])).toEqual({
    texts: ['9780441014989'],
    warnings: [expect.stringContaining('another barcode')],
  });
});

test('a lone faint read is refused if no other scale gives it, or one gives something else', () => {
  const faint = ean('9074932437075', 2);
  expect(() => settle([faint], [])).toThrow('may be "9074932437075"');
  expect(() => settle([faint], [faint, ean('0023942431015', 12)])).toThrow('"9074932437075" or "0023942431015"');
});
