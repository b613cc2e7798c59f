import { expect, test } from 'vitest';
import { run } from '~/cli/library';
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
