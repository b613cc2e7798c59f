import { makeHardPdf, makePdf, makeProtectedPdf, textPage } from '../support/pdfs.ts';
import { BLACK, BLUE, GREEN, inspectPicture, RED, WHITE } from '../support/pictures.js';
import { readZip } from '../support/read-zip.js';
import {
  button,
  download,
  expect,
  expectDone,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  storedText,
  test,
} from '../support/test.ts';

const openPdf = (page, buffer) => openFiles(inputPane(page), { name: 'report.pdf', buffer });

test('draws a font that is not embedded, CJK text, a JPEG 2000 scan and a soft mask', async ({ page }) => {
  await openTool(page, 'pdf?dpi=144');
  await openPdf(page, makeHardPdf());
  await expectDone(page);
  const { name, bytes } = await download(page);
  const files = readZip(bytes);
  expect([name, ...files.keys()]).toEqual([
    'report.zip',
    'report-1.png',
    'report-2.png',
    'report-3.png',
    'report-4.png',
  ]);

  // In Helvetica at 28 points, the first H's left stem is 8.2 to 10.9 points from the edge, with white beside it.
  const helvetica = await inspectPicture(page, files.get('report-1.png'), [
    [9.5 / 200, 0.22],
    [16 / 200, 0.22],
  ]);
  expect(helvetica).toMatchObject({ width: 400, height: 200, colors: [BLACK, WHITE] });

  const { ink } = await inspectPicture(page, files.get('report-2.png'));
  expect(ink[0]).toBeGreaterThan(0.02);
  expect(ink.slice(2)).toEqual([0, 0]);

  expect((await inspectPicture(page, files.get('report-3.png'))).colors).toEqual([RED, GREEN, BLUE, BLACK]);
  const fade = await inspectPicture(page, files.get('report-4.png'), [
    [0.05, 0.5],
    [0.5, 0.5],
    [0.95, 0.5],
  ]);
  expect(fade.colors).toEqual([BLACK, [128, 128, 128, 255], WHITE]);

  await button(page, 'Show page 2').click();
  await outputPane(page).getByRole('radio', { name: 'Text' }).check();
  await expect(outputPane(page)).toContainText('日本語');
});

test('pages are chosen by range or by thumbnail, and one page is one file', async ({ page }) => {
  await openTool(page, 'pdf?format=jpeg');
  await openPdf(page, makePdf(['One', 'Two', 'Three'].map((text) => textPage(text))));
  const range = page.getByRole('textbox', { name: 'Pages' });
  await page.getByLabel('Include page 2').uncheck();
  await expect(range).toHaveValue('1, 3');

  await range.fill('2-9');
  await expect(page.getByRole('alert')).toHaveText(/There is no page 9: this PDF has 3 pages/);
  await range.fill('last');
  await expectDone(page);
  const { name, bytes } = await download(page);
  expect([name, bytes.toString('hex', 0, 3)]).toEqual(['report-3.jpg', 'ffd8ff']);

  await page.getByRole('radio', { name: 'To text' }).check();
  await expectDone(page);
  expect((await download(page)).bytes.toString()).toBe('Three');
});

test('asks for a password, says when it is wrong, and never stores it', async ({ page }) => {
  await openTool(page, 'pdf?op=pdf-to-text');
  await openPdf(page, makeProtectedPdf('Payroll', 'lighthouse'));
  const field = page.getByLabel('Password', { exact: true });
  await field.fill('harbour');
  await field.press('Enter');
  await expect(page.getByRole('alert')).toHaveText('The password is wrong.');

  await field.fill('lighthouse');
  await field.press('Enter');
  await expect(outputPane(page)).toContainText('Payroll');
  expect(await storedText(page)).not.toContain('lighthouse');

  await openPdf(page, Buffer.from('%PDF-1.7\n1 0 obj <<'));
  await expect(page.getByRole('alert')).toContainText('This PDF is damaged');
});

test('a long document shows its first page early and can be cancelled', async ({ page }) => {
  await openTool(page, 'pdf?dpi=300');
  await openPdf(page, makePdf(Array.from({ length: 3000 }, (_, index) => textPage(`Page ${index + 1}`, [595, 842]))));
  await expect(outputPane(page).getByRole('img', { name: 'Page 1', exact: true })).toBeVisible();
  await expect(outputPane(page)).toHaveAttribute('data-state', 'running');
  expect(await inputPane(page).getByRole('checkbox').count()).toBeLessThan(60);

  await button(page, 'Cancel').click();
  await expect(outputPane(page)).toContainText(/Cancelled at \d+ of 3,000/);
});

test('a page too large for a canvas is scaled down, with a warning', async ({ page }) => {
  await openTool(page, 'pdf?dpi=600');
  await openPdf(page, makePdf([textPage('Banner', [14_400, 100])]));
  await expect(outputPane(page)).toContainText('scaled down to 16383 × 114 (81 DPI)');
});
