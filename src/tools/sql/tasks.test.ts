import { expect, test, vi } from 'vitest';
import { silentContext } from '~/engine/context';
import type { Config } from '~/engine/steps';
import * as records from '~/formats/data/records';
import { advance, open, profile, rowsBetween, start } from './tasks';

const ORDERS = 'n,day,city,paid\n1,2026-01-01,Oslo,0.5\n2,2026-01-03,Lima,\n2,2026-01-03T10:00,Oslo,8.5\n4,,,1\n';
const inputs = [
  { key: 1, content: new File([ORDERS], 'orders.csv') },
  { key: 2, content: new File(['[{"city":"Oslo"}]'], 'cities.json') },
];
const openFirst = (count: number, config: Config = {}) =>
  open({ inputs: inputs.slice(0, count), config }, silentContext);

function ask(query: string, patience = Infinity) {
  start({ id: 1, query });
  let state = advance({ patience }, silentContext);
  while (state === 'unfinished') state = advance({ patience }, silentContext);
  return state === 'stalled'
    ? state
    : rowsBetween({ id: 1, first: 0, end: 9 }).map((row) => row.map(({ text }) => text));
}

test('a file is read once, whatever is asked, added or retyped beside it', async () => {
  const reading = vi.spyOn(records, 'readRecords');
  await openFirst(1);
  expect(ask('select count(*) from data')).toEqual([['4']]);
  await openFirst(2);
  await openFirst(2, { types: 'cities.city=integer' });
  expect(ask('select city from cities')).toEqual([['NULL']]);
  await openFirst(1);
  expect(ask('select count(*) from data')).toEqual([['4']]);
  expect(reading.mock.calls.map(([{ fileName }]) => fileName)).toEqual(['orders.csv', 'cities.json', 'cities.json']);
});

test('a run leaves no change behind, whether it ends, fails, stalls or is left', async () => {
  const endless = 'delete from orders; with recursive r(i) as (select 1 union all select i from r) select';
  await openFirst(1);
  expect(ask('delete from orders; select count(*) from orders')).toEqual([['0']]);
  expect(() => ask('drop table orders; commit')).toThrow('No transaction is open');
  expect(ask(`${endless} count(*) from r`, 0)).toBe('stalled');
  start({ id: 2, query: `${endless} i from r` });
  expect(advance({ patience: Infinity }, silentContext)).toBe('unfinished');
  expect(ask('select count(*) from orders')).toEqual([['4']]);
});

test('rows are found across blocks', async () => {
  await openFirst(1);
  ask('with recursive r(i) as (select 0 union all select i + 1 from r limit 60000) select i from r');
  const rows = rowsBetween({ id: 1, first: 20_000, end: 70_000 });
  expect(rows.map(([cell]) => Number(cell?.text))).toEqual(Array.from({ length: 40_000 }, (_, at) => 20_000 + at));
});

test('a profile gives gaps, range and histogram', async () => {
  await openFirst(1);
  const of = (column: string) => {
    const { bars = [], ...facts } = profile({ table: 'orders', column }) ?? {};
    return { ...facts, bars: bars.map(({ count }) => count).join('') };
  };
  expect(of('n')).toEqual({ gaps: 0, range: ['1', '4'], bars: '1201' });
  expect(of('day')).toEqual({ gaps: 1, range: ['2026-01-01', '2026-01-03T10:00'], bars: '102' });
  expect(of('city')).toEqual({ gaps: 1, range: ['Lima', 'Oslo'], distinct: 2, bars: '21' });
  expect(of('paid')).toEqual({ gaps: 1, range: ['0.5', '8.5'], bars: '1100000000000001' });
});
