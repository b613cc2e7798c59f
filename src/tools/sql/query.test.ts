import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import type { Config } from '~/engine/steps';

type Input = Parameters<typeof run>[1];

const bytesOf = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const fixture = (name: string, as = name) => new File([bytesOf(name)], as);
const file = (name: string, text: string) => new File([text], name);

async function ask(query: string, input: Input = '', config: Config = {}) {
  const {
    value,
    warnings,
    fixes = {},
  } = await run([{ id: 'sql-query', config: { query, indent: 'none', ...config } }], input);
  const text = String(value).trim();
  const offers = Object.values(fixes).flatMap((some) => some.map((fix) => fix.config));
  return { text, warnings, offers, rows: () => JSON.parse(text).map(Object.values) };
}
const rowsOf = async (...request: Parameters<typeof ask>) => (await ask(...request)).rows();
const column = (...cells: string[]) => [file('t.csv', `k,v\n${cells.map((cell, at) => `${at},${cell}`).join('\n')}`)];

describe('the type of a column', () => {
  const MANY = Array.from({ length: 30_000 }, (_, at) => `${at}.50`);

  test.each([
    '007',
    '12345678901234567890123',
    '+41',
    '9007199254740993',
    '0.12345678901234567891',
    '1e999',
    '5.',
    'NA',
  ])('is text, with every spelling kept, if the last row has %s', async (odd) => {
    const { rows, warnings } = await ask('select v from t where k in (1, 30000)', column(...MANY, odd));
    expect(rows()).toEqual([['1.50'], [odd]]);
    expect(warnings).toEqual([expect.stringContaining(`because of "${odd}" in row 30,001`)]);
  });

  test('keeps every int64', async () => {
    const ids = ['9223372036854775807', '-9223372036854775808', '9007199254740993', '999999999999999'];
    const { text } = await ask("select v from t where typeof(v) = 'integer'", column(...ids));
    expect(text).toBe(`[${ids.map((id) => `{"v":${id}}`).join()}]`);
    expect(await rowsOf('select v from t', column('9223372036854775808'))).toEqual([['9223372036854775808']]);
  });

  test('is real for 1.50, which is said, with a way back', async () => {
    const { text, warnings, offers } = await ask(
      'select v from t',
      column('1.50', '2', '-.5', '1E3', '0.30000000000000004'),
    );
    expect(text).toBe('[{"v":1.5},{"v":2.0},{"v":-0.5},{"v":1000.0},{"v":0.30000000000000004}]');
    expect(warnings).toEqual([expect.stringContaining('1.50 keep their value but not their spelling')]);
    expect(await rowsOf('select v from t', column('1.50'), offers[0])).toEqual([['1.50']]);
  });

  test('is never guessed to be a boolean or a date', async () => {
    expect(await rowsOf('select * from data', 'a,b,c,d,e\n0,Y,TRUE,1.2.3,null\n')).toEqual([
      [0, 'Y', 'TRUE', '1.2.3', 'null'],
    ]);
  });

  test('can be chosen, and what does not fit is counted', async () => {
    const { rows, warnings } = await ask('select v from t', column('007', ' 8 ', '2.5', 'x', ''), {
      types: 'T.V=integer',
    });
    expect(rows().flat()).toEqual([7, 8, null, null, null]);
    expect(warnings).toEqual(['As integer, 2 values of "v" became NULL, such as "2.5".']);
    expect(
      (await ask('select v from t', column('12345678901234567890123'), { types: 'v=real' })).warnings[0],
    ).toContain('lost digits');
    await expect(ask('', column('1'), { types: 'w=text' })).rejects.toThrow('no column "w"');
    await expect(ask('', column('1'), { types: 'v=date' })).rejects.toMatchObject({ option: 'types' });
  });

  test.each([
    [['1', 'NA', '2'], 3],
    [['"1,200.5"', '"3,000"'], 4200.5],
    [['"1,5"', '"1.000,25"'], 1001.75],
  ])('a sum of the text %j is warned of, and the offer mends it', async (cells, sum) => {
    const { warnings, offers } = await ask('select sum(v) from t', column(...cells));
    expect(warnings[0]).toContain('Adding text up');
    expect(await rowsOf('select sum(v) from t', column(...cells), offers[0])).toEqual([[sum]]);
  });

  test('an empty cell is NULL, but JSON keeps its empty text', async () => {
    expect(await rowsOf('select * from data', 'a,b\n1,x\n,y\n2,\n')).toEqual([
      [1, 'x'],
      [null, 'y'],
      [2, null],
    ]);
    expect(await rowsOf('select * from data', 'a,b\n1,\n,y\n', { keepEmpty: true })).toEqual([
      [1, ''],
      [null, 'y'],
    ]);
    expect(await rowsOf('select * from data', '[{"a":""},{"a":null}]')).toEqual([[''], [null]]);
  });

  test("JSON's values keep their kind, and keys may come late or in any order", async () => {
    const lines = ['{"s":"12","b":true,"m":1}', '{"m":"x","s":"3"}', '{"late":{"n":1.50,"t":"a\\u0000é"},"b":false}'];
    expect(await rowsOf('select * from data', lines.join('\n'))).toEqual([
      ['12', true, 1, null],
      ['3', null, 'x', null],
      [null, false, null, '{"n":1.50,"t":"a\\u0000é"}'],
    ]);
  });

  test("JSON's numbers become text, with a warning, if one would be rounded", async () => {
    const { rows, warnings } = await ask('', '[{"id":1},{"id":12345678901234567890123}]');
    expect([rows().flat(), warnings]).toEqual([
      ['1', '12345678901234567890123'],
      [expect.stringContaining('became text')],
    ]);
  });

  test('text of any length and script is kept', async () => {
    const texts = ['a\0b', 'ő'.repeat(64), 'x'.repeat(254), 'y'.repeat(255), '😀'.repeat(200_000), '\ufeffĀ'];
    expect((await rowsOf('select * from data', JSON.stringify(texts))).flat()).toEqual(texts);
  });
});

