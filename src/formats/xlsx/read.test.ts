import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeUtf8, encodeUtf8, toSeekable } from '~/engine/bytes';
import { expectDamageHandled } from '~/engine/damage.test-support';
import { readFile } from '../data/read-file.test-support';
import { isWorkbook } from './signature';
import { listSheets } from './workbook';
import { type Extras, pack, partsOf, rowsOf, workbookOf } from './workbook.test-support';
import { XmlScanner } from './xml-scanner';

const libreOffice = Uint8Array.from(readFileSync(new URL('fixtures/libreoffice.xlsx', import.meta.url)));
const read = async (rows: string, config = {}, extras?: Extras) => readFile(await workbookOf(rows, extras), config);

describe('a workbook that LibreOffice saved', () => {
  test('gives its first sheet, below the title', async () => {
    const { json, warnings } = await readFile(libreOffice);
    const [first, second] = JSON.parse(json);
    expect(first).toEqual({
      zip: '00420',
      name: 'Crème\nbrûlée',
      qty: 7,
      ok: true,
      day: '2027-03-15',
      at: '2027-03-15T02:30:00',
      clock: '23:59:59',
      took: '36:30:00',
      double: 14,
      ratio: '#DIV/0!',
    });
    expect(second).toMatchObject({
      zip: '10115',
      qty: 0.1,
      day: null,
      at: '2027-03-16T00:00:00',
      double: ' =1+1 !',
      ratio: 0.3,
    });
    expect(warnings).toEqual([
      'Only the sheet "Orders" was read. The workbook also has "Prices", "Notes" (hidden).',
      'Skipped 2 rows of title above the header in row 3.',
      expect.stringMatching(/zeros.*A4/),
      expect.stringMatching(/Errors.*J4/),
    ]);
  });

  test('lists its sheets, and offers the others', async () => {
    expect(await listSheets(toSeekable(libreOffice))).toEqual([
      { name: 'Orders', isHidden: false },
      { name: 'Prices', isHidden: false },
      { name: 'Notes', isHidden: true },
    ]);
    const { fixes } = await readFile(libreOffice);
    expect((await readFile(libreOffice, fixes[1]?.config)).json).toBe('[{"note":"hidden"}]');
  });

  test.each(['Prices', 'prices', '2'])('gives the sheet %s', async (sheet) => {
    expect(await readFile(libreOffice, { sheet })).toMatchObject({ json: '[{"sku":"A","price":1.5}]', warnings: [] });
  });

  test('names its sheets for one that it lacks', async () => {
    await expect(readFile(libreOffice, { sheet: 'Stock' })).rejects.toThrow(/no sheet "Stock".*"Orders", "Prices"/);
  });
});

