import fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectBytes, decodeUtf8, toSeekable } from '~/engine/bytes';
import { sniff } from '~/engine/sniff';
import { readZipMember } from '../archive/zip-content';
import { listZip } from '../archive/zip-directory';
import { toRecords } from '../data/batches';
import { Losses } from '../data/losses';
import { DataNumber } from '../data/model';
import { readFile } from '../data/read-file.test-support';
import { type RichData, Special } from '../data/rich-data';
import { writeXlsx } from './write';
import { SHEET_PART } from './write-parts';

async function write(data: RichData, roundNumbers = false) {
  const losses = new Losses();
  const bytes = await collectBytes(
    await writeXlsx(toRecords(data), { outputHeader: true, rowsAt: '', roundNumbers }, losses),
  );
  const warnings: string[] = [];
  losses.report((message) => warnings.push(message));
  const file = toSeekable(bytes);
  const member = (await listZip(file)).find(({ path }) => path === SHEET_PART);
  const xml = member ? decodeUtf8(await collectBytes(readZipMember(file, member))) : '';
  return { bytes, xml, warnings: warnings.join('\n') };
}

const oneCell = (value: RichData) => [new Map([['a', value]])];

test('text is never a formula', async () => {
  const { xml } = await write([new Map([['=A1', '=1+7']])]);
  expect(xml).toMatch(/t="inlineStr"><is><t>=A1<\/t>.*t="inlineStr"><is><t>=1\+7<\/t>/);
  expect(xml).not.toContain('<f>');
});

test.each([
  ['999999999999999', true],
  ['-0.000123456789012345', true],
  ['1000000000000000000000', true],
  ['1.50000000000000000', true],
  ['0e999', true],
  ['9007199254740993', false],
  ['0.30000000000000004', false],
  ['1e400', false],
  ['1e-320', false],
])('%s stays a number: %s', async (spelling, fits) => {
  const { xml, warnings } = await write(oneCell(new DataNumber(spelling)));
  expect(xml).toContain(fits ? `<v>${spelling}</v>` : `<t>${spelling}</t>`);
  expect(warnings).toMatch(fits ? /^$/ : /Excel would round.*\$\[0\]\.a/);
});

test('a long number is a number on request, with a warning', async () => {
  const { xml, warnings } = await write(oneCell(new DataNumber('0.30000000000000004')), true);
  expect(xml).toContain('<v>0.30000000000000004</v>');
  expect(warnings).toMatch(/Excel will round/);
});

test.each([
  ['2027-03-15', '46461'],
  ['2027-03-15T12:00:00', '46461.5'],
  ['1900-03-01T00:00:00', '61'],
  ['18:00:00', '0.75'],
  ['2027-03-15T02:30:00Z', undefined],
  ['2027-03-15T02:30:00.000001', undefined],
  ['1900-02-28', undefined],
])('the date %s is the serial %s, or else text', async (text, serial) => {
  const { bytes, xml, warnings } = await write(oneCell(new Special('date', text)));
  expect(xml).toContain(serial ? `<v>${serial}</v>` : `<t>${text}</t>`);
  expect(warnings).toMatch(serial ? /^$/ : /became text/);
  expect((await readFile(bytes)).json).toBe(`[{"a":"${text}"}]`);
});

test('any text comes back as it was', async () => {
  const unit = fc.constantFrom(...'_xX0D5F<>&" \t\r\n\0\x1f\ufffe🙂', '\ud800', '_x000D_', '_x005F');
  const texts = fc.array(fc.string({ unit, minLength: 1 }), { minLength: 1, maxLength: 50, size: 'max' });
  const roundTrip = fc.asyncProperty(texts, async (cells) => {
    const { bytes, xml } = await write([cells]);
    expect(xml).not.toMatch(/[\0-\x08\r\x1f\ufffd\ufffe]/);
    expect((await readFile(bytes, { header: false })).rows).toEqual([cells]);
  });
  await fc.assert(roundTrip, { seed: 1, numRuns: 30 });
});

test("Excel's limits are errors", async () => {
  await expect(write(oneCell('x'.repeat(32_768)))).rejects.toThrow(/A2 would hold 32,768 characters/);
  await expect(write([new Array(16_385).fill(true)])).rejects.toThrow(/16,385 columns/);
  await expect(write(new Array(1_048_576).fill(true))).rejects.toThrow(/1,048,577 rows/);
});

test('the result is known as a workbook, so that a pipeline names its file well', async () => {
  expect(sniff((await write([])).bytes)?.extension).toBe('xlsx');
});

test('an empty list is an empty sheet', async () => {
  expect((await readFile((await write([])).bytes)).json).toBe('[]');
});
