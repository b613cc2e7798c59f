import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';
import { formatFields, parseFields } from './field-list';
import { FIELD_TYPES } from './field-types';
import { PRESETS } from './presets';

const mock = async (config: Config) => String((await run([{ id: 'mock-data', config }])).value);
const rowsOf = async (config: Config) => JSON.parse(await mock(config));

test('a seed fixes the rows, whatever their number and whatever else is running', async () => {
  const config = { fields: 'id: uuid, email', seed: 7 };
  const [few, many, other] = await Promise.all([
    rowsOf({ ...config, count: 1001 }),
    rowsOf({ ...config, count: 2001 }),
    rowsOf({ ...config, count: 1001, seed: 8 }),
  ]);
  expect(many.slice(0, 1001)).toEqual(few);
  expect(other[0]).not.toEqual(few[0]);
  expect(new Set(many.map(({ id }) => id)).size).toBe(2001);
});

test('every format holds the same rows, across batches', async () => {
  const config = { fields: 'sku: pattern(0##), "a,b": one-of("x \\"y\\"|NO|a,b|<&>")', count: 1002 };
  const rows = await rowsOf(config);
  expect(Papa.parse(await mock({ ...config, format: 'csv' }), { header: true }).data).toEqual(rows);
  expect(parseYaml(await mock({ ...config, format: 'yaml' }), { version: '1.1' })).toEqual(rows);
  expect(
    (await mock({ ...config, format: 'jsonl' }))
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(rows);

  const { value } = await run([{ id: 'mock-data', config: { ...config, format: 'xml' } }, { id: 'xml-to-json' }]);
  expect(JSON.parse(String(value)).rows.row.map(Object.values)).toEqual(rows.map(Object.values));
  expect((await mock({ ...config, format: 'sql' })).match(/^INSERT/gm)).toHaveLength(2);
});

test.each([
  ['standard', 'INSERT INTO "shop"."a""`]" ("v", "ok", "no") VALUES\n  (\'it\'\'s \\\', TRUE, NULL);'],
  ['mysql', "INSERT INTO `shop`.`a\"``]` (`v`, `ok`, `no`) VALUES\n  ('it''s \\\\', TRUE, NULL);"],
  ['sqlserver', "INSERT INTO [shop].[a\"`]]] ([v], [ok], [no]) VALUES\n  (N'it''s \\', 1, NULL);"],
])('escapes for %s', async (dialect, sql) => {
  const fields = "v: constant(it's \\), ok: boolean(100), no: uuid?100%";
  expect(await mock({ fields, count: 1, format: 'sql', table: 'shop.a"`]', dialect })).toBe(sql);
});

test('a formula in CSV stays text, in the header too', async () => {
  const config = { fields: '=a: constant(=1+1), n: integer(-1, -1)', count: 1, format: 'csv' };
  expect(await run([{ id: 'mock-data', config }])).toMatchObject({
    value: "'=a,n\r\n'=1+1,-1",
    warnings: [expect.stringContaining('formula')],
  });
});

test('values keep to their settings', async () => {
  const fields = 'n: integer(5, 6), p: decimal(0.1, 0.2, 1), d: date(2024-02-28, 2024-02-29)';
  const values = (await rowsOf({ fields, count: 100 })).flatMap(Object.values);
  expect(new Set(values)).toEqual(new Set([5, 6, 0.1, 0.2, '2024-02-28', '2024-02-29']));
  expect(await mock({ fields: 'id: sequence(9007199254740993, 2)', count: 2, format: 'text' })).toBe(
    '9007199254740993\n9007199254740995',
  );
});

test.each([Object.keys(FIELD_TYPES).join(), ...PRESETS.map(({ id }) => id)])(
  'fills every field (%#)',
  async (fields) => {
    const [row] = await rowsOf({ fields, count: 1 });
    expect(Object.values(row).filter((value) => value !== '')).toHaveLength(parseFields(fields).length);
  },
);

test.each([
  ['b: colour', /no type "colour"/],
  ['b: integer(9, 1)', /lower end first/],
  ['b: integer(1, 2, 3)', /too many/],
  ['b: date(2026-02-30)', /needs a date/],
  ['b: uuid(4)', /no settings/],
  ['b: words(3', /Expected "\)"/],
  ['a: uuid', /Two fields/],
])('refuses %s at its line', async (field, message) => {
  await expect(mock({ fields: `a: uuid\n${field}` })).rejects.toMatchObject({
    option: 'fields',
    line: 2,
    message: expect.stringMatching(message),
  });
});

test('whatever is typed into the form comes back from its text', () => {
  const text = fc.string({ unit: fc.constantFrom(...' \n",:()?%\\a') });
  const field = fc.record({ name: text, type: fc.constant('one-of'), settings: text, nullPercent: fc.nat(100) });
  fc.assert(
    fc.property(fc.array(field), (fields) => void expect(parseFields(formatFields(fields))).toMatchObject(fields)),
    { seed: 4 },
  );
});

test('"id" and "name" need no type', async () => {
  expect(await rowsOf({ fields: 'id,name', count: 1 })).toEqual([{ id: 1, name: expect.stringMatching(/\S \S/) }]);
});