describe('layout', () => {
  test('gaps are null, and empty rows and columns are left out', async () => {
    const { json, warnings } = await read(
      rowsOf([], [null, 'a', null, 'b'], [null, 1], [], [''], [null, null, null, 2], []),
    );
    expect(json).toBe('[{"a":1,"b":null},{"a":null,"b":2}]');
    expect(warnings).toEqual(['Empty rows were skipped: rows 4 to 5.']);
  });

  test('repeated and missing headers are named', async () => {
    const { json, warnings } = await read(rowsOf(['a', 'a', null, 2027], [1, 2, 3, 4]));
    expect(json).toBe('[{"a":1,"a_2":2,"column_3":3,"2027":4}]');
    expect(warnings).toEqual([
      expect.stringMatching(/Column B repeats/),
      expect.stringMatching(/Column C has no header/),
    ]);
  });

  test('a lone cell is a title above text, and a header above numbers', async () => {
    expect((await read(rowsOf(['Stock'], ['name', 'qty'], ['a', 1]))).json).toBe('[{"name":"a","qty":1}]');
    expect((await read(rowsOf(['name'], ['a', 1], ['b', 2]))).columns).toEqual(['name', 'column_2']);
  });

  test('the header can be placed, or turned off', async () => {
    const rows = rowsOf(['x', 'y'], ['a', 'b'], [null, 2]);
    expect((await read(rows, { skipLines: 1 })).json).toBe('[{"a":null,"b":2}]');
    expect((await read(rows, { header: false })).json).toBe('[["x","y"],["a","b"],[null,2]]');
  });

  test('merged cells are filled on request', async () => {
    const rows = rowsOf(['team', 'a', 'b'], ['red', 1], [null, 2, 3]);
    const extras = { after: '<mergeCells><mergeCell ref="B2:C2"/><mergeCell ref="A2:A3"/></mergeCells>' };
    const { json, warnings, fixes } = await read(rows, {}, extras);
    expect(json).toBe('[{"team":"red","a":1,"b":null},{"team":null,"a":2,"b":3}]');
    expect(warnings).toEqual([expect.stringMatching(/^Merged.*B2:C2, A2:A3/)]);
    expect((await read(rows, fixes[0]?.config, extras)).json).toBe(
      '[{"team":"red","a":1,"b":1},{"team":"red","a":2,"b":3}]',
    );
  });

  test('links and comments are named as left out', async () => {
    const after = '<hyperlinks><hyperlink ref="A2" location="Data!A1"/></hyperlinks><legacyDrawing/>';
    const { json, warnings } = await read(rowsOf(['site', 'n'], ['Shop', 1]), {}, { after });
    expect(json).toBe('[{"site":"Shop","n":1}]');
    expect(warnings).toEqual([expect.stringMatching(/address left out: A2/), expect.stringMatching(/^Comments/)]);
  });

  test('cells stand where their addresses say', async () => {
    const cell = (address: string, value: number) => `<c r="${address}"><v>${value}</v></c>`;
    const rows = `<row r="1">${cell('C1', 3)}${cell('A1', 1)}</row><row r="1">${cell('B1', 2)}</row><row hidden="1">${cell('B2', 4)}</row>`;
    const { json, warnings } = await read(rows, { header: false });
    expect(json).toBe('[[1,2,3],[null,4,null]]');
    expect(warnings).toEqual([expect.stringMatching(/^Hidden.*row 2/)]);
    await expect(read(`<row>${cell('A2', 1)}${cell('B1', 2)}</row>`)).rejects.toThrow(/B1 is stored out of order/);
  });

  test('an empty sheet and a lone header say so', async () => {
    expect((await read('')).warnings).toEqual(['The sheet "Data" is empty.']);
    expect(await read(rowsOf(['a']))).toMatchObject({
      json: '[]',
      columns: ['a'],
      warnings: [expect.stringMatching(/no row/)],
    });
  });

  test('a long sheet comes in batches with progress, and a late column is kept', async () => {
    const body = Array.from({ length: 10_000 }, (_, index) => [index, null, 'Crème']);
    const { rows, json, warnings, progress, batchCount } = await read(
      rowsOf(['n', null, 'name'], ...body, [1, 2, 'z'], [3]),
    );
    expect(rows).toHaveLength(10_002);
    expect(json).toMatch(
      /\{"n":9999,"name":"Crème"\},\{"n":1,"name":"z","column_2":2\},\{"n":3,"name":null,"column_2":null\}\]$/,
    );
    expect(warnings).toEqual([expect.stringMatching(/"column_2" from row 10002/)]);
    expect(batchCount).toBeGreaterThan(5);
    expect(new Set(progress).size).toBeGreaterThan(5);
    expect(progress.at(-1)).toBe(1);
  });
});

