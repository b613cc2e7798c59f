import { deflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { run } from '~/cli/library';
import { pdfStream, writePdf } from '~/formats/pdf/write';
import { makeHardPdf, makeProtectedPdf } from '../../../e2e/support/pdfs';

const toText = (input, config = {}) => run([{ id: 'pdf-to-text', config }], input);

test('reads CJK text through the CMaps, and names the pages that have none', async () => {
  const pdf = makeHardPdf();
  expect(await toText(pdf, { pageBreak: 'formfeed' })).toMatchObject({
    value: 'HIH\n\f日本語\n\f\n\f',
    warnings: [expect.stringContaining('pages 3-4')],
  });
  expect((await toText(pdf, { pages: '2', pageBreak: 'heading' })).value).toBe('--- Page 2 ---\n日本語');
});

test('each way of failing to open has its own message', async () => {
  const locked = makeProtectedPdf('Payroll', 'lighthouse');
  expect((await toText(locked, { password: 'lighthouse' })).value).toBe('Payroll');
  await expect(toText(locked)).rejects.toThrow('is protected');
  await expect(toText(locked, { password: 'harbour' })).rejects.toThrow('password is wrong');
  await expect(toText(locked.subarray(0, 200))).rejects.toThrow('is damaged');
  await expect(toText('GIF89a')).rejects.toThrow('not a PDF file (GIF image)');
});

test('names a page whose content is damaged, which pdf.js reads only in part', async () => {
  const font = '/Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>';
  const packed = deflateSync('BT /F 12 Tf 10 90 Td (Paid) Tj 0 -40 Td (Refunded) Tj ET').toString('latin1');
  const formOf = (data: string) =>
    pdfStream(`/Subtype/Form/BBox[0 0 200 200]/Resources<<${font}>>/Filter/FlateDecode`, data);
  const pdf = writePdf(
    [1, 2].map((form) => ({ content: '/X Do', resources: `/XObject<</X ${form} 0 R>>` })),
    [formOf(packed), formOf(packed.slice(0, -16))],
  );
  expect(await toText(pdf, { pages: '1' })).toMatchObject({ value: 'Paid\nRefunded', warnings: [] });
  expect((await toText(pdf)).warnings).toContainEqual(expect.stringContaining('content of page 2 is damaged'));
});

describe('what is filled in', () => {
  const font = '/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>';
  const labels = 'BT /F 12 Tf 10 165 Td (Name) Tj 0 -50 Td (Amount) Tj 0 -100 Td (Thanks) Tj ET';
  const field = (y, entries, x = 100) =>
    `<</Subtype/Widget/T(f${x}${y})/DA(/F 12 Tf)/Rect[${x} ${y} ${x + 80} ${y + 20}]${entries}>>`;
  const read = async (...annotations) => {
    const pdf = `%PDF-1.7
1 0 obj <</Type/Catalog/Pages 2 0 R/AcroForm<</Fields[]>>>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 300 200]/Contents 4 0 R${font}/Annots[${annotations.map((_, at) => `${at + 6} 0 R`).join(' ')}]>> endobj
4 0 obj ${pdfStream('', labels)} endobj
5 0 obj ${pdfStream(`/Subtype/Form/BBox[0 0 80 20]${font}`, 'BT /F 12 Tf 2 5 Td ($1,840.50) Tj ET')} endobj
${annotations.map((annotation, at) => `${at + 6} 0 obj ${annotation} endobj`).join('\n')}
trailer <</Root 1 0 R>>`;
    return (await toText(pdf)).value;
  };

  test('stands beside its label as it is shown, or on a line of its own', async () => {
    const fields = [
      field(60, '/FT/Tx/V(Gate 4)'),
      field(110, '/FT/Tx/V(1840.5)/AP<</N 5 0 R>>'),
      field(160, '/FT/Tx/V(Ltd)', 200),
      field(160, '/FT/Tx/V(Harbour)'),
    ];
    expect(await read(...fields)).toBe('Name Harbour Ltd\nAmount $1,840.50\nGate 4\nThanks');
  });

  test.each([
    ['a choice, by its label', '/FT/Ch/Ff 131072/Opt[[(no)(Norway)][(se)(Sweden)]]/V(se)', 'Name Sweden'],
    ['a ticked box', '/FT/Btn/V/Yes/AS/Yes/AP<</N<</Yes 5 0 R>>>>', 'Name ✔'],
    ['an empty box', '/FT/Btn/V/Off/AS/Off/AP<</N<</Yes 5 0 R>>>>', 'Name'],
    ['a hidden field', '/FT/Tx/F 2/V(internal)', 'Name'],
    ['a password', '/FT/Tx/Ff 8192/V(lighthouse)', 'Name'],
  ])('%s', async (_, entries, line) => {
    expect((await read(field(160, entries))).split('\n')[0]).toBe(line);
  });

  test('text typed onto the page', async () => {
    expect(await read('<</Subtype/FreeText/Rect[100 160 180 180]/DA(/F 12 Tf)/Contents(Paid)>>')).toMatch(
      /^Name Paid\n/,
    );
  });
});
