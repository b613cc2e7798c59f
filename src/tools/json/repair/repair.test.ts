import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { OperationError } from '~/engine/errors';
import { offsetAt } from '~/engine/position';
import type { Config } from '~/engine/steps';

const repair = (text: string, config?: Config) => run([{ id: 'json-repair', config }], text);
const read = async (text: string, config?: Config): Promise<unknown> =>
  JSON.parse(String((await repair(text, config)).value));
const r = String.raw;

test('leaves valid JSON alone', async () => {
  const value = '{ "b": 1.0, "1": "\\u00e9 ```json {} ```", "p": "C:\\\\temp", "q": "Q:\\nWhy" }';
  expect(await repair(value)).toMatchObject({ value, warnings: [] });
});

test('keeps spellings and order, and lists what it changed', async () => {
  expect(await repair("{z: 1.50, '2': 12345678901234567890,\n n: None, list: [1e2")).toMatchObject({
    value: '{"z": 1.50, "2": 12345678901234567890,\n "n": null, "list": [1e2]}',
    warnings: [
      'Quoted bare text, at 1:2, 2:2, 2:11.',
      'Changed to double quotes, at 1:11, 1:13.',
      'Respelled a constant, at 2:5.',
      'Added a missing bracket, at 2:21, 2:21.',
    ],
  });
  expect(await repair('["é😀", // a\n 1,]')).toMatchObject({
    value: '["é😀",\n 1]',
    warnings: ['Removed a comment, at 1:7.', 'Removed a separator that separates nothing, at 2:3.'],
  });
});

describe('backslashes', () => {
  test.each([r`C:\new\table`, r`d:\temp\report 1.txt`, r`\\nas\backup`, r`..\tests`])(
    'the path %s is kept in broken JSON, and warned of in valid JSON',
    async (path) => {
      expect(await read(`{p: "${path}", q: "a\\nb"}`)).toEqual({ p: path, q: 'a\nb' });
      const value = `["${path}"]`;
      expect(await repair(value)).toMatchObject({ value, warnings: [expect.stringContaining('may start an escape')] });
      expect(await read(value, { backslashes: 'literal' })).toEqual([path]);
    },
  );

  test.each([
    [r`["D:\Work\Specs\Q3"]`, [r`D:\Work\Specs\Q3`]],
    [r`["\d+\.\w", "a\nb"]`, [r`\d+\.\w`, 'a\nb']],
    [r`["C:\Users\tom\new", "C:\temp", "C:\\bin"]`, ['C:\\Users\\tom\\new', r`C:\temp`, r`C:\bin`]],
    [r`{"dir": "D:\Work\", "n": 1}`, { dir: 'D:\\Work\\', n: 1 }],
    [r`["\\host\share\file"]`, [r`\\host\share\file`]],
    [r`["\frac{\alpha}{2} \times \beta\nnext"]`, [`${r`\frac{\alpha}{2} \times \beta`}\nnext`]],
    [r`["\bword\b\s(a)\1"]`, [r`\bword\b\s(a)\1`]],
    ['["cut \\u20', ['cut \\u20']],
  ])('%s', async (text, expected) => expect(await read(text)).toEqual(expected));

  test('a guess is a warning, and an option settles it', async () => {
    const text = r`["C:\temp\Work"]`;
    expect((await repair(text)).warnings[0]).toMatch(/line 1, column 5 may start an escape/);
    expect(await read(text, { backslashes: 'escapes' })).toEqual(['C:\temp\\Work']);
    expect(await read(r`["a\nb\d"]`, { backslashes: 'literal' })).toEqual([r`a\nb\d`]);
    expect((await repair(r`["\d"]`)).warnings).toEqual(['Kept a backslash as a character, at 1:3.']);
  });
});

// The answers are those of Python's `ast.literal_eval`, with bytes read as Latin-1.
test.each([
  ["{'a': '\\xe9\\u20ac\\U0001f600\\101\\0\\a\\v\\/\\d'}", { a: 'é€😀A\0\x07\v\\/\\d' }],
  ["[(1, 2), (3,), (4), (), set(), {5}, ('a' 'b')]", [[1, 2], [3], 4, [], [], [5], 'ab']],
  [
    `{'a': "it's\\xa0", 1: b'\\xff\\u1234', 'r': r'\\n\\'', 'u': u'x'}`,
    { a: "it's\xa0", 1: 'ÿ\\u1234', r: "\\n\\'", u: 'x' },
  ],
  [`{'a': '''x'\n"y"''', 'b': 'c\\\nd'  # note\n}`, { a: `x'\n"y"`, b: 'cd' }],
  ["{'a': 'long '\n      'text', 'b': ['one '\n 'two']}", { a: 'long text', b: ['one two'] }],
  ['[0x1F, 0o17, -0b11, 1_000, +1, .5, 5., 1e-05, True, None]', [31, 15, -3, 1000, 1, 0.5, 5, 0.00001, true, null]],
])('Python: %s', async (text, expected) => expect(await read(text)).toEqual(expected));