describe('names', () => {
  test('repeated, empty and awkward ones all stay apart', async () => {
    const input = [file('dir/it\'s "x"); --.csv', 'id,ID,ID_2,,a b,a.b,"q""); --",select\n1,2,3,4,5,6,7,8\n')];
    const { text } = await ask('select * from "it\'s ""x""); --"', input);
    expect(JSON.parse(text)).toEqual([
      { id: 1, ID_3: 2, ID_2: 3, column_4: 4, 'a b': 5, 'a.b': 6, 'q"); --': 7, select: 8 },
    ]);
  });

  test('files of one name are numbered, and only a lone one is data', async () => {
    const files = [file('a/t.csv', 'n,m\n1,0'), file('T.json', '[{"n":2}]'), file('sqlite_x.csv', 'n,m\n3,0')];
    expect(await rowsOf('select t.n, u.n b, x.n c from t, T_2 u, _sqlite_x x', files)).toEqual([[1, 2, 3]]);
    await expect(ask('select * from data', files)).rejects.toThrow('The tables are t, T_2, _sqlite_x.');
  });

  test('a repeated column of the result is numbered', async () => {
    const { text, warnings } = await ask('select 1 a, 2 a, 3 a_2');
    expect([text, warnings.length]).toEqual(['[{"a":1,"a_3":2,"a_2":3}]', 1]);
  });

  test('the rows of an object are found, and a fault names its file', async () => {
    expect(await rowsOf('', '{"next":null,"items":[{"a":1},{"a":2}]}')).toEqual([[1], [2]]);
    await expect(ask('', [file('a.csv', 'a,b\n1,2'), file('b.json', '[{"a":1},\n{')])).rejects.toThrow(
      /^b\.json, line \d/,
    );
  });

  test('each list of an object is a table', async () => {
    const graph = '{"nodes":[{"id":1,"name":"a"}],"links":[{"to":1},{"to":2}]}';
    expect(await rowsOf('select name from g join g_nodes on id = "to"', [file('g.json', graph)])).toEqual([['a']]);
  });

  test('each sheet of a workbook is a table', async () => {
    const query = 'select zip, qty, total from shop left join "shop_Q1 sales" using (zip)';
    const { rows, warnings } = await ask(query, [fixture('shop.xlsx')]);
    expect(rows()).toEqual([
      ['007', 3, 1.5],
      ['12', 4, null],
    ]);
    expect(warnings).toEqual(['The sheet "Old" is hidden, and was left out.']);
  });

  test('a header alone is a table, and an empty result keeps its header', async () => {
    expect((await ask('select * from t', [file('t.csv', 'a,b\n')], { to: 'csv' })).text).toBe('a,b');
  });
});

