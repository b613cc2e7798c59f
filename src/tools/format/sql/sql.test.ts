import { format } from 'sql-formatter';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';

const apply = (id: string, input: string, config = {}) => run([{ id, config }], input);
const valueOf = async (...args: Parameters<typeof apply>) => String((await apply(...args)).value);

describe.each(['sql-format', 'sql-minify'])('%s', (id) => {
  test.each([
    ["select a->>'b', 1<<2, a<=>b, f(x=>1), a==b, a!=b, a||b from t", ['->>', '<<', '<=>', '=>', '==', '!=', '||']],
    ["select a@@b, a <% b, a ?| b, a#>>'{x}', a -|- b, a<@b", ['@@', '<%', '?|', '#>>', '-|-', '<@']],
    ['select now(), date_sub(a, 1), count (*)', ['now()', 'date_sub(', 'count (']],
    ["select E'\\n', N'é', x'0A', U&'d', _utf8'a', r'a'", ["E'\\n'", "N'é'", "x'0A'", "U&'d'", "_utf8'a'", "r'a'"]],
    ["grant all on db.* to 'me'@'%'", ['db.*', "'me'@'%'"]],
    ['select 1e-5, .5, t.1a, db..t, größe', ['1e-5', '.5', 't.1a', 'db..t', 'größe']],
    ['select :a, @b, $1, ?2, %(c)s, %s, ${d}, {{ e }}', [':a', '@b', '$1', '?2', '%(c)s', '%s', '${d}', '{{ e }}']],
    ['select "a \\"b,  c"', ['"a \\"b,  c"']],
    ["select [it's  x], [it's  y]", ["[it's  x]", "[it's  y]"]],
    ["select $$^[^_].+  $$, q'[it's  a]'", ['$$^[^_].+  $$', "q'[it's  a]'"]],
    ['select * from my-project.sales.orders', ['my-project.sales.orders']],
    ['copy into t from @stage/a-b/c.csv', ['@stage/a-b/c.csv']],
    ['select cast(a as array<struct<b int64>>)', ['array<struct<b int64>>']],
    ['set hive.queue=a-b;', ['hive.queue=a-b']],
    ["select 1;\nCOPY t FROM stdin;\n1\tit's  (\t\n\\.\nselect 2", ["\nCOPY t FROM stdin;\n1\tit's  (\t\n\\.\n"]],
    ["set standard_conforming_strings = off; select 'a\\'  b'::text", ["'a\\'  b'"]],
    ["/*!50003 create trigger a set @b = '*/  c' */;", ["'*/  c' */"]],
    ['-- +goose Up\nselect 1;\n-- +goose Down\nselect 2;', ['-- +goose Up\n', '\n-- +goose Down\n']],
    ['use shop\nselect 1 \\gset\nselect 2', ['use shop\n', ' \\gset\n']],
    [
      'DELIMITER //\ncreate procedure p() begin again: loop case a when 1 then leave again; end case; end loop again; end//\nDELIMITER ;\ncall p();',
      ['DELIMITER //\n', 'again:', 'end//\nDELIMITER ;\n'],
    ],
    ['delimiter $$\nselect a$$\nselect  b$$', ['a$$', ' b$$']],
  ])('keeps what must stay in %j', async (input, kept) => {
    const output = await valueOf(id, input);
    for (const text of kept) expect(output).toContain(text);
  });

  test('a column named go never stands alone on a line', async () => {
    expect(await valueOf(id, 'select a, go from t')).not.toMatch(/^\s*go$/m);
  });

  test('a guess is a note, and is a warning only where it matters', async () => {
    expect(await apply(id, 'select a::int')).toMatchObject({ warnings: [], notes: { Dialect: 'PostgreSQL' } });
    const { value, warnings } = await apply(id, "select 'a\\',  1  -- '");
    expect(value).toContain("'a\\',  1  -- '");
    expect(warnings).toEqual([expect.stringMatching(/line 1.*PostgreSQL or MySQL/)]);
  });

  test('a no-break space is a space, and is reported', async () => {
    const { value, warnings } = await apply(id, 'select\u00a01');
    expect([value, warnings]).toEqual([expect.stringMatching(/^select[ \n]+1$/), [expect.stringMatching(/No-break/)]]);
  });

  test('a quote that is never closed is placed', async () => {
    await expect(apply(id, "select\n 'a")).rejects.toMatchObject({ name: 'OperationError', line: 2, column: 2 });
  });
});