test.each([
  [
    "const a = {b: '\\u{1f600}\\x41\\/\\0', $c: `x'\n\\``, d: undefined, e: 10n};",
    { b: '😀A/\0', $c: "x'\n`", d: null, e: 10 },
  ],
  ['export default {a: \'b\' + /* c */ "d", e: /[,/]\\d/gi, f: NaN};', { a: 'bd', e: '/[,/]\\d/gi', f: 'NaN' }],
  [
    'cb({_id: ObjectId("1"), at: new Date(2020, 1), c: rgb(1, 2, 3)});',
    { _id: '1', at: 'new Date(2020, 1)', c: 'rgb(1, 2, 3)' },
  ],
  [
    '{url: https://a.example/?b=1#c, zip: 01234, color: #fff, tel: (555) 0100}',
    { url: 'https://a.example/?b=1#c', zip: '01234', color: '#fff', tel: '(555) 0100' },
  ],
  [
    "{'a': Decimal('1.10'), 'b': <Row 1, 2>, 'c': date(2024, 1, 2)}",
    { a: '1.10', b: '<Row 1, 2>', c: 'date(2024, 1, 2)' },
  ],
  [r`{\"a\": \"b \\\"c\\\" \\\\d\"}`, { a: 'b "c" \\d' }],
  ['{&quot;a&quot;: &quot;b &amp; \\&quot;c\\&quot;&quot;}', { a: 'b & "c"' }],
  ['{“a”: “b”, c => 1}', { a: 'b', c: 1 }],
  ['"a": 1, "b": [2]', { a: 1, b: [2] }],
  ['{"a: "b", "c: 1, "d""e", 0x1F: 2}', { a: 'b', c: 1, d: 'e', 31: 2 }],
  ['[{"a": 1, {"a": 2]', [{ a: 1 }, { a: 2 }]],
  ['{"a": "b, "c": "d", b": 1}', { a: 'b', c: 'd', b: 1 }],
  ['{"a": "a 65", wide screen", "b": ["32" display"]}', { a: 'a 65", wide screen', b: ['32" display'] }],
  ['{"a": "such as "b", "c" and "d". So", "e": 1}', { a: 'such as "b", "c" and "d". So', e: 1 }],
  ['{"body": "{"a":"b","c":"d"}", "n": 1}', { body: '{"a":"b","c":"d"}', n: 1 }],
  ["{'name': 'O'Neil', 'size': '12\"34\"'}", { name: "O'Neil", size: '12"34"' }],
  ['{"a": "cut short, isn\'t it', { a: "cut short, isn't it" }],
])('%s', async (text, expected) => expect(await read(text)).toEqual(expected));

test.each([
  ['Sure, here it is:\n```json\n{"a": 1}\n```\nAnything else?', { a: 1 }],
  ['Run this:\n```sh\ncurl -d \'{"b": 2}\'\n```\nIt gives [1]:\n```\n{"a": 1}\n```\n"a" is {fine}.', { a: 1 }],
  ['See [the docs](x) and use {name}: {"a": 1} Hope that helps!', { a: 1 }],
  ['<think>Maybe {"b": 2}?</think>\n{"a": 1}', { a: 1 }],
  ['[INFO] body={"a": 1}', { a: 1 }],
  ['"Done", it said. 2 rows:\n```json\n[1, 2]\n```', [1, 2]],
  ['2024-01-02 10:00:00 got {"a": 1}', { a: 1 }],
  ['5 results: {"a": 1}', { a: 1 }],
  ['```python\ndata = {"a": (1,)}\nprint(data["a"])\n```', { a: [1] }],
  ['The answer is [1, 2].', [1, 2]],
  ['One:\n```json\n{"a": 1}\n```\nTwo:\n```json\n{"a": 2}\n```', [{ a: 1 }, { a: 2 }]],
  ['```json\n{"a": "run:\n```sh\nls\n```\nthen stop"}\n```', { a: 'run:\n```sh\nls\n```\nthen stop' }],
  ['```json\n{"a": ["cut\n```\nSay "more" to go on.', { a: ['cut'] }],
  ['```json\n{"a": 1}\n}\n```', { a: 1 }],
  ['Here:\r\n~~~json\r\n{"a": 1}\r\n~~~\r\n', { a: 1 }],
])('prose: %j', async (text, expected) => expect(await read(text)).toEqual(expected));

test.each([
  ['{"a":1}}x', 9],
  ['{"a": 1}, "b": 2}', 11],
  ['{"a": 1}, b: 2}', 11],
  ['[1,,2]', 4],
  ['{a, b}', 2],
  ['{"a": [1, "b": 2}', 14],
  ["['\\N{BULLET}']", 3],
  ['('.repeat(1001), 1001],
])('case %# is refused with the place', async (text, column) => {
  await expect(repair(text)).rejects.toMatchObject({ name: 'OperationError', line: 1, column });
});

test('any number of faults is mended, and the first few of each kind are named', async () => {
  const { value, warnings } = await repair(`[${'{a:1,},'.repeat(20_000)}]`);
  expect(value).toBe(`[${Array(20_000).fill('{"a":1}').join()}]`);
  expect(warnings[0]).toMatch(/at 1:3, 1:10, 1:17, 1:24, 1:31 and 19,995 more/);
});