describe('packaging', () => {
  const parts = partsOf('<row><c t="s"><v>0</v></c></row><row><c s="1"><v>46461</v></c></row>', {
    strings: '<si><t>day</t></si>',
    formats: [14],
  });
  const change = (edit: (name: string, xml: string) => [string, string]) =>
    pack(Object.fromEntries(Object.entries(parts).map(([name, xml]) => edit(name, xml))));

  test.each<[string, (name: string, xml: string) => [string, string]]>([
    ['prefixes', (name, xml) => [name, xml.replace(/<(\/?)/g, '<$1x:')]],
    [
      'strict names',
      (name, xml) => [
        name,
        xml.replaceAll('schemas.openxmlformats.org/officeDocument/2006', 'purl.oclc.org/ooxml/officeDocument'),
      ],
    ],
    ['other case and backslashes', (name, xml) => [name.replace('cells', 'CELLS').replaceAll('/', '\\'), xml]],
    [
      'a BOM, comments and spaces',
      (name, xml) => [
        name,
        `\ufeff<?xml version="1.0"?><!-- <c> -->${xml.replaceAll('=', ' = ').replaceAll('">', '" >').replaceAll('><', '>\n<')}`,
      ],
    ],
  ])('with %s', async (_, edit) => {
    expect((await readFile(await change(edit))).json).toBe('[{"day":"2027-03-15"}]');
  });

  test('XML reads the same wherever it is cut', () => {
    const xml = '<?x?><a:r q="1>2" a:b=\'&lt;\'>x&amp;\r\n<e/><!-- > --><![CDATA[<]]></a:r >';
    const scanCutAt = (cuts: number[]) => {
      let seen = '';
      const scanner = new XmlScanner('part', {
        open: (name, attributes) => (seen += `[${name} ${attributes.get('q')} ${attributes.get('b')}]`),
        text: (text) => (seen += text),
        close: (name) => (seen += `[/${name}]`),
      });
      for (const [index, cut] of [0, ...cuts].entries()) scanner.push(xml.slice(cut, cuts[index]));
      scanner.finish();
      expect(seen).toBe('[r 1>2 <]x&\n[e undefined undefined][/e]<[/r]');
    };
    const cuts = fc.array(fc.nat(xml.length)).map((places) => places.sort((one, other) => one - other));
    fc.assert(fc.property(cuts, scanCutAt), { seed: 1 });
  });

  test('a document that embeds a workbook is none', async () => {
    expect(isWorkbook(await pack({ '[Content_Types].xml': '', 'word/document.xml': '', 'xl/a.xml': '' }), false)).toBe(
      false,
    );
  });

  const compound = (stream: string) =>
    Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.alloc(504), Buffer.from(`${stream}\0`, 'utf16le')]);

  test.each<[RegExp, () => Uint8Array | Promise<Uint8Array>]>([
    [/an \.xls file/, () => compound('Workbook')],
    [/protected by a password/, () => compound('EncryptedPackage')],
    [/\.xlsb/, () => pack({ '[Content_Types].xml': '', 'xl/workbook.bin': 'x' })],
    [/ZIP archive is cut short/, () => libreOffice.subarray(0, 4000)],
    [/styles are missing/, () => change((name, xml) => [name.replace('styles', 'other'), xml])],
    [/shared text "0", which is missing/, () => change((name, xml) => [name.replace('text', 'other'), xml])],
    [/ends too soon/, () => change((name, xml) => [name, xml.replace('</worksheet>', '')])],
    [/declares a DTD/, () => change((name, xml) => [name, `<!DOCTYPE a [<!ENTITY b "c">]>${xml}`])],
  ])('is refused: %s', async (message, make) => {
    await expect(readFile(await make())).rejects.toThrow(message);
  });

  test('an archive that expands without bound is refused before it is expanded', async () => {
    const bytes = Buffer.from(await pack(parts));
    const SIZE_BEFORE_NAME = 22;
    bytes.writeUInt32LE(4_000_000_000, bytes.lastIndexOf('xl/cells.xml') - SIZE_BEFORE_NAME);
    await expect(readFile(bytes)).rejects.toThrow(/expansion limit.*to 4 GB/);
  });

  test('damage to the file is an error, or changes nothing', async () => {
    const readJson = async (bytes: Uint8Array) => (await readFile(bytes, { from: 'xlsx' })).json;
    await expectDamageHandled(libreOffice, readJson, { isChecksummed: true, runs: 100 });
    await expectDamageHandled(await pack(parts), readJson, { isChecksummed: true, runs: 100 });
  });

  test.each(Object.entries(parts))('damage inside %s is a result or an error', (name, xml) =>
    expectDamageHandled(
      encodeUtf8(xml),
      async (bytes) => readFile(await pack({ ...parts, [name]: decodeUtf8(bytes) }), { from: 'xlsx' }),
      { runs: 30 },
    ),
  );
});
