import { inspectPicture, makeQuarters, BLUE, GREEN, RED } from '../support/pictures.js';
import { readCodes } from '../support/read-code.ts';
import {
  download,
  expect,
  expectDone,
  inFreshProfile,
  inputPane,
  openFiles,
  openTool,
  outputPane,
  shareLink,
  storedText,
  test,
  typeInto,
} from '../support/test.ts';

const choose = (page, name) => page.getByRole('radio', { name, exact: true }).check();

/** The download as the browser draws it, and what an independent reader finds in that. */
async function scanDownload(page, points?) {
  await expectDone(page);
  const picture = await inspectPicture(page, (await download(page)).bytes, points);
  return { ...picture, codes: await readCodes(picture.png) };
}

test('every shape scans as SVG and as PNG, in colour and with a logo', async ({ page }) => {
  await openTool(page, 'qr?size=400');
  await typeInto(inputPane(page), 'señal 🦊 https://example.com/menu');
  await page.getByRole('textbox', { name: 'Colour', exact: true }).fill('#1d2f8f');
  await page.getByRole('textbox', { name: 'Background', exact: true }).fill('#fff4d6');
  await openFiles(page.getByRole('region', { name: 'Style' }), {
    name: 'logo.png',
    buffer: makeQuarters([RED, GREEN, BLUE, RED], 64, 64),
  });
  await expect(page.getByRole('slider', { name: 'Logo size' })).toBeVisible();

  for (const shape of ['Square', 'Rounded', 'Dots']) {
    await choose(page, shape);
    for (const format of ['SVG', 'PNG']) {
      await choose(page, format);
      expect(
        await scanDownload(page, [
          [0.47, 0.47],
          [0.53, 0.47],
        ]),
      ).toMatchObject({
        width: 400,
        colors: [RED, GREEN],
        codes: [{ text: 'señal 🦊 https://example.com/menu', ecLevel: 'H' }],
      });
    }
  }
  await expect(outputPane(page).getByText('Scans', { exact: true })).toBeVisible();

  await page.getByRole('textbox', { name: 'Colour', exact: true }).fill('#fff4d6');
  await expect(outputPane(page).getByText('Does not scan')).toBeVisible();
  await expect(outputPane(page)).toContainText('did not scan when it was read back');
});

test('a Wi-Fi code holds the password, and the draft does not', async ({ page }) => {
  await openTool(page, 'qr?op=wifi-qr-text');
  await page.getByLabel('Network name').fill('Pier 7');
  await page.getByLabel('Password', { exact: true }).fill('low;tide:0600');
  expect((await scanDownload(page)).codes).toMatchObject([{ text: 'WIFI:T:WPA;S:Pier 7;P:low\\;tide\\:0600;;' }]);
  expect(await storedText(page)).not.toContain('tide');
});

test('a Wi-Fi password that is typed as text, or held in a picture, is neither stored nor shared', async ({
  page,
  browser,
}) => {
  const expectLinkWithoutInput = async () =>
    inFreshProfile(browser, await shareLink(page), async (other) => {
      await expect(other.getByRole('radio', { name: 'Text', exact: true })).toBeVisible();
      await expect(outputPane(other)).toContainText('Nothing here yet');
      await expect(other.locator('main')).not.toContainText('tide');
    });

  await openTool(page, 'qr?format=png&size=300');
  await typeInto(inputPane(page), 'Gate B12');
  await expect.poll(() => storedText(page)).toContain('Gate B12');
  await typeInto(inputPane(page), 'WIFI:T:WPA;S:Pier 7;P:low-tide-0600;;');
  await expect.poll(() => storedText(page)).not.toContain('Gate B12');
  expect(await storedText(page)).not.toContain('tide');
  await expectLinkWithoutInput();

  await expectDone(page);
  await openFiles(inputPane(page), { name: 'guest.png', mimeType: 'image/png', buffer: (await download(page)).bytes });
  await expect(outputPane(page)).toContainText('low-tide-0600');
  await expect.poll(() => storedText(page)).toContain('qr-decode');
  expect(await storedText(page)).not.toMatch(/guest\.png|base64|tide/);
  await expectLinkWithoutInput();
});

test('a picture that is opened as the content is read, and the text comes back afterwards', async ({ page }) => {
  await openTool(page, 'qr?format=png&size=300');
  await typeInto(inputPane(page), 'Gate B12');
  await expectDone(page);
  await openFiles(inputPane(page), { name: 'code.png', mimeType: 'image/png', buffer: (await download(page)).bytes });
  await expect(page.getByRole('radio', { name: 'Read' })).toBeChecked();
  await expect(outputPane(page)).toContainText('Gate B12');

  await openFiles(inputPane(page), { name: 'flag.png', buffer: makeQuarters([RED, GREEN, BLUE, RED]) });
  await expect(page.getByRole('alert')).toContainText('No QR code or barcode was found');
  await choose(page, 'Text');
  await expect(inputPane(page)).toContainText('Gate B12');
});
