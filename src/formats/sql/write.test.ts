// Each form of name, type and text here, but SQL Server's, was loaded by its database and read back.
import { expect, test } from 'vitest';
import { converted } from '../data/converted.test-support';

const write = (json: string, dialect = 'standard', config = {}) => converted(json, { to: 'sql', dialect, ...config });
const column = (values: string) => `[${values.replace(/[^,]+/g, '{"v":$&}')}]`;

test('creates the table and fills it', async () => {
  const { text } = await write('[{"zip":"007","ok":true,"a\\"":{"b":[1]}},{"zip":"O\'Hare"}]', 'standard', {
    table: 'shop.orders',
  });
  expect(text).toBe(`CREATE TABLE "shop"."orders" (
  "zip" TEXT,
  "ok" BOOLEAN,
  "a"".b" TEXT
);

INSERT INTO "shop"."orders" ("zip", "ok", "a"".b") VALUES
  ('007', TRUE, '[1]'),
  ('O''Hare', NULL, NULL);
`);
});

test.each([
  ['1,-2147483647,null', 'INTEGER', 'INTEGER', 'INTEGER', 'INTEGER'],
  ['1,-9223372036854775808', 'BIGINT', 'BIGINT', 'INTEGER', 'BIGINT'],
  ['9223372036854775808', 'TEXT', 'NUMERIC', 'TEXT', 'DECIMAL(19, 0)'],
  ['129.00,0.125', 'NUMERIC', 'NUMERIC', 'REAL', 'DECIMAL(6, 3)'],
  ['9007199254740993,0.5', 'TEXT', 'NUMERIC', 'TEXT', 'DECIMAL(17, 1)'],
  ['1e300,2', 'DOUBLE PRECISION', 'DOUBLE PRECISION', 'REAL', 'DOUBLE'],
  ['1e400', 'TEXT', 'NUMERIC', 'TEXT', 'TEXT'],
  ['"007",8', 'TEXT', 'TEXT', 'TEXT', 'TEXT'],
])('%s gets a type that keeps every digit', async (values, ...types) => {
  for (const [index, dialect] of ['standard', 'postgresql', 'sqlite', 'mysql'].entries()) {
    const { text, warnings } = await write(column(values), dialect);
    expect(/^ {2}.v. (.+)$/m.exec(text)?.[1]).toBe(types[index]);
    expect(warnings).toHaveLength(Number(types[index] === 'TEXT'));
    expect(text.includes("('")).toBe(types[index] === 'TEXT');
  }
});

test.each([
  ['standard', "\\'", "'\\'''"],
  ['standard', 'a\r\nb', "replace('a\r~\nb', '\r~', '\r')"],
  ['postgresql', "\\'\r", "E'\\\\''\\r'"],
  ['sqlite', 'a\0b', "CAST(X'610062' AS TEXT)"],
  ['mysql', "\\'\0\r\x1a", "'\\\\''\\0\\r\\Z'"],
  ['sqlserver', "é'\\", "N'é''\\'"],
  ['sqlserver', '\\\n', 'CAST(0x5c000a00 AS NVARCHAR(MAX))'],
])('%s spells %j', async (dialect, value, literal) => {
  expect((await write(JSON.stringify([{ value }]), dialect)).text).toContain(`  (${literal});`);
});

test('refuses what the database would', async () => {
  await expect(write('[{"v":"\\u0000"}]')).rejects.toThrow('U+0000');
  await expect(write('[]')).rejects.toThrow('no columns');
  await expect(write('[{"v":1}]', 'mysql', { table: 'shop.' })).rejects.toMatchObject({ option: 'table' });
});

test('changes a name that the database cannot take', async () => {
  const long = 'é'.repeat(40);
  const { text, warnings } = await write(`{"ID":1,"id":1,"id_2":1,"":1,"xmin":1,"${long}a":1,"${long}b":1}`);
  expect(text).toContain(`("ID", "id_3", "id_2", "column_4", "xmin_2", "${'é'.repeat(31)}", "${'é'.repeat(30)}_2")`);
  expect(warnings.join()).toContain('"id" to "id_3"');
  expect((await write('{"İ":1,"i":1,"😀 ":1}', 'mysql')).text).toContain('(`İ`, `i_2`, `__`)');
});

test('starts a statement for every 1,000 rows, and gives a header without rows its table', async () => {
  expect((await write(`a,b\n${'1,2\n'.repeat(2001)}`)).text.match(/^INSERT/gm)).toHaveLength(3);
  expect((await write('a\n', 'sqlite', { from: 'csv' })).text).toBe('CREATE TABLE "data" (\n  "a" TEXT\n);\n');
});
