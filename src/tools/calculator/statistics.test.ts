import { expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';
import { histogram } from './histogram';
import { toDataset } from './statistics';

const statistics = async (input: string, config?: Config) =>
  String((await run([{ id: 'statistics', config }], input)).value);

test.each([
  ['[1, "2.5", null]', 2, 3.5],
  ['1,2,3', 3, 6],
  ['1, 2 3\n4e1', 4, 46],
  ['100,200,300', 3, 600],
  ['Report\n\nPrice (2026)\r\n1,234.50\r\n\r\n$2,000\r\n(34.5)\r\nn/a\r\n', 3, 3200],
  ['Preis, netto\n1.234,5 €\n2,25 €', 2, 1236.75],
  ['1\u202f234\n5', 2, 1239],
  ['1,5; 2,5', 2, 4],
  ['item,price\n"hub\nblack",１２\nlamp,3\nTotal,15', 2, 15],
  ['1,234.5', 1, 1234.5],
  ['hub,1\nlamp,2.5', 2, 3.5],
  ['hub;1,5\nlamp;2', 2, 3.5],
  ['day,note,total\n2026-01-01,"two\nlines",5\n2026-01-02,,6', 2, 11],
  ['item,price\nhub,"1,200.5"\ncable,\nlamp,4', 2, 1204.5],
  ['item\tprice\nhub\t1,5\nlamp\t4', 2, 5.5],
])('reads %j', async (input, count, sum) => expect(JSON.parse(await statistics(input))).toMatchObject({ count, sum }));

test('asks where a column can be read in two ways', async () => {
  await expect(statistics('1,234\n567')).rejects.toThrow(/"1,234" is ambiguous/);
  expect(JSON.parse(await statistics('1,234\n567', { notation: 'point' })).sum).toBe(1801);
  expect(JSON.parse(await statistics('1,234\n567', { notation: 'comma' })).sum).toBe(568.234);

  await expect(statistics('id,price\n1,5\n2,7')).rejects.toThrow(/"id", "price"/);
  expect(JSON.parse(await statistics('id,price\n1,5\n2,7', { column: 'price' })).sum).toBe(12);
});

test.each([
  ['item,cost\npen,4\nink,6\npad,15\n,25\n', { lastRow: 'skip' }, 25],
  ['vara;pris\npenna;4,50\nbläck;6,25\nSammanlagt;10,75', { lastRow: 'skip' }, 10.75],
  ['4\n6\n15\n\n25', { lastRow: 'skip' }, 25],
  ['Posten,Preis\nStift,4\nTinte,6\nSumme,10', { lastRow: 'count' }, 20],
  ['2024\t10\n2025\t30', { column: '2' }, 40],
  ['1, 10\n2, 30', { column: '2' }, 40],
  ['1  10.5\n2  30', { column: '2' }, 40.5],
])('offers another reading of %j', async (input, config, sum) => {
  const { fixes = {} } = await run([{ id: 'statistics' }], input);
  expect(Object.values(fixes).flat()).toContainEqual({ label: expect.any(String), config });
  expect(JSON.parse(await statistics(input, config)).sum).toBe(sum);
});

test.each(['1\n2\n3', '0\n0\n5\n5', '1 2 3\n4 5', '1, 2, 3, 6'])('has no doubt about %j', async (input) =>
  expect((await run([{ id: 'statistics' }], input)).warnings).toEqual([]),
);

test('points at a cell that is not a number', () =>
  expect(statistics('1,5\n2,5\nabout 3')).rejects.toMatchObject({ line: 3 }));

test.each([
  ['inf\n1\n2', 1],
  ['#DIV/0!\n1\n2', 1],
  ['12kg\n13', 1],
  ['<0.5\n2', 1],
  ['Price\n#REF!\n1', 2],
  ['item,price\nhub,free\nlamp,2', 2],
])('a bad first value is not taken for a header in %j', (input, line) =>
  expect(statistics(input)).rejects.toMatchObject({ line, message: expect.stringContaining('is not a number') }),
);

test('a table keeps its header when its first row has no number', async () =>
  expect(JSON.parse(await statistics('item,net,tax\nhub,,\nlamp,20,4', { column: 'tax' })).sum).toBe(4));

test('a large offset costs no precision', async () => {
  const json = await statistics([2, 4, 4, 4, 5, 5, 7, 9].map((last) => `1000000000000000000${last}`).join('\n'));
  expect(json).toContain('"sum": 80000000000000000040,');
  expect(json).toContain('"median": 10000000000000000004.5,');
  // The sample's deviation is the root of 32 / 7.
  expect(JSON.parse(json)).toMatchObject({ stddev: 2, sampleStddev: expect.closeTo(Math.sqrt(32 / 7), 14) });
});

test('the histogram has round edges, and holds each value once', () => {
  expect(histogram(toDataset(['-0.5', '0', '0.4', '0.9'])).map(({ from, count }) => [from, count])).toEqual([
    ['-0.5', 1],
    ['0', 2],
    ['0.5', 1],
  ]);
});
