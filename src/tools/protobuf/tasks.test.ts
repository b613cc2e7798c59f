import { expect, test } from 'vitest';
import { silentContext } from '~/engine/context';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { decodeHex } from '~/formats/hex/hex';
import { describe, open, rowsBetween, step } from './tasks';

const schema = 'syntax = "proto3"; message A { repeated sint32 list = 1; A inner = 2; string name = 3; }';
const HEX = '1206 0a020d06 2003 1a026869';
const all = () => rowsBetween({ first: 0, end: 100 });

test('lists each field with its bytes, and opens and closes branches', async () => {
  expect(await open({ input: HEX, config: { schema } }, silentContext)).toEqual({ count: 4, names: ['A'] });
  expect(all()).toMatchObject([
    { name: 'inner', isOpen: true, size: 8 },
    { name: 'list', offset: 2, bytes: ['0a', '02', '0d 06'], value: '[-7, 3]', isOpen: false },
    { number: 4, value: '3', others: [['sint64', '-2']], problem: 'Not in the schema' },
    { name: 'name', value: '"hi"', depth: 0 },
  ]);
  expect(step({ row: 1, way: 'in' })).toEqual({ count: 6, row: 1 });
  expect(describe(3)).toMatchObject({ name: '[1]', value: '3', offset: 5 });
  expect(step({ row: 4, way: 'out' })).toEqual({ count: 6, row: 0 });
  expect(step({ row: 0, way: 'out' })).toEqual({ count: 2, row: 0 });
});

test('lists a cut message as far as it goes', async () => {
  await open({ input: '0801 1205 61', config: {} }, silentContext);
  expect(all()).toMatchObject([{ value: '1' }, { offset: 2, problem: expect.stringContaining('length of 5') }]);
});

test.each([{ schema }, {}])('damage never breaks a row', async (config) => {
  await expectDamageHandled(decodeHex(HEX), async (bytes) => {
    let { count } = await open({ input: new Blob([bytes]), config }, silentContext);
    for (let row = 0; row < count; row++) {
      ({ count } = step({ row, way: 'in' }));
      expect(describe(row)?.size).toBeGreaterThanOrEqual(0);
    }
  });
});