describe('a query', () => {
  test.each([
    ['select "cty" from data', /No such column: "cty".* The columns are city, n\./, 1, 8],
    ["select 'é😀';\nselect '😀', nope from data", /No such column: nope/, 2, 13],
    ['select 1;\n\nselect * from  dta', /No such table: dta\. The tables are data\./, 3, 16],
    ['select * form data', /Near "form": syntax error/, 1, 10],
    ['select * from data where', /Incomplete input/, 1, 20],
    ['select * from data where n = :least', /Nothing gives a value to the parameter: :least/, 1, 30],
    ["select 1;\n select json('{')", /Malformed JSON/, 2, 2],
  ])('%j is an error at its place', async (query, message, line, column) => {
    const error = await ask(query, 'n,city\n1,Oslo').catch((thrown) => thrown);
    expect(error).toMatchObject({ message: expect.stringMatching(message), option: 'query', line, column });
  });

  test.each(['k, v\n0, 1.5\n', 'k;v\n0;1,5\n', 'k,v\n0,1.5\n1,n/a\n'])(
    'that fails on %j offers a way',
    async (text) => {
      const request = ['select decimal_sum(v) from t', [file('t.csv', text)]] satisfies [string, Input];
      const { fixes } = await ask(...request).catch((thrown) => thrown);
      expect(await rowsOf(...request, fixes[0].config)).toEqual([[1.5]]);
    },
  );

  test('may be several statements, with transactions', async () => {
    const script = `PRAGMA foreign_keys=OFF; BEGIN; create table t(a); insert into t values (';'); COMMIT;
      begin; delete from t; rollback; select 0; select * from t; drop table t; -- done`;
    const { rows, warnings } = await ask(script);
    expect([rows(), warnings]).toEqual([[[';']], ['2 statements gave rows. The result is that of the last.']]);
  });

  test.each(["attach 'other.db' as other", "vacuum into 'copy.db'", 'vacuum', 'detach main'])(
    'cannot %s',
    async (query) => {
      await expect(ask(query)).rejects.toThrow('reaches only the files that it was given');
    },
  );

  test('has no function for files, and sets no pragma', async () => {
    for (const name of ['readfile', 'writefile', 'load_extension']) {
      await expect(ask(`select ${name}('a')`)).rejects.toThrow('No such function');
    }
    await expect(ask('pragma journal_mode = off')).rejects.toThrow('not set');
    expect((await rowsOf('pragma table_info(data)', 'a,b\n1,x')).map((row) => row[2])).toEqual(['INTEGER', 'TEXT']);
  });

  test('has the clock, chance and regular expressions', async () => {
    const query =
      "select unixepoch(), datetime(86400, 'unixepoch', 'localtime'), hex(randomblob(8)), 'é1' regexp '^\\p{L}\\d$'";
    const [[now, local, chance, matches]] = await rowsOf(query);
    expect(Math.abs(now - Date.now() / 1000)).toBeLessThan(60);
    expect([new Date(local).getTime(), matches]).toEqual([86_400_000, 1]);
    expect((await rowsOf(query))[0][2]).not.toBe(chance);
    await expect(ask("select 'a' regexp '[[:alpha:]]'")).rejects.toThrow('[:alpha:] is a POSIX class');
  });
});

