import fc from 'fast-check';
import Papa from 'papaparse';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { type Data, DataNumber } from '~/formats/data/model';
import { writeJson } from '~/formats/json/write';
import { convert } from './convert.test-support';

const SEEDED = { seed: 4, numRuns: 100 };

const PIECES = [
  ...' \n\r\t"\'\\#:;,=-[]{}&<>|%$@.a1é🙂',
  ...'NO ~ null 1e3 1_0 0o7 12:30 2026-03-14 --- << __proto__ ]]>'.split(' '),
];
const text = fc.oneof(
  fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }),
  fc.string({ unit: 'grapheme', maxLength: 4 }),
);
const number = fc
  .oneof(
    fc.constantFrom('1.10', '1e3', '-0', '0.0', '1E+400', '123456789012345678901234567890'),
    fc.stringMatching(/^-?(0|[1-9]\d{0,25})(\.\d{1,25})?([eE][+-]?\d{1,3})?$/),
  )
  .map((spelling) => new DataNumber(spelling));
const name = fc.stringMatching(/^[a-z][a-z\d]{0,5}$/);

function objectOf<Value>(key: fc.Arbitrary<string>, value: fc.Arbitrary<Value>, minLength = 0) {
  const entries = fc.uniqueArray(fc.tuple(key, value), { selector: ([first]) => first, minLength, maxLength: 4 });
  return entries.map((list) => new Map(list));
}

function treeOf(key: fc.Arbitrary<string>, leaf: fc.Arbitrary<Data>, minLength = 0) {
  const { value } = fc.letrec<{ value: Data }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { minLength, maxLength: 3 }),
      objectOf(key, tie('value'), minLength),
    ),
  }));
  return objectOf(key, value, minLength);
}

const anyKey = fc.oneof(text, fc.constantFrom('20', '3'));
const notNull = fc.oneof(text, number, fc.boolean());
const anyTree = treeOf(anyKey, fc.oneof(notNull, fc.constant(null)));
const rows = fc
  .uniqueArray(text.filter(Boolean), { minLength: 1, maxLength: 4 })
  .chain((keys) =>
    fc.array(fc.tuple(...keys.map((key) => fc.tuple(fc.constant(key), text))), { minLength: 1, maxLength: 4 }),
  )
  .map((list) => list.map((entries) => new Map(entries)));
const xmlChild = fc.oneof(
  text,
  fc.array(text, { minLength: 2 }),
  objectOf(
    name.map((key) => `@${key}`),
    text,
    1,
  ),
);
const oneLine = text.filter((value) => !/[\r\n]/.test(value) && !(value.includes('"') && value.includes("'")));

test.each<[string, fc.Arbitrary<Data>, object?, object?]>([
  ['yaml', fc.oneof(anyTree, notNull)],
  ['yaml', anyTree, { indent: '4' }],
  ['toml', treeOf(anyKey, notNull)],
  ['jsonl', fc.array(anyTree)],
  ['csv', rows, { escapeFormulas: false }, { delimiter: ',' }],
  ['csv', rows, { escapeFormulas: false, delimiter: 'tab', rowEnding: 'lf' }, { delimiter: 'tab' }],
  ['xml', objectOf(name, xmlChild, 1).map((children) => new Map([['root', children]]))],
  ['ini', objectOf(name, objectOf(name, fc.oneof(oneLine, fc.array(oneLine, { minLength: 1 }))))],
  ['env', objectOf(name, text)],
  ['properties', objectOf(text, text)],
  ['properties', objectOf(text, text), { escapeUnicode: false }],
  ['properties', treeOf(name, text, 1), {}, { nest: true }],
  [
    'query',
    treeOf(
      text.filter((key) => !/^\d*$|[[\]]/.test(key)),
      text,
      1,
    ),
  ],
])('%s gives back the same JSON, to the letter (%#)', (format, data, writing = {}, reading = {}) =>
  fc.assert(
    fc.asyncProperty(data, async (value) => {
      const json = writeJson(value, '');
      const written = await convert(`json-to-${format}`, json, { ...writing });
      expect((await convert(`${format}-to-json`, written.text, { ...reading })).text).toBe(json);
    }),
    SEEDED,
  ),
);

test('YAML and TOML convert into each other with nothing lost', () =>
  fc.assert(
    fc.asyncProperty(treeOf(anyKey, notNull), async (value) => {
      const yaml = (await convert('json-to-yaml', writeJson(value))).text;
      const toml = (await convert('convert', yaml, { from: 'yaml', to: 'toml' })).text;
      expect((await convert('convert', toml, { from: 'toml', to: 'yaml' })).text).toBe(yaml);
    }),
    SEEDED,
  ));

const plainTree = treeOf(
  anyKey,
  fc.oneof(
    text,
    fc.boolean(),
    fc.integer().map((value) => new DataNumber(String(value))),
  ),
);

test.each<[string, string, fc.Arbitrary<Data>, (written: string) => unknown]>([
  ['a YAML 1.1 reader', 'yaml', plainTree, (written) => parseYaml(written, { version: '1.1' })],
  ['a YAML 1.2 reader', 'yaml', plainTree, (written) => parseYaml(written)],
  ['smol-toml', 'toml', plainTree, parseToml],
  ['URLSearchParams', 'query', objectOf(anyKey, text), (written) => Object.fromEntries(new URLSearchParams(written))],
  [
    'Papa Parse',
    'csv',
    fc.array(
      fc.array(
        text.filter((cell) => !/^\s*[=+@-]/.test(cell)),
        { minLength: 1 },
      ),
      { minLength: 1 },
    ),
    (written) => Papa.parse(written, { delimiter: ',', newline: '\r\n' }).data,
  ],
])('%s reads what is written', (_, format, data, read) =>
  fc.assert(
    fc.asyncProperty(data, async (value) => {
      const json = writeJson(value, '');
      const written = await convert(`json-to-${format}`, json);
      expect(JSON.stringify(read(written.text))).toBe(JSON.stringify(JSON.parse(json)));
    }),
    SEEDED,
  ),
);
