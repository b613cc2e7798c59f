import { expect, test } from 'vitest';
import { run } from '~/cli/library';

const apply = (id: string, input: string, config = {}) => run([{ id, config }], input);
const valueOf = async (...args: Parameters<typeof apply>) => String((await apply(...args)).value);

test.each([
  [
    'sql-minify',
    'select 1 - -1 , $q$ a  b $q$ /*+ hint */ -- c\nfrom [a  b]',
    'select 1 - -1,$q$ a  b $q$ /*+ hint */ from [a  b]',
  ],
  ['sql-minify', "select 'a'\n  'b'\nGO\nselect  1", "select 'a'\n'b'\nGO\nselect 1"],
  ['sql-minify', "# don't\nselect  1; # won't\n#---\nselect  2", "# don't\nselect 1;# won't\n#---\nselect 2"],
  [
    'sql-minify',
    'select  1;\nCOPY t FROM stdin;\n1\ta  b\n\\.\nselect  2',
    'select 1;\nCOPY t FROM stdin;\n1\ta  b\n\\.\nselect 2',
  ],
  [
    'sql-minify',
    '.mode csv\nselect  1\nGO -- next\nPROMPT it is\nselect\n prompt\n, 2',
    '.mode csv\nselect 1\nGO -- next\nPROMPT it is\nselect prompt,2',
  ],
  ['sql-format', 'select 1\nGO\nselect 2', 'select\n  1\nGO\nselect\n  2'],
  ['sql-format', 'select @x', 'select\n  @x'],
])('%s: %j', async (id, input, expected) => expect(await valueOf(id, input)).toBe(expected));

test('a dialect decides what is a string or a comment', async () => {
  expect(await valueOf('sql-minify', "select 'a\\'  b' # c\n, 1--1", { dialect: 'mysql' })).toBe(
    "select 'a\\'  b',1--1",
  );
  expect(await valueOf('sql-minify', "select 'a\\'  ,  1 /* /* */ */", { dialect: 'postgresql' })).toBe(
    "select 'a\\',1",
  );
});

test.each(['sql-format', 'sql-minify'])('%s places a quote that is never closed', async (id) => {
  await expect(apply(id, "select\n 'a")).rejects.toMatchObject({ name: 'OperationError', line: 2, column: 2 });
});

test('deep nesting is refused by name', async () => {
  await expect(apply('sql-format', '('.repeat(20_000))).rejects.toThrow(/limit of 300 levels/);
});
