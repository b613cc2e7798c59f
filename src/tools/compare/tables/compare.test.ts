import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

type Input = Parameters<typeof run>[1];

async function compare(input: Input, against: string, config: Config = {}) {
  const { value, warnings } = await run([{ id: 'table-compare', config: { against, ...config } }], input);
  return { ...JSON.parse(String(value)), text: String(value), warnings: warnings.join('\n') };
}

test('rows and columns may be in any order, and a column on one side is no changed cell', async () => {
  expect(
    await compare('id,a,old\n1,x,o\n2,y,o\n3,z,o\n', 'new,a,ID\nn,Y,2\nn,x,1\nn,w,4\n', { key: 'id' }),
  ).toMatchObject({
    columns: { added: ['new'], removed: ['old'] },
    added: [{ new: 'n', a: 'w', ID: '4' }],
    removed: [{ id: '3', a: 'z', old: 'o' }],
    changed: [{ key: '2', column: 'a', before: 'y', after: 'Y' }],
    rows: { unchanged: 1 },
    warnings: expect.stringContaining('"id" was taken to be the second table\'s "ID"'),
  });
});

describe('keys', () => {
  test('the parts of a key never run together, and a name may hold a comma', async () => {
    const result = await compare('"a,b",c,v\n1,11,x\n11,1,y\n', '"a,b",c,v\n11,1,z\n1,11,x\n', { key: '"a,b", c' });
    expect(result).toMatchObject({
      repeated: [],
      changed: [{ key: ['11', '1'], column: 'v', before: 'y', after: 'z' }],
    });
  });

  test('rows with a repeated key are paired only with their equals', async () => {
    expect(await compare('k,v\na,1\na,2\nb,3\nb,3\nc,4\n', 'k,v\na,2\na,9\nb,3\nc,5\n', { key: 'k' })).toMatchObject({
      added: [{ k: 'a', v: '9' }],
      removed: [
        { k: 'a', v: '1' },
        { k: 'b', v: '3' },
      ],
      changed: [{ key: 'c' }],
      repeated: [
        { key: 'a', first: 2, second: 2 },
        { key: 'b', first: 2, second: 1 },
      ],
      warnings: expect.stringContaining('2 keys are repeated'),
    });
  });

  test('an empty key names no row', async () => {
    expect(await compare('k,v\n,1\n', 'k,v\n,2\n', { key: 'k' })).toMatchObject({
      rows: { added: 1, removed: 1, changed: 0 },
      warnings: expect.stringContaining('2 rows have an empty key'),
    });
  });

  test.each([
    ['by its name', 'n,id\nx,1\ny,2\n', 'n,id\nx,1\nz,2\n', ['id']],
    [
      'not the row number',
      'n,town,pop\n1,Oslo,7\n2,Lima,9\n3,Kyiv,3\n',
      'n,town,pop\n1,Lima,9\n2,Kyiv,4\n3,Oslo,7\n',
      ['town'],
    ],
    [
      'of two columns',
      'c,y,v\na,1,10\na,2,20\nb,1,30\nb,2,40\n',
      'c,y,v\na,1,10\na,2,21\nb,1,30\nb,2,40\n',
      ['c', 'y'],
    ],
    ['none', 'a,b\n1,1\n1,2\n2,1\n2,2\n', 'a,b\n1,1\n', []],
  ])('a guessed key is said: %s', async (_, input, against, key) => {
    expect(await compare(input, against)).toMatchObject({ key, warnings: expect.stringContaining('No key was given') });
  });

  test('a key must be in both tables', async () => {
    await expect(compare('a,b\n1,2\n', 'a,c\n1,2\n', { key: 'b' })).rejects.toThrow(
      'The second table has no column "b"',
    );
    await expect(compare('a,b\n1,2\n', 'a,b\n1,2\n', { key: 'x' })).rejects.toMatchObject({ option: 'key' });
    await expect(compare('a,b\n1,2\n', 'c,d\n1,2\n')).rejects.toThrow('no column in common');
  });
});