describe('minify', () => {
  test.each([
    [
      'select 1 - -1 , $q$ a  b $q$ /*+ hint */ -- c\nfrom [a  b]',
      'select 1 - -1,$q$ a  b $q$ /*+ hint */ from [a  b]',
    ],
    ["select 'a'\n  'b'\nGO\nselect  1", "select 'a'\n'b'\nGO\nselect 1"],
    ["select 'a' -- c\n  'b'", "select 'a'\n'b'"],
    ["# don't\nselect  1; # won't\n#---\nselect  2", 'select 1;select 2'],
    ["DELETE FROM t #don't\nWHERE a = 0 #it's\nAND  b;", "DELETE FROM t #don't\nWHERE a = 0 #it's\nAND b;"],
    ['--note\nselect  1 --one more note\n, 2', 'select 1,2'],
    ['select a\n--, b\nfrom t\n--where c', 'select a from t'],
    ['select 5--1\n, 2', 'select 5--1\n,2'],
    [
      '.mode csv\nselect  1\nGO -- next\nPROMPT it is\nselect\n prompt\n, 2',
      '.mode csv\nselect 1\nGO -- next\nPROMPT it is\nselect prompt,2',
    ],
  ])('%j', async (input, expected) => expect(await valueOf('sql-minify', input)).toBe(expected));

  test.each([
    ['mysql', "select 'a\\'  b' # c\n, 1--1", "select 'a\\'  b',1--1"],
    ['postgresql', "select 'a\\'  ,  1 /* /* */ */", "select 'a\\',1"],
    ['sqlite', 'select 1 /* /* */ , 2', 'select 1,2'],
    ['transactsql', 'select [a]]  b]  from  #t', 'select [a]]  b] from #t'],
    ['snowflake', "select 1 // it's\n, 2", 'select 1,2'],
    ['duckdb', 'select 7 // 2\n, 2', 'select 7 // 2,2'],
    ['bigquery', "select '''it's  a''' , 2", "select '''it's  a''',2"],
  ])('%s decides what is a string or a comment', async (dialect, input, expected) => {
    expect(await valueOf('sql-minify', input, { dialect })).toBe(expected);
  });
});

describe('format', () => {
  test.each([
    ['select 1\nGO\nselect 2', 'select\n  1\nGO\nselect\n  2'],
    ['select @x; -- why\nselect a=?;', 'select\n  @x; -- why\n\nselect\n  a = ?;'],
  ])('%j', async (input, expected) => expect(await valueOf('sql-format', input)).toBe(expected));

  test.each([
    "select a.b,count(*) n,case when c>=1 then 'x' else 'y' end from a left join b on a.id=b.id where d in(1,2) and e between 1 and 2 limit 3;",
    'with r as(select -1,x::int[] from "T") -- c\n/* d */ select * from r union all select (a+b)*2;update t set a=1',
  ])('lays out plain SQL as sql-formatter does: %s', async (input) => {
    expect(await valueOf('sql-format', input, { dialect: 'postgresql', keywords: 'upper' })).toBe(
      format(input, { language: 'postgresql', keywordCase: 'upper' }),
    );
  });

  test('a table named like a keyword keeps its case, which matters to MySQL', async () => {
    const output = await valueOf('sql-format', 'select user.a from user, language', { keywords: 'upper' });
    expect(output).toBe('SELECT\n  user.a\nFROM\n  user,\n  language');
  });

  test.each([
    ['select\n (1', /"\(" is never closed/],
    ['select\n )', /closes no bracket/],
  ])('refuses %j', async (input, message) => {
    await expect(apply('sql-format', input)).rejects.toMatchObject({
      message: expect.stringMatching(message),
      line: 2,
    });
  });

  test('nests up to its limit, and names it', async () => {
    const nested = (levels: number) => `select ${'(a+'.repeat(levels)}1${')'.repeat(levels)}`;
    expect((await valueOf('sql-format', nested(300))).replace(/\s/g, '')).toBe(nested(300).replace(' ', ''));
    await expect(apply('sql-format', nested(301))).rejects.toThrow(/limit of 300 levels/);
  });
});

test('three hyphens before a statement are a comment, since none starts with a minus', async () => {
  expect(await valueOf('sql-minify', '--- Users\nselect 1;\n--- Orders\nselect 2')).toMatch(/^select 1;\s?select 2$/);
});