describe('money', () => {
  test('a sum of reals is warned of, and the offer is exact', async () => {
    const { rows, warnings, offers } = await ask("select SUM(v), 'sum(' from t", column('0.1', '0.2'));
    expect([rows()[0][0], warnings]).toEqual([0.1 + 0.2, [expect.stringContaining('floating point')]]);
    expect(await rowsOf('', column('0.1', '0.2'), offers[0])).toEqual([[0.3, 'sum(']]);
    expect((await ask('select sum(v), avg(v) from t', column('1', '2'))).warnings).toEqual([]);
  });

  test('decimal functions are exact at any size, in groups and in windows', async () => {
    const moving = 'select decimal_sum(v) over (order by k rows 1 preceding) from t';
    expect((await rowsOf(moving, column('0.1', '0.2', '0.7', '', ''))).flat()).toEqual([0.1, 0.3, 0.9, 0.7, null]);
    const grouped = 'select decimal_sum(v) s from t group by k % 2 order by s';
    expect((await rowsOf(grouped, column('9.1', '1.1', '1.2', '2.2'))).flat()).toEqual([3.3, 10.3]);
    const each = "select decimal_mul(1.1, 1.1), decimal_sub(0.3, 0.1), decimal_add('12345678901234567890123', 0.01)";
    expect(await rowsOf(each)).toEqual([[1.21, 0.2, '12345678901234567890123.01']]);
    await expect(ask("select decimal_sum('12 kg')")).rejects.toThrow('"12 kg", which is not a number');
  });
});

describe('a SQLite file', () => {
  test('gives int64, BLOBs and damaged text as they are, or says how not', async () => {
    const { text, warnings } = await ask('select * from notes', bytesOf('notes.sqlite'));
    expect(text).toBe(
      '[{"id":-9223372036854775808,"body":"a\ufffd","data":null,"done":0},{"id":9223372036854775807,"body":"last","data":"AP8Q","done":1}]',
    );
    expect(warnings).toEqual([expect.stringContaining('not UTF-8'), expect.stringContaining('Base64')]);
  });

  test('opens beside an endless view and a missing extension', async () => {
    expect(await rowsOf('select * from "[it\'s] ""odd"""', bytesOf('notes.sqlite'))).toEqual([[1, 2]]);
    await expect(ask('select * from vectors', bytesOf('notes.sqlite'))).rejects.toThrow('No such module: vec0');
  });

  test.each(['notes.sqlite', 'live.db'])('%s is not changed', async (name) => {
    const bytes = bytesOf(name);
    const script = 'delete from notes; create table big as select zeroblob(100000); select count(*) from notes';
    expect(await rowsOf(script, bytes)).toEqual([[0]]);
    expect(bytes.equals(bytesOf(name))).toBe(true);
  });

  test('takes what its log has committed, and warns without the log', async () => {
    const alone = await ask('select * from notes', [fixture('live.db')]);
    expect([alone.rows(), alone.warnings]).toEqual([[[1]], [expect.stringContaining('-wal')]]);
    const both = await ask('select * from notes, later', [fixture('live.db-wal'), fixture('live.db')]);
    expect([both.rows(), both.warnings]).toEqual([
      [
        [1, 'x'],
        [2, 'x'],
      ],
      [],
    ]);
    const torn = new File([bytesOf('live.db-wal').subarray(0, -1)], 'live.db-wal');
    expect(await rowsOf('select count(*) from later', [fixture('live.db'), torn])).toEqual([[0]]);
  });

  test('joins other databases and other files', async () => {
    const files = [file('notes.csv', 'id,x\n5,6'), fixture('notes.sqlite'), fixture('live.db')];
    const query = 'select (select count(*) from notes), (select id from live.notes), (select id from notes_2)';
    expect(await rowsOf(query, files)).toEqual([[2, 1, 5]]);
  });

  test('is refused by name if it is cut, damaged or in UTF-16', async () => {
    await expect(ask('', bytesOf('notes.sqlite').subarray(0, -512))).rejects.toThrow('cut short');
    await expect(ask('', bytesOf('notes.sqlite').subarray(0, 50))).rejects.toThrow('cut short');
    await expect(ask('', bytesOf('notes.sqlite').fill(7, 100, 200))).rejects.toThrow('damaged');
    await expect(ask('', bytesOf('utf16.sqlite'))).rejects.toThrow('UTF-16');
  });
});