describe('values', () => {
  const count = async (text: string, json: string, values: string) =>
    (await compare(`k,v\n1,${text}\n`, `[{"k":"1","v":${json}}]`, { key: 'k', values })).changed.length;

  test.each([
    ['1.50', '"1.5"', [1, 0, 1]],
    ['1.50', '1.5', [0, 0, 1]],
    ['7', '7', [0, 0, 1]],
    ['007', '7', [1, 1, 1]],
    ['9007199254740993', '9007199254740992', [1, 1, 1]],
    ['9007199254740993', '"9007199254740992"', [1, 1, 1]],
    ['TRUE', 'true', [0, 0, 1]],
    ['', 'null', [0, 0, 1]],
    ['', '0', [1, 1, 1]],
    ['null', 'null', [1, 1, 1]],
    ['"{""b"":1,""a"":2}"', '{"a":2,"b":1}', [0, 0, 1]],
    ['a', '"a\\u0000b"', [1, 1, 1]],
  ])('the CSV cell %s against the JSON %s, when typed, numeric and exact', async (text, json, changes) => {
    expect(await Promise.all(['typed', 'numeric', 'exact'].map((values) => count(text, json, values)))).toEqual(
      changes,
    );
  });

  test('a close call is said, whichever way it goes', async () => {
    expect((await compare('k,v\n1,1.50\n', 'k,v\n1,1.5\n')).warnings).toMatch(
      /different: 1 cell, such as "1.50" and "1.5"/,
    );
    expect((await compare('k,v\n1,x\n', '[{"k":1,"v":"x"}]')).warnings).toMatch(
      /unchanged: 1 cell, such as "1" and 1\./,
    );
  });

  test('keys that differ only in the spelling of a number are pointed out, and can be paired', async () => {
    expect((await compare('id,v\n1.0,a\n', 'id,v\n1,a\n')).warnings).toContain('such as "1.0" and "1"');
    expect((await compare('id,v\n1.0,a\n', 'id,v\n1,a\n', { values: 'numeric' })).rows.unchanged).toBe(1);
  });

  test('whole rows are never changed', async () => {
    const { rows } = await compare('[{"v":"1.10"},{"v":2}]', '[{"v":"1.1"},{"v":2}]', { key: '*' });
    expect(rows).toEqual({ added: 1, removed: 1, changed: 0, unchanged: 1 });
  });

  test('long ids stay exact as keys and in the result', async () => {
    const { text, rows } = await compare('id,v\n9007199254740992,a\n', '[{"id":9007199254740993,"v":"a"}]');
    expect(rows).toEqual({ added: 1, removed: 1, changed: 0, unchanged: 0 });
    expect(text).toContain('{"id":9007199254740993,');
  });
});

test.each([
  ['a header alone', 'id,v\n', 'id,v\n1,a\n', { added: 1 }],
  ['an empty list', 'id,v\n1,a\n', '[]', { removed: 1 }],
  ['one column', 'id\n1\n2\n', 'id\n2\n3\n', { added: 1, removed: 1, unchanged: 1 }],
  ['rows inside an answer', '{"n":1,"items":[{"id":1,"v":2}]}', '- {id: 1, v: 3}\n', { changed: 1 }],
  ['settings', 'A=1\nB=2\n', 'B=3\nA=1\n', { changed: 1, unchanged: 1 }],
])('%s is a table', async (_, input, against, rows) =>
  expect((await compare(input, against)).rows).toMatchObject(rows),
);

test('a workbook is compared with a CSV file', async () => {
  const { value } = await run([{ id: 'convert', config: { to: 'xlsx' } }], '[{"id":7,"v":1.5},{"id":8,"v":2}]');
  const files = [new File(['v,id\n1.50,7\n3,8\n'], 'a.csv'), new File([new Uint8Array(Buffer.from(value))], 'b.xlsx')];
  expect((await compare(files, '')).changed).toEqual([{ key: '8', column: 'v', before: '3', after: 2 }]);
});

test('damage is put down to its side', async () => {
  await expect(compare('a,b\n1,2\n', '[{"a":1,')).rejects.toMatchObject({ option: 'against', line: 1 });
});

test('as CSV, a changed row comes as it was and as it is, and no text is a formula', async () => {
  const config = { against: 'id,change\n1,=b\n3,c\n', to: 'csv' };
  const { value } = await run([{ id: 'table-compare', config }], 'id,change\n1,a\n2,b\n');
  expect(String(value).split('\r\n')).toEqual([
    'change_2,changed_columns,id,change',
    'before,change,1,a',
    "after,change,1,'=b",
    'removed,,2,b',
    'added,,3,c',
  ]);
});
