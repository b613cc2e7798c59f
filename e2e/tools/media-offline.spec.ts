import { makeHardPdf } from '../support/pdfs.ts';
import { BLACK, BLUE, GREEN, inspectPicture, makeQuarters, RED } from '../support/pictures.js';
import { readZip } from '../support/read-zip.js';
import { hostSite } from '../support/site.ts';
import { button, download, expect, expectDone, inputPane, openFiles, outputPane, test } from '../support/test.ts';

test.use({ serviceWorkers: 'allow' });

const COLORS = [RED, GREEN, BLUE, BLACK];

test('after one visit to the home page, the codecs, PDFs and QR reading work with no host', async ({ page }) => {
  test.slow();
  const site = await hostSite({ base: '/tools/' });
  await page.goto(site.url);
  await expect(page.getByRole('status').filter({ hasText: 'Ready offline' })).toBeVisible({ timeout: 90_000 });
  site.stop();

  await page.goto(`${site.url}#/tool/image?mode=smallest`);
  await page.reload();
  await openFiles(inputPane(page), { name: 'flag.png', buffer: makeQuarters(COLORS) });
  for (const name of ['WebP', 'JPEG', 'AVIF', 'PNG']) {
    await page.getByRole('radio', { name }).check();
    await expectDone(page);
    expect((await inspectPicture(page, (await download(page)).bytes)).colors).toEqual(COLORS);
  }

  await page.goto(`${site.url}#/tool/pdf`);
  await expect(inputPane(page)).toContainText('Drop a PDF');
  await openFiles(inputPane(page), { name: 'hard.pdf', buffer: makeHardPdf() });
  await expectDone(page);
  const pages = readZip((await download(page)).bytes);
  expect((await inspectPicture(page, pages.get('hard-2.png'))).ink[0]).toBeGreaterThan(0.02);
  expect((await inspectPicture(page, pages.get('hard-3.png'))).colors).toEqual(COLORS);
  await page.getByRole('radio', { name: 'To text' }).check();
  await expect(outputPane(page)).toContainText('日本語');

  await page.goto(`${site.url}#/tool/qr?op=qr-decode`);
  await expect(inputPane(page)).toContainText('Drop a picture');
  await button(page, 'Load sample').click();
  await expect(outputPane(page)).toContainText('https://example.com/menu?table=12');
});
