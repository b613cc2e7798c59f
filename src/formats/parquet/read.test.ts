// The fixtures were written by pyarrow 25, and duckdb.parquet by DuckDB 1.5, from the values that are expected here.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { encodeUtf8 } from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { Losses } from '../data/losses';
import { readFile } from '../data/read-file.test-support';
import { withoutSpecials } from '../data/rich-data';
import { writeJson } from '../json/write';
import { readBitPacked, readerOf, readRuns } from './encodings';
import { expandHadoop } from './lz4';
import { sample } from './sample';
import { converterOf } from './values';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}.parquet`, import.meta.url));
const read = (name: string, config = {}) => readFile(fixture(name), config);
const sixty = <Row>(row: (index: number) => Row) =>
  JSON.stringify(Array.from({ length: 60 }, (_, index) => row(index)));

describe('values', () => {
  test.each([
    ['int64', '9007199254740993', '-9223372036854775808'],
    ['uint64', '18446744073709551615', 'null'],
    ['uint32', '4294967295', '0'],
    ['small', '-0.05', '129.00'],
    ['wide', '1234567890123456789012345678.0123456789', '-0.0000000001'],
    ['float', '0.1', '3.4028235e+38'],
    ['half', '0.1', '65500.0'],
    ['double', '-0.0', '"-Infinity"'],
    ['utc', '"2027-03-15T02:30:00.123456789Z"', '"1969-12-31T23:59:59.999999999Z"'],
    ['local', '"2027-03-15T02:30:00.000001"', '"9999-12-31T23:59:59"'],
    ['day', '"0001-01-01"', '"2027-03-15"'],
    ['time', '"02:30:00.000000001"', '"00:00:00"'],
    ['millis', '"23:59:59.999"', '"00:00:00.500"'],
    ['uuid', '"f81d4fae-7dec-11d0-a765-00a0c91e6bf6"', 'null'],
    ['blob', '"/wD+"', '"Q3LDqG1l"'],
    ['text', '"\ufeffCrème 🙂"', '""'],
    ['ok', 'true', 'false'],
  ])('%s', async (column, ...expected) => {
    const cells = (await read('types')).rows.map((row) => (row instanceof Map && row.get(column)) ?? null);
    expect(cells.map((cell) => writeJson(withoutSpecials(cell, new Losses()), ''))).toEqual(expected);
  });

  test('bytes without a type can be read as text', async () => {
    const { warnings, fixes } = await read('types');
    expect(warnings).toEqual(['Binary values became Base64: $.blob.']);
    const asText = await read('types', fixes[0]?.config);
    expect(asText.json).toContain('"blob":"Crème"');
    expect(asText.warnings).toEqual([expect.stringMatching(/not UTF-8.*blob/)]);
  });

  test('INT96 keeps its nanoseconds', async () => {
    expect((await read('int96')).json).toBe(
      '[{"at":"2027-03-15T02:30:00.123456789"},{"at":"1969-12-31T23:59:59.999999999"}]',
    );
  });

  test('a year that overflowed in Spark is read as Spark reads it', () => {
    const julian = BigInt.asIntN(
      64,
      BigInt(Date.UTC(2000, 0, 1)) * 1000n + (721n * 146_097n + 2_440_588n) * 86_400_000_000n,
    );
    const view = new DataView(new ArrayBuffer(12));
    view.setBigInt64(0, (julian % 86_400_000_000n) * 1000n, true);
    view.setInt32(8, Number(julian / 86_400_000_000n), true);
    const convert = converterOf({ name: 'at', type: 'INT96' }, { binaryAsText: false, lose: () => undefined });
    expect(convert(new Uint8Array(view.buffer))).toBe('+290400-01-01T00:00:00');
  });

  test('lists, maps and structs keep their nulls, their order and their empty ones', async () => {
    const { json, warnings } = await read('nested');
    const rows = [
      '{"lists":[[1,null],[],null],"map":{"2":[1],"1":null,"__proto__":[]},"byNumber":{"9007199254740993":"a"},"struct":{"a":{"b":1},"items":[{"n":"x"},null,{"n":null}]}}',
      '{"lists":null,"map":{},"byNumber":null,"struct":{"a":null,"items":null}}',
      '{"lists":[],"map":null,"byNumber":{"1":"y"},"struct":null}',
    ];
    expect(json).toBe(`[${rows.join(',')}]`);
    expect(warnings).toEqual([
      expect.stringMatching(/keys .* text.*byNumber/),
      expect.stringMatching(/repeated.*byNumber/),
    ]);
  });

  test('intervals, far dates and variants', async () => {
    const { json } = await read('duckdb');
    expect(json).toContain('{"span":"P14M3DT4.5S","far":"+012000-01-02","closing":"24:00:00","v":"text"}');
    expect(json).toContain('"v":[1,{"at":"2027-03-15T02:30:00.000001"}]');
    for (const member of ['"id":9007199254740993', '"price":1234567890123456.77', '"tags":["a","b"]']) {
      expect(json).toContain(member);
    }
  });

  test('the sample names its columns before any row', async () => {
    expect((await readFile(sample)).columns).toEqual(['id', 'name', 'price', 'sold', 'tags']);
  });
});

describe('storage', () => {
  test('every compression, row group by row group', async () => {
    const { json, progress, batchCount } = await read('codecs');
    const codecs = ['none', 'snappy', 'gzip', 'brotli', 'zstd', 'lz4'];
    expect(json).toBe(
      sixty((row) => Object.fromEntries(codecs.map((name) => [name, row % 7 ? `row ${row % 11}` : null]))),
    );
    expect(batchCount).toBe(2);
    expect(progress.slice(-2)).toEqual([40 / 60, 1]);
  });

  test('every encoding, over several pages', async () => {
    expect(JSON.stringify(JSON.parse((await read('encodings')).json))).toBe(
      sixty((row) => ({
        delta: row * row - 500,
        lengths: 'x'.repeat(row % 5),
        prefixes: `item ${row}`,
        split: row / 4,
        bits: row % 3 === 0,
        runs: [0, 1, 2].slice(0, row % 4),
      })),
    );
  });

  test('the examples of bit packing in Encodings.md', () => {
    const [hybrid, deprecated] = [new Uint8Array(8), new Uint8Array(8)];
    readRuns(Uint8Array.of(3, 0b10001000, 0b11000110, 0b11111010), 3, hybrid);
    readBitPacked(readerOf(Uint8Array.of(0b00000101, 0b00111001, 0b01110111)), 3, deprecated);
    expect([...hybrid]).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
    expect(deprecated).toEqual(hybrid);
  });

  test("LZ4 with and without Hadoop's sizes", () => {
    const block = [0x11, 7, 1, 0, 0x10, 9];
    for (const stored of [block, [0, 0, 0, 7, 0, 0, 0, 6, ...block]]) {
      const page = new Uint8Array(7);
      expandHadoop(Uint8Array.from(stored), page);
      expect([...page]).toEqual([7, 7, 7, 7, 7, 7, 9]);
    }
    expect(() => expandHadoop(Uint8Array.from(block), new Uint8Array(8))).toThrow(/cut short/);
  });
});

describe('bad input', () => {
  test.each([
    [fixture('types').subarray(0, 900), /cut short/],
    [encodeUtf8('PARE\x10\0\0\0'), /encrypted/],
    [encodeUtf8('a,b\n1,2'), /Parquet is binary/],
    [encodeUtf8('a,b\n"x",2'), /not a Parquet file/],
    [new Uint8Array(), /not a Parquet file/],
  ])('is refused by name: %#', async (bytes, message) => {
    await expect(readFile(bytes, { from: 'parquet' })).rejects.toThrow(message);
  });

  test('a changed value fails its checksum', async () => {
    const bytes = fixture('codecs');
    bytes.write('9', bytes.indexOf('row 1') + 4);
    await expect(readFile(bytes)).rejects.toThrow(/"none" does not match its checksum/);
  });

  test.each(['types', 'nested', 'encodings', 'duckdb', 'int96', 'codecs'])(
    'damage to %s is a result or an error',
    (name) => expectDamageHandled(fixture(name), (bytes) => readFile(bytes, { from: 'parquet' }), { runs: 100 }),
  );

  test('damage never changes what has a checksum', async () => {
    // The footer has none, so it stays sound. Nor have the pages' headers, which the footer's counts must catch.
    const sound = fixture('codecs');
    const footer = sound.subarray(sound.length - 8 - sound.readUInt32LE(sound.length - 8));
    const readPages = async (pages: Uint8Array) =>
      (await readFile(Buffer.concat([pages, footer]), { from: 'parquet' })).json;
    await expectDamageHandled(sound.subarray(0, -footer.length), readPages, { isChecksummed: true });
  });
});