describe('properties', () => {
  const scraps = (...parts: string[]) =>
    fc.array(fc.constantFrom(...parts), { maxLength: 12 }).map((list) => list.join(''));
  const text = fc.oneof(fc.string({ unit: 'binary' }), scraps(...'\'"\\,:{}[]()#/*+ \n\tabnu1é“`', '```', 'C:\\'));
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof({ maxDepth: 3 }, text, fc.integer(), fc.constantFrom(true, false, null, 1.5e-7), tie('collection')),
    collection: fc.oneof(fc.array(tie('data'), { maxLength: 4 }), fc.dictionary(text, tie('data'), { maxKeys: 4 })),
  }));
  const collection = fc.oneof(fc.array(data), fc.dictionary(text, data));
  const holds = (property: Parameters<typeof fc.assert>[0]) => fc.assert(property, { seed: 1, numRuns: 400 });

  /** As Python's `ascii()` writes it, or as JavaScript is written. */
  function write(value: unknown, isPython: boolean): string {
    const inner = (item: unknown) => write(item, isPython);
    if (Array.isArray(value)) {
      const items = value.map((item) => `${inner(item)}, `).join('');
      return isPython && value.length % 2 === 1 ? `(${items})` : `[${items}]`;
    }
    if (typeof value === 'string') {
      const quote = value.includes("'") && !value.includes('"') ? '"' : "'";
      const escape = (character: string) => {
        const hex = (character.codePointAt(0) ?? 0).toString(16);
        if (hex.length <= 2) return `\\x${hex.padStart(2, '0')}`;
        return isPython ? `\\U${hex.padStart(8, '0')}` : `\\u{${hex}}`;
      };
      return (
        quote +
        value
          .replaceAll('\\', '\\\\')
          .replaceAll(quote, `\\${quote}`)
          .replace(/[^ -~]/gu, escape) +
        quote
      );
    }
    if (typeof value !== 'object' || value === null) {
      return isPython
        ? String(value)
            .replace('null', 'None')
            .replace(/^[tf]/, (first) => first.toUpperCase())
        : String(value);
    }
    const name = (key: string) => (!isPython && /^[a-z]\w*$/.test(key) ? key : inner(key));
    return `{${Object.entries(value)
      .map(([key, item]) => `${name(key)}: ${inner(item)}`)
      .join(', ')}}`;
  }

  test('a Python or JavaScript literal gives its value', () =>
    holds(
      fc.asyncProperty(collection, fc.boolean(), async (value, isPython) => {
        expect(JSON.stringify(await read(write(value, isPython)))).toBe(JSON.stringify(value));
      }),
    ));

  test('JSON in a block amid prose comes out as it is written', () => {
    const prose = scraps('Here', ' it is', ': ', '. ', '\n', ', ', '"a"', " it's", '[1]', '{x}', '`b`', ' 2 ');
    return holds(
      fc.asyncProperty(collection, prose, prose, fc.nat(2), async (value, before, after, indent) => {
        const json = JSON.stringify(value, null, indent);
        const result = await repair(`Sure ${before}\n\`\`\`json\n${json}\n\`\`\`\n${after}`);
        expect(String(result.value).trim()).toBe(json);
      }),
    );
  });

  const lettersOf = (json: string) => json.replace(/[^k-qé]/g, '');
  test('JSON that is cut short loses nothing of what is left', () => {
    const word = scraps(..."kmpqé ,:'{[");
    return holds(
      fc.asyncProperty(
        fc.array(fc.dictionary(word, fc.oneof(word, fc.array(word)))),
        fc.nat(),
        async (value, place) => {
          const json = JSON.stringify(value);
          const cut = json.slice(0, 1 + (place % json.length));
          expect(lettersOf(String((await repair(cut)).value).replace(/null/, ''))).toBe(lettersOf(cut));
        },
      ),
    );
  });

  test('anything is refused with a place, or becomes JSON by just the listed changes, which keep its letters', () => {
    const broken = scraps(...'{}[](),:"\'\\ \n#`k+', '"m"', "'p'", '"q": ', 'é', '1', '//', '```', '...');
    return fc.assert(
      fc.asyncProperty(fc.constantFrom('[', '{', ''), broken, async (opening, rest) => {
        const source = opening + rest;
        const list = await read(source, { changes: true }).catch((error: unknown) => error);
        if (list instanceof OperationError) return void expect(list.line).toBeDefined();

        let rebuilt = '';
        let kept = 0;
        for (const { change, before, after, ...position } of Array.isArray(list) ? list : expect.fail(String(list))) {
          const start = offsetAt(source, position);
          rebuilt += source.slice(kept, start) + after;
          kept = start + before.length;
          if (!/^Removed|null/.test(change)) expect(lettersOf(after.replace('\\n', ''))).toBe(lettersOf(before));
        }
        const { value } = await repair(source);
        expect(value).toBe(rebuilt + source.slice(kept));
        JSON.parse(String(value));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
