import { inspectPicture } from '../support/pictures.js';
import { readCodes } from '../support/read-code.ts';
import { button, download, expect, expectDone, inputPane, openTool, test, typeInto } from '../support/test.ts';

const SAMPLES = {
  'Code 128': /^PALLET-1042$/,
  'Code 39': /^BIN A-17$/,
  'EAN-13': /^4006381333931$/,
  'EAN-8': /^96385074$/,
  'UPC-A': /^0?036000291452$/,
  'Data Matrix': /^Lot 77-B/,
  PDF417: /^Order 1042/,
};

test('the SVG of every type scans as the browser draws it', async ({ page }) => {
  await openTool(page, 'barcode');
  await button(page, 'Load sample').click();
  await page.getByRole('textbox', { name: 'Colour', exact: true }).fill('navy');
  for (const [name, text] of Object.entries(SAMPLES)) {
    await page.getByRole('radio', { name, exact: true }).check();
    await expectDone(page);
    const { png } = await inspectPicture(page, (await download(page)).bytes);
    expect(await readCodes(png)).toMatchObject([{ text: expect.stringMatching(text) }]);
  }

  await page.getByRole('radio', { name: 'EAN-13' }).check();
  await typeInto(inputPane(page), '4006381333932');
  await expect(page.getByRole('alert')).toContainText('The check digit should be 1, not 2');
});