describe('what other databases answer otherwise', () => {
  const ROWS = [file('t.csv', 'n,x,at,ok\n7,0.5,2027-03-15T00:00:00,true\n8,1,2027-03-15T02:00:00,false')];

  test.each([
    ['select n/2 from t', 3.5],
    ['select sum(n) / count(t.x) from t', 7.5],
    ['select 100 * n / (n + 1) from t', 87.5],
  ])('%s is warned of, and the offer keeps the fraction', async (query, exact) => {
    const { warnings, offers } = await ask(query, ROWS);
    expect(warnings).toEqual([expect.stringContaining('drops the fraction')]);
    const mended = await ask('', ROWS, offers[0]);
    expect([mended.rows()[0], mended.warnings]).toEqual([[exact], []]);
  });

  test.each([
    ["at > '2027-03-15 03:00:00'", 'letter by letter'],
    ["at = '2027-03-15'", 'letter by letter'],
    ["t.at between '2027-03-01' and '2027-03-15'", 'letter by letter'],
    ["at < datetime('now')", 'letter by letter'],
    ['ok = true', "with 'true'"],
    ['not t.ok', "with 'true'"],
  ])('where %s is warned of', async (condition, words) => {
    expect((await ask(`select n from t where ${condition}`, ROWS)).warnings).toEqual([expect.stringContaining(words)]);
  });

  test.each([
    "at >= '2027-03-15' and at < '2027-03-16'",
    "at = '2027-03-15T02:00:00' or date(at) = '2027-03-15'",
    "ok = 'true'",
    'n / 2.0 or 100.0 * n / 3 or x / 2 or n / x or cast(n as real) / 2 or round(n) / 2 or 1 / 2',
  ])('where %s is not', async (condition) => {
    expect((await ask(`select n from t where ${condition}`, ROWS)).warnings).toEqual([]);
  });

  test('a boolean that is compared with text is warned of', async () => {
    const { warnings } = await ask("select * from data where ok = 'true'", '[{"ok":true}]');
    expect(warnings).toEqual([expect.stringContaining('without quotes')]);
  });

  test("Parquet's whole doubles are reals", async () => {
    expect((await rowsOf('select x / 2 from data', [fixture('moments.parquet')])).flat()).toEqual([1.5, 5e19, 3.5]);
  });

  test('times in UTC sort by time within a second', async () => {
    expect((await rowsOf('select moment from data order by 1', [fixture('moments.parquet')])).flat()).toEqual(
      ['000000', '250000', '250001'].map((fraction) => `2027-03-15T02:30:00.${fraction}Z`),
    );
  });
});

test('a compressed file is read under its inner name, here and by convert, and a cut one is an error', async () => {
  const packed = gzipSync('a\tb\n1\tx,y\n');
  const whole = new File([packed], 'my.tsv.gz');
  expect(await rowsOf('select a, b from my', [whole])).toEqual([[1, 'x,y']]);
  expect(JSON.parse(String((await run([{ id: 'convert' }], whole)).value))).toEqual([{ a: '1', b: 'x,y' }]);
  await expect(ask('', [new File([packed.subarray(0, -3)], 'my.tsv.gz')])).rejects.toThrow(/cut|ends/);
});
